/** Brings home what a script has built at launch, so that the next run need not build it again. */
import fs from "node:fs";
import path from "node:path";
import { groupBy } from "../util/collections.js";
import { isServerData, namesIn } from "./copy.js";
import type { Program, ProjectFiles } from "./program.js";

/** A folder with one of these works only at the path where it was made. */
const tiedToPath = ["CMakeCache.txt", "pyvenv.cfg"];

/** Whether `built` changes or deletes any file that `original` has. */
function altersOldFile(built: string, original: string): boolean {
  const old = fs.lstatSync(original, { throwIfNoEntry: false });
  if (!old) return false;
  const stats = fs.lstatSync(built);
  if (!old.isDirectory() || !stats.isDirectory()) {
    const isSame = stats.size === old.size && Math.abs(stats.mtimeMs - old.mtimeMs) < 2;
    return !isSame && !(stats.isSymbolicLink() && old.isSymbolicLink());
  }
  return namesIn(built).some(
    (name) => !isServerData(name) && altersOldFile(path.join(built, name), path.join(original, name)),
  );
}

/**
 * Only new files are copied, since nothing tells the build's writes from the server's. A folder in which an old file
 * has changed gets none, or it would hold half a build. The files directly in the project count as one folder.
 */
export function keepBuild(
  { root }: Program,
  { source, buildLayer, uncopied }: ProjectFiles,
  wasMoved: boolean,
): void {
  const built = buildLayer ? path.join(buildLayer, "upper") : source;
  if (built === root) return;
  const names = namesIn(built).filter(
    (name) => !isServerData(name) && !uncopied.some((each) => each.name === name),
  );
  const folderOf = (name: string): string =>
    fs.lstatSync(path.join(built, name)).isDirectory() ? name : ".";
  const filter = (from: string, to: string): boolean =>
    !isServerData(path.basename(from)) &&
    (fs.lstatSync(to, { throwIfNoEntry: false })?.isDirectory() ?? true);
  for (const [folder, members] of groupBy(names, folderOf)) {
    try {
      if (wasMoved && tiedToPath.some((name) => fs.existsSync(path.join(built, folder, name)))) continue;
      if (members.some((name) => altersOldFile(path.join(built, name), path.join(root, name)))) continue;
      const options = {
        recursive: true,
        force: false,
        preserveTimestamps: true,
        verbatimSymlinks: true,
        filter,
      };
      for (const name of members) fs.cpSync(path.join(built, name), path.join(root, name), options);
    } catch {
      // A project that cannot be written to is built again next time.
    }
  }
}
