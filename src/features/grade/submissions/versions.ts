/** Choosing among the files of a student who handed in more than once. Every choice is flagged. */
import fs from "node:fs";
import type { Flag } from "../../../results/class.js";
import { groupBy } from "../../../util/collections.js";
import { visible } from "../../../util/visible.js";
import { isArchiveName, withoutArchiveEnding } from "./archive.js";
import type { HandedIn } from "./entry.js";
import type { LmsName } from "./lms-names.js";

const largestSourceBytes = 2 ** 20;
const collator = new Intl.Collator("en", { numeric: true });

export const choiceFlag = (label: string, graded: string, others: string[]): Flag => ({
  label,
  evidence: [`Graded: ${graded}`, ...others.slice(0, 5).map((other) => `Not graded: ${other}`)].map(visible),
});

const versionName = ({ name }: HandedIn): string =>
  withoutArchiveEnding(name)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** `redis (2).zip` and `redis-2.zip` come before `redis (1).zip`, and that before `redis.zip`. */
export const byNewestName = (a: HandedIn, b: HandedIn): number =>
  collator.compare(versionName(b), versionName(a));

/** Blackboard and Brightspace hand out every attempt. */
export function latestAttempt<File extends LmsName>(files: File[], flags: Flag[]): File[] {
  const attempts = files
    .flatMap(({ attempt }) => attempt ?? [])
    .sort((a, b) => b.time - a.time || collator.compare(b.label, a.label));
  const [latest, ...earlier] = new Set(attempts.map(({ label }) => label));
  if (latest === undefined || earlier.length === 0) return files;
  flags.push(choiceFlag("has several attempts", latest, earlier));
  return files.filter(({ attempt }) => attempt?.label === latest);
}

const copyNumber = ({ name }: HandedIn): number => Number(/-(\d+)(\.[^.]*)?$/.exec(name)?.[1] ?? 0);

function mentions({ path }: HandedIn, text: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size <= largestSourceBytes && fs.readFileSync(path).includes(text);
}

/** Canvas calls `main.py` `main-1.py` when it is handed in again. A name that another file uses is the student's own. */
export function undoCanvasRenames(files: HandedIn[], flags: Flag[]): HandedIn[] {
  const originalOf = (file: HandedIn): string => {
    const stem = file.name.replace(/\.[^.]*$/, "");
    const original = file.name.replace(/-\d+(?=(\.[^.]*)?$)/, "");
    if (original === file.name || isArchiveName(file.name)) return file.name;
    return files.some((other) => other !== file && mentions(other, stem)) ? file.name : original;
  };
  const evidence: string[] = [];
  const restored = [...groupBy(files, originalOf)].flatMap(([name, copies]) => {
    const [newest] = copies.toSorted((a, b) => copyNumber(b) - copyNumber(a));
    // `part-1.go` beside `part-2.go` are two files, while a project has only one script of a name.
    if (!newest || newest.name === name || (copies.length > 1 && !name.endsWith(".sh"))) return copies;
    evidence.push(visible(`${newest.name} was graded as ${name}.`));
    return [{ name, path: newest.path }];
  });
  if (evidence.length > 0) flags.push({ label: "has files that Canvas renamed", evidence });
  return restored;
}
