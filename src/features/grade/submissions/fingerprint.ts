import { createHash } from "node:crypto";
import fs from "node:fs";
import type { Limits } from "../limits.js";
import type { HandedIn } from "./entry.js";
import { fileEntry, folderEntries } from "./folder.js";

export const digestOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex");

/** Changes when what was handed in changes. Times play no part, since each download and checkout has new ones. */
export async function fingerprintOf(sources: HandedIn[], limits: Limits): Promise<string> {
  const hash = createHash("sha256");
  let bytes = 0;
  let files = 0;
  for (const { path, name } of sources) {
    const entries = fs.statSync(path).isDirectory() ? folderEntries(path) : [fileEntry(path, name)];
    for (const entry of entries) {
      hash.update(JSON.stringify(entry));
      if (entry.kind === "file") bytes += entry.size;
      // Past a limit it is refused whatever else it holds, and reading on could take hours.
      if (++files > limits.files || bytes > limits.unpacked) return hash.digest("hex");
      if (entry.kind === "file") for await (const chunk of await entry.open()) hash.update(chunk);
    }
  }
  return hash.digest("hex");
}
