import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { codeOf, MachineError, messageOf, UsageError } from "./errors.js";

const reasons: Record<string, string> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a directory",
  ENOTDIR: "part of its path is not a directory",
  EEXIST: "part of its path is not a directory",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

const reasonFor = (error: unknown): string => reasons[codeOf(error) ?? ""] ?? messageOf(error);

/** Reads UTF-8, UTF-16 with a byte order mark, and otherwise Windows-1252. The mark is dropped. */
export const decodeText = (bytes: Uint8Array): string =>
  legacyHookDecode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");

/** A user's text file as people, Windows and spreadsheets save them, with LF line ends and no BOM. */
export function readUserText(file: string, limitBytes = 16 * 1024 * 1024): string {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? reasons.EISDIR : "it is not a regular file");
    if (stats.size > limitBytes) throw new Error(`it is larger than the limit of ${limitBytes / 2 ** 20} MB`);
    const text = decodeText(fs.readFileSync(file));
    if (text.includes("\0")) throw new Error("it is not text in a known encoding. Save it as UTF-8");
    return text.replace(/\r\n?/g, "\n");
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${reasonFor(error)}.`);
  }
}

/** Devices, pipes and /dev/stdout are written in place: a rename would replace them. */
export const isSpecial = (file: string): boolean =>
  /^\/dev\/(?!shm\/)/.test(file) || fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false;

const siblingOf = (file: string): string =>
  path.join(path.dirname(file), `.${path.basename(file).slice(0, 100)}.${process.pid}.tmp`);

/** A reader sees the old file or the new one, never a part. The new one keeps the mode and owner of the old. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  try {
    if (isSpecial(file)) {
      fs.writeFileSync(file, content);
      return;
    }
    const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
    const sibling = siblingOf(target);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      const old = fs.statSync(target, { throwIfNoEntry: false });
      fs.writeFileSync(sibling, content, { flush: true, mode: old?.mode });
      if (old && process.getuid?.() === 0) fs.chownSync(sibling, old.uid, old.gid);
      if (old) fs.chmodSync(sibling, old.mode);
      fs.renameSync(sibling, target);
    } finally {
      fs.rmSync(sibling, { force: true });
    }
  } catch (error) {
    throw new MachineError(`Cannot write ${file}: ${reasonFor(error)}.`);
  }
}

/** Finds out before a run, not after it, that its results would be lost. */
export function checkWritable(file: string): void {
  try {
    if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error(reasons.EISDIR);
    if (isSpecial(file)) return;
    let folder = path.dirname(path.resolve(file));
    while (!fs.existsSync(folder)) folder = path.dirname(folder);
    const probe = siblingOf(path.join(folder, "respcheck"));
    fs.writeFileSync(probe, "");
    fs.rmSync(probe);
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${reasonFor(error)}.`);
  }
}
