/** Where there is no overlay, a case gets a copy of a directory. What is too large to copy each time is shared among the cases. */

import fs from "node:fs";
import path from "node:path";
import { codeOf } from "../util/errors.js";
import type { Program } from "./program.js";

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

/** What builds and package managers fill, and servers do not write to. */
export const isDependencyFolder = (name: string): boolean =>
  /^(\.git|node_modules|\.venv|vcpkg_installed)$/.test(name);

export const isBuildFolder = (name: string): boolean =>
  isDependencyFolder(name) ||
  /^(target|build|dist|out|obj|_build|zig-out|\.zig-cache|\.gradle|__pycache__)$/.test(name);

const upwardLevels = 3;

/** Where in `home` a program's copy goes. It keeps its name, and if it looks upward the names of a few parents too. */
export function copyPlaceIn(home: string, { root, looksUpward }: Program): string {
  const trail = root.split(path.sep).slice(1);
  return path.join(home, ...trail.slice(looksUpward ? -upwardLevels - 1 : -1));
}

/** Gives each of a copy's parents within `home` links to what the real parent holds. */
export function linkUpward(copy: string, real: string, home: string): void {
  if (path.dirname(copy).length <= home.length) return;
  const siblings = namesIn(path.dirname(real)).filter((name) => name !== path.basename(real));
  linkInto(path.dirname(copy), path.dirname(real), siblings);
  linkUpward(path.dirname(copy), path.dirname(real), home);
}
