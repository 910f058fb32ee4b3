import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { visible } from "../../../util/visible.js";
import type { Ids } from "../roster/columns.js";
import { isArchiveName, withoutArchiveEnding } from "./archive.js";
import { decodeName, isLitter } from "./entry.js";
import { digestOf } from "./fingerprint.js";
import { parseLmsName } from "./lms-names.js";
import type { HandedIn } from "./project.js";

/** Who a submission is, as far as its name tells. */
export interface Identity {
  /** Its folder in the output directory. Unique in the class, whatever the letter case. */
  folder: string;
  name: string;
  ids: Ids;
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

/** Each folder or archive in `directory` is a submission, and so are the files of one student in an LMS download. */
export function discoverSubmissions(
  directory: string,
  reserved: readonly string[],
  tempDir: string,
): Discovery {
  const byOwner = new Map<string, Submission>();
  const ignored: string[] = [];
  for (const bytes of fs.readdirSync(directory, { encoding: "buffer" }).sort(Buffer.compare)) {
    const source = pathOf(directory, bytes, tempDir);
    const name = decodeName(bytes).normalize("NFC");
    if (name.startsWith(".") || isLitter(name)) continue;

    const lms = parseLmsName(name);
    const stats = fs.statSync(source, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory() && !(stats.isFile() && (lms || isArchiveName(name)))) {
      ignored.push(name);
      continue;
    }
    const stem = stats?.isDirectory() ? name : withoutArchiveEnding(name);
    const owner = lms ? `${lms.owner}/` : source;
    const submission: Submission = byOwner.get(owner) ?? {
      folder: folderFor(lms?.owner ?? stem),
      name: lms?.student ?? stem,
      ids: lms?.ids ?? {},
      sources: [],
    };
    submission.sources.push({ path: source, name: lms?.original || name });
    byOwner.set(owner, submission);
  }
  const submissions = [...byOwner.values()];
  makeFoldersUnique(submissions, reserved);
  return { submissions, ignored };
}
