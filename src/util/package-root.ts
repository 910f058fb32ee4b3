import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { MachineError } from "./errors.js";

function findRoot(folder: string): string {
  if (fs.existsSync(path.join(folder, "package.json"))) return folder;
  const parent = path.dirname(folder);
  if (parent === folder)
    throw new MachineError("respcheck cannot find its own package.json. Install it again.");
  return findRoot(parent);
}

/** The folder that holds respcheck's package.json, whether this code runs from src/ or from dist/. */
export const packageRoot: string = findRoot(path.dirname(fileURLToPath(import.meta.url)));

export const isBundled: boolean = !import.meta.url.endsWith(".ts");
