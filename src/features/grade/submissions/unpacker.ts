import fs from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { codeOf, MachineError, messageOf } from "../../../util/errors.js";
import { type Limits, showLimit } from "../limits.js";
import { isLitter, Refusal, type SubmittedEntry } from "./entry.js";

const deepestPath = 100;
const machineFaults = new Set(["ENOSPC", "EDQUOT", "EROFS", "EIO", "EMFILE", "ENFILE", "ENOMEM", "EACCES"]);

function partsOf(entryPath: string): string[] {
  const parts = entryPath.split("/").filter((part) => part !== "" && part !== ".");
  if (/^(\/|[a-z]:\/)/i.test(entryPath) || parts.includes("..")) {
    throw new Refusal(`${entryPath} would be unpacked outside the submission's folder.`);
  }
  if (parts.length > deepestPath) throw new Refusal(`It nests folders more than ${deepestPath} deep.`);
  return parts;
}

/** Writes untrusted entries under one folder. Everything that it writes counts against the same limits. */
export class Unpacker {
  private bytes = 0;
  private files = 0;

  constructor(
    private readonly root: string,
    private readonly limits: Limits,
  ) {
    fs.mkdirSync(root, { recursive: true });
  }

  async add(entries: Iterable<SubmittedEntry> | AsyncIterable<SubmittedEntry>): Promise<void> {
    try {
      for await (const entry of entries) await this.write(entry);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const message = messageOf(error).replaceAll(`${this.root}/`, "");
      if (machineFaults.has(codeOf(error) ?? "")) throw new MachineError(`Cannot unpack it: ${message}`);
      throw new Refusal(`The archive is damaged: ${message}`);
    }
  }

  private count(bytes: number): void {
    this.bytes += bytes;
    this.files++;
    if (this.bytes > this.limits.unpacked) {
      throw new Refusal(`It unpacks to more than the limit of ${showLimit("unpacked", this.limits)}.`);
    }
    if (this.files > this.limits.files) {
      throw new Refusal(`It holds more than the limit of ${showLimit("files", this.limits)} files.`);
    }
  }

  /** Makes each folder of a path, and never goes through a link, which could lead anywhere. */
  private reach(parts: string[], entry: SubmittedEntry): string {
    let folder = this.root;
    for (const [depth, part] of parts.entries()) {
      folder = path.join(folder, part);
      const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
      if (stats?.isSymbolicLink()) {
        throw new Refusal(
          `${entry.path} would be unpacked through a link, perhaps outside the submission's folder.`,
        );
      }
      if (stats) continue;
      if (entry.kind !== "folder" || depth < parts.length - 1) this.count(0);
      fs.mkdirSync(folder);
    }
    return folder;
  }

  private placeOf(parts: string[], entry: SubmittedEntry): string {
    return path.join(this.reach(parts.slice(0, -1), entry), parts.at(-1) ?? "");
  }

  private async write(entry: SubmittedEntry): Promise<void> {
    const parts = partsOf(entry.path);
    this.count(entry.kind === "file" ? entry.size : 0);
    if (parts.length === 0 || parts.some(isLitter)) return;
    if (entry.kind === "folder") {
      this.reach(parts, entry);
      return;
    }

    const place = this.placeOf(parts, entry);
    // A later entry replaces an earlier one, as in tar. It is never written through it.
    if (fs.lstatSync(place, { throwIfNoEntry: false })) fs.unlinkSync(place);
    if (entry.kind === "file") {
      const mode = entry.executable ? 0o755 : 0o644;
      await pipeline(await entry.open(), fs.createWriteStream(place, { flags: "wx", mode }));
    } else if (entry.kind === "symlink") fs.symlinkSync(entry.target, place);
    else fs.linkSync(this.placeOf(partsOf(entry.target), entry), place);
  }
}
