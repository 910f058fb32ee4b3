import type { Readable } from "node:stream";

/** The submission cannot be unpacked, through no fault of the grader's. The message says why. */
export class Refusal extends Error {}

/** One of the files or folders that a student handed in. */
export interface HandedIn {
  path: string;
  /** What the student called it, before an LMS put its prefix in front. */
  name: string;
}

/** One item of a folder or an archive. Its path is untrusted. */
export type SubmittedEntry = { path: string } & (
  | { kind: "folder" }
  | { kind: "file"; size: number; executable: boolean; open(): Promise<Readable | AsyncIterable<Buffer>> }
  | { kind: "symlink" | "hardlink"; target: string }
);

const litter = /^(__MACOSX|\.git|\.DS_Store|Thumbs\.db|desktop\.ini|\._.*)$/;

/** What file managers and Git leave beside a project. */
export const isLitter = (name: string): boolean => litter.test(name);
