import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import type { Flag } from "../../../results/class.js";
import { groupBy } from "../../../util/collections.js";
import { decodeText } from "../../../util/files.js";
import { visible } from "../../../util/visible.js";
import type { Ids } from "../roster/columns.js";
import { withoutArchiveEnding } from "./archive.js";
import { type HandedIn, isLitter } from "./entry.js";
import { digestOf } from "./fingerprint.js";
import { type LmsName, parseLmsNames } from "./lms-names.js";
import { latestAttempt, undoCanvasRenames } from "./versions.js";

/** What the names of a submission's files tell. */
export interface Identity {
  /** Its folder in the output directory. Unique in the class, whatever the letter case. */
  folder: string;
  name: string;
  ids: Ids;
  late?: boolean;
  /** How the name of a file must start for Canvas to attach it to this submission. */
  canvasPrefix?: string;
  /** The choices that were made among its files. */
  flags?: Flag[];
}

export interface Submission extends Identity {
  sources: HandedIn[];
}

export interface Discovery {
  submissions: Submission[];
  /** Loose files that are neither an archive nor part of an LMS download. */
  ignored: string[];
}

const longestFolderBytes = 200;

function folderFor(name: string): string {
  const safe = visible(name)
    .replaceAll("\\", "_")
    .replace(/^\.*$|^\./, "_");
  return Buffer.byteLength(safe) > longestFolderBytes
    ? `${safe.slice(0, 40).replace(/\p{Cs}/u, "")}-${digestOf(name).slice(0, 8)}`
    : safe;
}

/** `ann` and `ann.zip` are two submissions, and `grades.csv.zip` must not take the gradebook's place. */
function makeFoldersUnique(submissions: Submission[], reserved: readonly string[]): void {
  const taken = new Set(reserved);
  for (const submission of submissions) {
    const wanted = submission.folder;
    for (let copy = 2; taken.has(submission.folder.toLowerCase()); copy++)
      submission.folder = `${wanted}-${copy}`;
    taken.add(submission.folder.toLowerCase());
  }
}

/** Unzipping a Windows archive leaves names that are not UTF-8. No string can name those, but a link can. */
function pathOf(directory: string, name: Buffer, tempDir: string): string {
  if (isUtf8(name)) return path.resolve(directory, name.toString());
  const link = path.join(tempDir, digestOf(name));
  fs.symlinkSync(Buffer.concat([Buffer.from(`${path.resolve(directory)}/`), name]), link);
  return link;
}

function submissionFromLms(files: (HandedIn & LmsName)[], first: LmsName): Submission {
  const flags: Flag[] = [];
  const latest = latestAttempt(files, flags);
  const sources = latest.map((file) => ({ path: file.path, name: file.original || file.name }));
  return {
    folder: folderFor(first.owner),
    name: first.student,
    ids: first.ids,
    late: files.some(({ late }) => late) || undefined,
    canvasPrefix: files.find(({ canvasPrefix }) => canvasPrefix)?.canvasPrefix,
    sources: first.lms === "canvas" ? undoCanvasRenames(sources, flags) : sources,
    flags: flags.length > 0 ? flags : undefined,
  };
}

/** Each folder or archive in `directory` is a submission, and so are the files of one student in an LMS download. */
export function discoverSubmissions(
  directory: string,
  reserved: readonly string[],
  tempDir: string,
): Discovery {
  const listed = fs
    .readdirSync(directory, { encoding: "buffer" })
    .sort(Buffer.compare)
    .map((bytes) => ({ path: pathOf(directory, bytes, tempDir), name: decodeText(bytes).normalize("NFC") }))
    .filter(({ name }) => !name.startsWith(".") && !isLitter(name));
  const lmsNames = parseLmsNames(listed.map(({ name }) => name));
  const ownerOf = ({ path: file, name }: HandedIn): string => lmsNames.get(name)?.owner ?? file;

  const submissions: Submission[] = [];
  const ignored: string[] = [];
  for (const files of groupBy(listed, ownerOf).values()) {
    const fromLms = files.flatMap((file) => {
      const lms = lmsNames.get(file.name);
      return lms ? [{ ...file, ...lms }] : [];
    });
    if (fromLms[0]) submissions.push(submissionFromLms(fromLms, fromLms[0]));
    else
      for (const file of files) {
        // A broken link is graded too, so that it gets a reason.
        const stats = fs.statSync(file.path, { throwIfNoEntry: false });
        const name = stats?.isDirectory() ? file.name : withoutArchiveEnding(file.name);
        if (stats && !stats.isDirectory() && !(stats.isFile() && name !== file.name)) ignored.push(file.name);
        else submissions.push({ folder: folderFor(name), name, ids: {}, sources: [file] });
      }
  }
  makeFoldersUnique(submissions, reserved);
  return { submissions, ignored };
}
