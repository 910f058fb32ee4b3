/** Tells the gradebooks and pages that respcheck wrote from those that someone has edited since. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { MachineError, messageOf, UsageError } from "../../../util/errors.js";
import { writeAtomically } from "../../../util/files.js";
import { manifestFile } from "./store.js";

export const checksumsFile = "checksums.txt";

const checksumOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex");

/** Files are named relative to the directory. A checksum is noted before its file is written, so a kill loses none. */
export class CheckedFiles {
  private readonly list: string;
  private readonly known: Set<string>;

  constructor(readonly directory: string) {
    this.list = path.join(directory, checksumsFile);
    this.known = new Set(fs.existsSync(this.list) ? fs.readFileSync(this.list, "utf8").split(/\s+/) : []);
  }

  has(file: string): boolean {
    return fs.existsSync(path.join(this.directory, file));
  }

  private read(file: string): Buffer | undefined {
    const place = path.join(this.directory, file);
    return this.has(file) && fs.statSync(place).isFile() ? fs.readFileSync(place) : undefined;
  }

  private isOurs(file: string): boolean {
    const content = this.read(file);
    return content !== undefined && this.known.has(checksumOf(content));
  }

  private note(content: string | Uint8Array): void {
    const checksum = checksumOf(content);
    try {
      if (!this.known.has(checksum)) fs.appendFileSync(this.list, `${checksum}\n`);
    } catch (error) {
      throw new MachineError(`Cannot write ${this.list}: ${messageOf(error)}.`);
    }
    this.known.add(checksum);
  }

  /**
   * Takes over a grading folder that has no checksums, as version 0.1.0 left it. Keeps a copy of each gradebook, and of
   * each page that is newer than the run. Gives the copies' paths.
   */
  adopt(files: readonly string[]): string[] {
    if (this.has(checksumsFile) || !this.has(manifestFile)) return [];
    const changedAt = (file: string): number => fs.statSync(path.join(this.directory, file)).mtimeMs;
    const present = files.filter((file) => this.read(file));
    const copies = present
      .filter((file) => file.endsWith(".csv") || changedAt(file) > changedAt(manifestFile))
      .map((file) => {
        const place = path.join(this.directory, file);
        let copy = `${place}.old`;
        while (fs.existsSync(copy)) copy += ".old";
        fs.copyFileSync(place, copy);
        return copy;
      });
    for (const file of present) this.note(this.read(file) ?? "");
    return copies;
  }

  refuseIfEdited(files: readonly string[]): void {
    const edited = files.filter((file) => this.has(file) && !this.isOurs(file));
    if (edited.length === 0) return;
    const names = edited
      .slice(0, 10)
      .map((file) => path.join(this.directory, file))
      .join(", ");
    throw new UsageError(
      this.has(manifestFile)
        ? `${names} would be overwritten, but someone has edited it since respcheck wrote it. Move it away, and put changes to scores into --adjustments, where they last.`
        : `${names} would be overwritten, but respcheck did not write it as it is. Move it away, or choose another --out.`,
    );
  }

  write(file: string, content: string | Uint8Array): void {
    this.note(content);
    if (!this.read(file)?.equals(Buffer.from(content)))
      writeAtomically(path.join(this.directory, file), content);
  }

  removeUnlessEdited(file: string): void {
    if (this.isOurs(file)) fs.rmSync(path.join(this.directory, file));
  }
}
