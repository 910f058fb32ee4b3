import { plural } from "../../util/format.js";
import { type Bytes, toBuffer } from "../resp/bytes.js";
import { formatBytes } from "../resp/format.js";
import { compressedMark, integerForms, lengthMarks } from "./format.js";
import { decompress } from "./lzf.js";

export class MalformedSnapshot extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The rest of the file may be valid, but we do not read it. */
export class Unread extends Error {}

export const hex = (byte: number): string => `0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;

/** Hears where each field of a file ends, and how to say what it is. */
export type FieldListener = (end: number, note: () => string) => void;

const decompressedBytesLimit = 32 * 1024 * 1024;

/** Reads the lengths and strings of a snapshot. Each `what` names the thing read, for messages. */
export class Cursor {
  offset = 0;
  private decompressedBytes = 0;

  constructor(
    readonly bytes: Bytes,
    private readonly onField?: FieldListener,
  ) {}

  /** Says what the bytes read since the last call mean, for a hex dump. */
  annotate(note: () => string): void {
    this.onField?.(this.offset, note);
  }

  get left(): number {
    return this.bytes.length - this.offset;
  }

  take(count: number, what: string): Bytes {
    if (count > this.left) {
      throw new MalformedSnapshot(
        `The RDB file is cut short: ${what} needs ${plural(count, "byte")}, but the file has ${this.left} more.`,
        this.offset,
      );
    }
    this.offset += count;
    return this.bytes.slice(this.offset - count, this.offset);
  }

  byte(what: string): number {
    return this.take(1, what).charCodeAt(0);
  }

  length(what: string): number {
    const first = this.byte(what);
    if (first < lengthMarks.bits14) return first;
    if (first < lengthMarks.bits32) return ((first & 0x3f) << 8) | this.byte(what);
    if (first === lengthMarks.bits32) return toBuffer(this.take(4, what)).readUInt32BE();
    if (first === lengthMarks.bits64) return Number(toBuffer(this.take(8, what)).readBigUInt64BE());
    throw new MalformedSnapshot(
      `In the RDB file, ${what} starts with ${hex(first)}, but a length starts with a byte up to 0x81.`,
      this.offset - 1,
    );
  }

  /** A length that stands alone, as a number. */
  count(what: string, label: string): void {
    const count = this.length(what);
    this.annotate(() => `${label} ${count}`);
  }

  string(what: string, label: string): Bytes {
    const { text, form } = this.encodedString(what);
    this.annotate(() => `${form ?? `length ${text.length}`}, ${label} ${formatBytes(text)}`);
    return text;
  }

  private encodedString(what: string): { text: Bytes; form?: string } {
    const first = this.bytes.charCodeAt(this.offset);
    const integer = integerForms.find(({ mark }) => mark === first);
    if (!integer && first !== compressedMark) return { text: this.take(this.length(what), what) };
    this.offset++;
    if (!integer) return { text: this.compressed(what), form: "compressed" };
    const text = String(toBuffer(this.take(integer.width, what)).readIntLE(0, integer.width));
    return { text, form: `${8 * integer.width}-bit integer` };
  }

  private compressed(what: string): Bytes {
    const start = this.offset - 1;
    const packedSize = this.length(what);
    const size = this.length(what);
    const packed = this.take(packedSize, what);
    this.decompressedBytes += size;
    if (this.decompressedBytes > decompressedBytesLimit) throw new Unread();
    const text = decompress(packed, size);
    if (text !== undefined) return text;
    throw new MalformedSnapshot(
      `In the RDB file, ${what} is marked as compressed (0xC3), but is not the LZF form of ${plural(size, "byte")}.`,
      start,
    );
  }
}
