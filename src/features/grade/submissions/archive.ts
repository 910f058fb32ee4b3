import fs from "node:fs";
import { Refusal, type SubmittedEntry } from "./entry.js";
import { tarEntries } from "./tar.js";
import { zipEntries } from "./zip.js";

const archiveEnding = /\.(zip|tar|tgz|tar(-\d+)?\.(gz|bz2|xz|zst)|rar|7z)$/i;

/** Includes the kinds that cannot be read, so that they are refused with a reason rather than overlooked. */
export const isArchiveName = (name: string): boolean => archiveEnding.test(name);

export const withoutArchiveEnding = (name: string): string => name.replace(archiveEnding, "");

function firstBytes(file: string): string {
  const head = Buffer.alloc(512);
  const descriptor = fs.openSync(file, "r");
  try {
    return head.toString("latin1", 0, fs.readSync(descriptor, head));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Goes by the content, since a tarball renamed to .zip gets past an upload form. */
export async function* archiveEntries(file: string): AsyncGenerator<SubmittedEntry> {
  const head = firstBytes(file);
  if (head === "") throw new Refusal("The archive is an empty file.");
  if (head.startsWith("PK")) yield* zipEntries(file);
  else if (head.startsWith("\x1f\x8b") || head.startsWith("ustar", 257)) yield* tarEntries(file);
  else throw new Refusal("The archive is not a zip, tar or tar.gz file.");
}
