import fs from "node:fs";
import path from "node:path";
import { shellWord } from "../../src/util/shell.js";
import { respcheck } from "../support/cli.js";
import { program } from "../support/programs.js";
import { tempFolder } from "../support/temp-folders.js";

const files = path.join(import.meta.dirname, "files");

export const released = (file: string) => fs.readFileSync(path.join(files, file));

export const redis = (flags = "") => `${shellWord(program("redis-7.2"))} --save '' ${flags}`;

/** A copy of a folder of the release's files, which a test may change. */
export function copyOf(folder: string) {
  const cwd = tempFolder();
  fs.chmodSync(cwd, 0o755);
  fs.cpSync(path.join(files, folder), cwd, { recursive: true });
  return {
    cwd,
    read: (file: string) => fs.readFileSync(path.join(cwd, file), "utf8"),
    respcheck: (...args: string[]) => respcheck(args, { cwd }),
  };
}

/** The path and type of every field in a JSON value, such as `.stages[].slug: string`. */
export function fieldsOf(value: unknown, at = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${at}[]`));
  if (typeof value !== "object" || value === null) return [`${at}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, `${at}.${name}`));
}

/** What the release had and today's code lacks. Additions are allowed. */
export function lost(before: string[], today: string[]): string[] {
  const kept = new Set(today);
  return [...new Set(before)].filter((each) => !kept.has(each));
}

export const casesOf = (report) => report.stages.flatMap(({ cases }) => cases);
