import { text } from "node:stream/consumers";
import yauzl from "yauzl";
import { decodeText } from "../../../util/files.js";
import { Refusal, type SubmittedEntry } from "./entry.js";

const fileTypeBits = 0o170000;
const symlinkType = 0o120000;
const folderType = 0o040000;
const longestLinkBytes = 4096;

async function entryOf(zip: yauzl.ZipFile, item: yauzl.Entry): Promise<SubmittedEntry> {
  // PowerShell's Compress-Archive separates folders with backslashes.
  const path = decodeText(item.fileNameRaw).replaceAll("\\", "/");
  const mode = item.externalFileAttributes >>> 16;
  const size = item.uncompressedSize;
  if (item.isEncrypted()) throw new Refusal("The archive is protected by a password.");
  if (path.endsWith("/") || (mode & fileTypeBits) === folderType) return { kind: "folder", path };

  const open = () => zip.openReadStreamPromise(item);
  if ((mode & fileTypeBits) === symlinkType && size <= longestLinkBytes) {
    return { kind: "symlink", path, target: await text(await open()) };
  }
  return { kind: "file", path, size, executable: (mode & 0o100) !== 0, open };
}

/** yauzl fails a file that is larger than it claims, so the sizes can be trusted. */
export async function* zipEntries(file: string): AsyncGenerator<SubmittedEntry> {
  const zip = await yauzl.openPromise(file, { decodeStrings: false, autoClose: false });
  try {
    for await (const item of zip.eachEntry()) yield await entryOf(zip, item);
  } finally {
    zip.close();
  }
}
