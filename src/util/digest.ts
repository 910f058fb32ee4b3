import type { Hash } from "node:crypto";

/** Loading node:crypto takes longer than most cases do, and few runs need it. */
export const createHash = (algorithm: string): Hash =>
  process.getBuiltinModule("node:crypto").createHash(algorithm);

/** A short, stable name for some JSON data, in digits and lower-case letters. `length` is at most 9. */
export const digest = (data: unknown, length: number): string =>
  (createHash("sha256").update(JSON.stringify(data)).digest().readUIntBE(0, 6) % 36 ** length)
    .toString(36)
    .padStart(length, "0");

/** Tells apart any number of JSON values, without keeping them. */
export const fingerprint = (data: unknown): string =>
  createHash("sha1").update(JSON.stringify(data)).digest("base64");
