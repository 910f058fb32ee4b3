import fs from "node:fs";
import { decodeText } from "../../../util/files.js";
import { isLitter, type SubmittedEntry } from "./entry.js";

export const fileEntry = (
  source: string | Buffer,
  path: string,
  stats = fs.statSync(source),
): SubmittedEntry => ({
  kind: "file",
  path,
  size: stats.size,
  executable: (stats.mode & 0o100) !== 0,
  open: async () => fs.createReadStream(source),
});

/**
 * A folder's contents in a fixed order. Links are not followed, and pipes and devices are left out.
 * Paths stay bytes, since a name that is not UTF-8 cannot be opened as a string.
 */
export function* folderEntries(folder: string | Buffer, prefix = ""): Generator<SubmittedEntry> {
  for (const bytes of fs.readdirSync(folder, { encoding: "buffer" }).sort(Buffer.compare)) {
    const name = decodeText(bytes);
    if (isLitter(name)) continue;
    const source = Buffer.concat([Buffer.from(folder), Buffer.from("/"), bytes]);
    const path = prefix + name;
    const stats = fs.lstatSync(source);
    if (stats.isFile()) yield fileEntry(source, path, stats);
    if (stats.isSymbolicLink()) yield { kind: "symlink", path, target: fs.readlinkSync(source) };
    if (stats.isDirectory()) {
      yield { kind: "folder", path };
      yield* folderEntries(source, `${path}/`);
    }
  }
}
