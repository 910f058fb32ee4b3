// Bundles the code, and compiles the built-in suites.
// `npm run build -- course` compiles only the suites that it names, which is quicker. Others are then read from YAML.
import fs from "node:fs";
import { writeCompiled } from "../src/suite/compiled.js";
import { builtInSuites, loadSuite } from "../src/suite/load.js";
import { messageOf } from "../src/util/errors.js";
import { bundle, dist } from "./bundle.js";

try {
  fs.rmSync(dist, { recursive: true, force: true });
  await bundle();
  const named = process.argv.slice(2);
  for (const name of named.length > 0 ? named : builtInSuites().keys())
    writeCompiled(name, await loadSuite(name));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
