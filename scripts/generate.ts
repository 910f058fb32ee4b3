import path from "node:path";
import { writeAtomically } from "../src/util/files.js";
import { packageRoot } from "../src/util/package-root.js";
import { generatedFiles } from "./generated-files.js";

for (const [file, make] of Object.entries(generatedFiles))
  writeAtomically(path.join(packageRoot, file), await make());
