import { isUtf8 } from "node:buffer";
import type { Readable } from "node:stream";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";

/** The submission cannot be unpacked, through no fault of the grader's. The message says why. */
export class Refusal extends Error {}

/** One item of a folder or an archive. Its path is untrusted. */
export type SubmittedEntry = { path: string } & (
  | { kind: "folder" }
  | { kind: "file"; size: number; executable: boolean; open(): Promise<Readable | AsyncIterable<Buffer>> }
  | { kind: "symlink" | "hardlink"; target: string }
);

const litter = /^(__MACOSX|\.git|\.DS_Store|Thumbs\.db|desktop\.ini|\._.*)$/;

/** What file managers and Git leave beside a project. */
export const isLitter = (name: string): boolean => litter.test(name);

/** Archivers on Windows write names in a code page, and many others write UTF-8 without saying so. */
export const decodeName = (bytes: Buffer): string =>
  legacyHookDecode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");
