import { dumpOf } from "../protocol/dump/annotate.js";
import { type Bytes, toBuffer } from "../protocol/resp/bytes.js";
import type { FileDump } from "../results/results.js";

export interface ExchangedFile extends Pick<FileDump, "name" | "direction" | "via"> {
  bytes: Bytes;
  /** Set once it is known not to be what a later failure is about. */
  isBackground?: boolean;
}

const fileLimit = 8;
const keptBytesLimit = 4 * 1024 * 1024;

const describeFile = ({ name, direction, via, bytes }: ExchangedFile): FileDump => ({
  name,
  direction,
  via,
  size: bytes.length,
  rows: dumpOf(name, bytes),
});

/** The snapshots and logs that a case has handed to its servers or got from them: the latest few. */
export class ExchangedFiles {
  private files: ExchangedFile[] = [];

  /** It replaces an earlier state of the same file. */
  add(file: ExchangedFile): ExchangedFile {
    const others = this.files.filter(
      ({ name, direction }) => name !== file.name || direction !== file.direction,
    );
    this.files = [...others, file].slice(-fileLimit);
    return file;
  }

  get hasWrittenAny(): boolean {
    return this.files.some(({ direction, via }) => direction === "sent" && via === "disk");
  }

  /** Dumps are made only here, since most cases pass and then nobody reads them. */
  render({ verbose, keepsFiles }: { verbose?: boolean; keepsFiles?: boolean }): FileDump[] {
    return this.files
      .filter(({ isBackground }) => verbose || keepsFiles || !isBackground)
      .map((file) => ({
        ...describeFile(file),
        ...(keepsFiles &&
          file.bytes.length <= keptBytesLimit && { base64: toBuffer(file.bytes).toString("base64") }),
      }));
  }
}
