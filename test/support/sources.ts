import fs from "node:fs";
import path from "node:path";
import { packageRoot } from "../../src/util/package-root.js";

/** The text of each TypeScript file under a folder, by its path from the repository's root. */
export function readSources(folder: string): Record<string, string> {
  const files = fs
    .readdirSync(path.join(packageRoot, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => path.join(folder, name));
  return Object.fromEntries(
    files.map((file) => [file, fs.readFileSync(path.join(packageRoot, file), "utf8")]),
  );
}
