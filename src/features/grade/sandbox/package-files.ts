import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { isBundled, packageRoot } from "../../../util/package-root.js";

export interface PackageFile {
  source: string;
  /** Relative to the package's root in the sandbox. */
  place: string;
}

/** A package's dependencies and theirs, wherever the package manager has put them. */
export function dependenciesOf(folder: string): PackageFile[] {
  const manifest = path.join(folder, "package.json");
  const { dependencies = {} } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  return Object.keys(dependencies).flatMap((name) => {
    const candidates = createRequire(manifest).resolve.paths(name) ?? [];
    const found = candidates.map((each) => path.join(each, name)).find((each) => fs.existsSync(each));
    if (!found) return [];
    const source = fs.realpathSync(found);
    return [{ source, place: `node_modules/${name}` }, ...dependenciesOf(source)];
  });
}

/** The parts of respcheck that a submission's sandbox needs to run the harness. */
export function packageFiles(): PackageFile[] {
  const own = ["package.json", ...(isBundled ? ["dist"] : ["src", "stages", "node_modules"])];
  const files = own.map((place) => ({ source: path.join(packageRoot, place), place }));
  return isBundled ? [...files, ...dependenciesOf(packageRoot)] : files;
}
