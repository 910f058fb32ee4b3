import fs from "node:fs";
import path from "node:path";
import { UsageError } from "./errors.js";
import { isSpecial } from "./files.js";

/** A file that a command reads or writes. */
export interface NamedFile {
  path: string;
  /** How a message names it, such as "the baseline" or "--report json". */
  role: string;
}

/** The same for every spelling of a path, and through links. The file need not exist yet. */
function identityOf(file: string): string {
  const stats = fs.existsSync(file) ? fs.statSync(file, { bigint: true }) : undefined;
  if (stats) return `${stats.dev}:${stats.ino}`;
  const absolute = path.resolve(file);
  return `${identityOf(path.dirname(absolute))}/${path.basename(absolute)}`;
}

/** Refuses, before any work is done, an output that would replace an input or another output. */
export function requireDistinct(outputs: NamedFile[], inputs: NamedFile[]): void {
  const taken = new Map(inputs.map(({ path: file, role }) => [identityOf(file), role]));
  for (const { path: file, role } of outputs) {
    if (file === "-" || isSpecial(file)) continue;
    const other = taken.get(identityOf(file));
    if (other)
      throw new UsageError(`${role} would overwrite ${file}, which is also ${other}. Choose another path.`);
    taken.set(identityOf(file), role);
  }
}

export const reportFiles = (targets: readonly { format: string; path: string }[]): NamedFile[] =>
  targets.map(({ format, path: file }) => ({ path: file, role: `--report ${format}` }));
