/** Where there is no overlay, a case gets a copy of a directory. What is too large to copy each time is shared. */
import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../util/errors.js";

const budget = { bytes: 8 * 1024 * 1024, files: 400 };
const entryLimit = 1000;

export interface CopyPlan {
  source: string;
  copied: string[];
  shared: string[];
}

/** What a server leaves for its next start to load. A case must not find these. */
export const isServerData = (name: string): boolean =>
  /^(dump\.rdb|appendonly\.aof|appendonlydir)$/.test(name);

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** Takes a tree's size from `left`, and gives up as soon as that is spent. */
function fits(file: string, left: typeof budget): boolean {
  try {
    const stats = fs.lstatSync(file);
    left.files--;
    left.bytes -= stats.size;
    if (left.files < 0 || left.bytes < 0) return false;
    if (stats.isSymbolicLink()) return true;
    fs.accessSync(file, fs.constants.R_OK);
    if (!stats.isDirectory()) return stats.isFile();
    return fs.readdirSync(file).every((name) => fits(path.join(file, name), left));
  } catch {
    return false;
  }
}

export function planCopy(source: string, mayCopy: (name: string) => boolean): CopyPlan {
  const plan: CopyPlan = { source, copied: [], shared: [] };
  const names = namesIn(source).filter((name) => !isServerData(name));
  const isFile = (name: string): boolean =>
    fs.lstatSync(path.join(source, name), { throwIfNoEntry: false })?.isFile() === true;
  // Loose files come first, as those are what a server rewrites.
  const ordered = names.slice(0, entryLimit).sort((a, b) => Number(isFile(b)) - Number(isFile(a)));
  let left = { ...budget };
  for (const name of ordered) {
    const after = { ...left };
    const isCopied = mayCopy(name) && fits(path.join(source, name), after);
    if (isCopied) left = after;
    plan[isCopied ? "copied" : "shared"].push(name);
  }
  return plan;
}

/** Times are kept, so that a build tool finds its outputs up to date. */
export function copyInto(target: string, { source, copied }: CopyPlan): void {
  fs.mkdirSync(target, { recursive: true });
  for (const name of copied) {
    const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
    try {
      fs.cpSync(path.join(source, name), path.join(target, name), options);
    } catch (error) {
      // Under /tmp, other programs' files come and go.
      if (codeOf(error) !== "ENOENT") throw error;
    }
  }
}

export function linkInto(target: string, source: string, names: string[]): void {
  for (const name of names.slice(0, entryLimit))
    fs.symlinkSync(path.join(source, name), path.join(target, name));
}
