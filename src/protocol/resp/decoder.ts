import { plural } from "../../util/format.js";
import { type Bytes, quoteBytes } from "./bytes.js";
import { formatBytes } from "./format.js";
import { type AggregateReply, type Reply, typeNames } from "./reply.js";

/** A whole top-level value and the bytes that it came as. */
export interface Frame {
  reply: Reply;
  raw: Bytes;
}

/** Bytes that are not RESP. `offset` counts from the start of the reply. */
export class MalformedReply extends Error {
  constructor(
    message: string,
    readonly offset: number,
    /** The bytes may be valid RESP, but there are more of them than we accept. */
    readonly exceedsLimit = false,
  ) {
    super(message);
  }
}

export interface DecoderLimits {
  replyBytes: number;
  lineBytes: number;
  items: number;
  depth: number;
}

export const defaultLimits: DecoderLimits = {
  replyBytes: 16 * 1024 * 1024,
  lineBytes: 64 * 1024,
  items: 250_000,
  depth: 128,
};

interface OpenAggregate {
  /** Absent for RESP3 attributes, which annotate the next value and stay only in the raw bytes. */
  type: AggregateReply["type"] | undefined;
  items: Reply[];
  length: number;
  depth: number;
  outer: OpenAggregate | undefined;
}

const typeBytes = "+-:$*_#,(!=%~>|";
const CR = 13;
const LF = 10;
const doublePattern = /^[+-]?(inf|nan|\d+(\.\d+)?([eE][+-]?\d+)?)$/;

/**
 * An incremental RESP2 and RESP3 decoder. Chunks are joined only once they can complete a
 * token, and open aggregates wait in a chain, so time is linear however the input is cut.
 */
export class Decoder {
  private buffer: Bytes = "";
  private position = 0;
  /** Where the current reply starts in `buffer`, and what it took from earlier buffers. */
  private replyStart = 0;
  private earlier: Bytes = "";
  private queued: Bytes = "";
  /** What the unfinished token needs before another look is worth it. */
  private neededBytes = 0;
  private needsLineEnd = false;
  private declaredLength: number | undefined;
  /** The innermost aggregate that still lacks items. */
  private open: OpenAggregate | undefined;
  private itemCount = 0;

  constructor(private readonly limits: DecoderLimits = defaultLimits) {}

  push(chunk: Bytes): void {
    this.queued += chunk;
    if (this.needsLineEnd && chunk.includes("\n")) this.neededBytes = 0;
  }

  /** The next whole reply, or nothing if more bytes are needed. Throws `MalformedReply`. */
  next(): Frame | undefined {
    for (;;) {
      const value = this.neededBytes === 0 && this.position < this.buffer.length ? this.token() : undefined;
      if (value === undefined) {
        if (!this.refill()) return undefined;
      } else if (value !== null) {
        const reply = this.open ? this.nest(value) : value;
        if (reply) return this.finish(reply);
      }
    }
  }

  /** How many bytes have arrived and are not part of a returned reply. */
  get unreadLength(): number {
    return this.earlier.length + this.buffer.length - this.replyStart + this.queued.length;
  }

  get unread(): Bytes {
    return this.earlier + this.buffer.slice(this.replyStart) + this.queued;
  }

  /** Drops unread bytes that are not RESP, such as a snapshot. */
  skip(length: number): void {
    this.queued = this.unread.slice(length);
    this.buffer = this.earlier = "";
    this.position = this.replyStart = this.neededBytes = this.itemCount = 0;
    this.declaredLength = undefined;
    this.open = undefined;
  }

  /** What an unfinished reply still lacks, in words. */
  get awaited(): string {
    const partial = this.buffer.slice(this.position) + this.queued;
    if (this.declaredLength !== undefined) {
      const missing = this.declaredLength - (partial.length - partial.indexOf("\n") - 1);
      const string = `a bulk string declared as ${plural(this.declaredLength, "byte")}`;
      return missing > 0
        ? `${plural(missing, "more byte")} of ${string}, then \\r\\n`
        : `the \\r\\n that ends ${string}`;
    }
    if (partial !== "") return `the \\r\\n that ends ${formatBytes(partial)}`;
    const aggregate = this.open;
    if (!aggregate) return "a reply";
    const missing = plural(aggregate.length - aggregate.items.length, "more item");
    return `${missing} of the ${aggregate.length} that the ${typeNames[aggregate.type ?? "map"]} declared`;
  }

  private refill(): boolean {
    const available = this.buffer.length - this.position + this.queued.length;
    if (this.queued === "" || available < this.neededBytes) return false;
    this.earlier += this.buffer.slice(this.replyStart, this.position);
    // `join` gives a flat string, which V8 reads faster than the result of `+`.
    this.buffer = [this.buffer.slice(this.position), this.queued].join("");
    this.queued = "";
    this.position = this.replyStart = this.neededBytes = 0;
    this.needsLineEnd = false;
    this.declaredLength = undefined;
    return true;
  }

  private finish(reply: Reply): Frame {
    const tail = this.buffer.slice(this.replyStart, this.position);
    const raw = this.earlier === "" ? tail : this.earlier + tail;
    this.earlier = "";
    this.replyStart = this.position;
    this.itemCount = 0;
    return { reply, raw };
  }

  /** Puts a value in the innermost aggregate, and returns the outermost once that is whole. */
  private nest(value: Reply): Reply | undefined {
    let finished = value;
    for (let parent = this.open; parent; parent = this.open) {
      if (parent.items.push(finished) < parent.length) return undefined;
      this.open = parent.outer;
      if (!parent.type) return undefined;
      finished = { type: parent.type, items: parent.items };
    }
    return finished;
  }

  /** Reads a value; null after the header of an aggregate; undefined if it is incomplete. */
  private token(): Reply | null | undefined {
    const start = this.position;
    const end = this.lineEnd(start);
    if (end < 0) return undefined;
    const prefix = this.buffer[start];
    if (prefix === "$" || prefix === "!" || prefix === "=") return this.sizedString(prefix, start, end);
    if (this.offsetOf(end) > this.limits.replyBytes) throw this.tooLarge(start);
    const value = this.line(prefix, start + 1, end);
    this.position = end + 2;
    return value;
  }

  private line(prefix: string | undefined, from: number, to: number): Reply | null {
    switch (prefix) {
      case "+":
        return { type: "simple", value: this.buffer.slice(from, to) };
      case "-":
        return { type: "error", value: this.buffer.slice(from, to) };
      case ":":
        return { type: "integer", value: this.integer(from, to) };
      case "*":
        return this.isMinusOne(from, to) ? { type: "nullArray" } : this.aggregate("array", 1, from, to);
      case "~":
        return this.aggregate("set", 1, from, to);
      case ">":
        return this.aggregate("push", 1, from, to);
      case "%":
        return this.aggregate("map", 2, from, to);
      case "|":
        return this.aggregate(undefined, 2, from, to);
      case "_":
        this.shaped(/^$/, "\\r\\n", from, to);
        return { type: "null" };
      case "#":
        return { type: "boolean", value: this.shaped(/^[tf]$/, "t or f", from, to) === "t" };
      case ",":
        return { type: "double", value: this.shaped(doublePattern, "a number", from, to) };
      case "(":
        return { type: "bigNumber", value: this.shaped(/^[+-]?\d+$/, "a whole number", from, to) };
      default:
        throw this.unknownType(from - 1);
    }
  }

  /** The index of the CR that ends the line, or -1 if that has not arrived. */
  private lineEnd(start: number): number {
    const { buffer } = this;
    const stop = Math.min(buffer.length, start + this.limits.lineBytes);
    let index = start;
    for (; index < stop; index++) {
      const byte = buffer.charCodeAt(index);
      if (byte === CR || byte === LF) break;
    }
    if (this.hasLineEndAt(index)) return index;
    if (!typeBytes.includes(buffer.charAt(start))) throw this.unknownType(start);
    if (buffer.charCodeAt(index) === LF)
      throw this.malformed("a line must end in \\r\\n, not a bare \\n", index);
    if (index - start >= this.limits.lineBytes) {
      throw this.overLimit(`a line is longer than the limit of ${this.limits.lineBytes} bytes`, index);
    }
    if (index + 1 < buffer.length) throw this.malformed("\\r must be followed by \\n", index + 1);
    this.needsLineEnd = true;
    this.neededBytes = this.queued.includes("\n") ? 0 : this.limits.lineBytes;
    return -1;
  }

  /** It never reads past the end, after which V8 would take a slow path for every byte. */
  private hasLineEndAt(index: number): boolean {
    const { buffer } = this;
    return (
      index + 1 < buffer.length && buffer.charCodeAt(index) === CR && buffer.charCodeAt(index + 1) === LF
    );
  }

  private sizedString(prefix: string, start: number, headerEnd: number): Reply | undefined {
    if (prefix === "$" && this.isMinusOne(start + 1, headerEnd)) {
      this.position = headerEnd + 2;
      return { type: "nullBulk" };
    }
    const length = this.length(start + 1, headerEnd);
    const end = headerEnd + 2 + length;
    if (this.offsetOf(end) > this.limits.replyBytes) throw this.tooLarge(start + 1);
    const { buffer } = this;
    if (!this.hasLineEndAt(end)) {
      const wrong = buffer.charCodeAt(end) === CR ? end + 1 : end;
      if (wrong < buffer.length) {
        const found = quoteBytes(buffer.slice(end, end + 8));
        throw this.malformed(
          `the length ${length} does not fit: \\r\\n should follow ${plural(length, "byte")}, not ${found}`,
          wrong,
        );
      }
      this.declaredLength = length;
      this.neededBytes = wrong + 1 - start;
      return undefined;
    }
    const value = buffer.slice(headerEnd + 2, end);
    if (prefix === "=" && value[3] !== ":") {
      throw this.malformed('a verbatim string must start with a format such as "txt:"', headerEnd + 2);
    }
    this.position = end + 2;
    if (prefix === "=") return { type: "verbatim", format: value.slice(0, 3), value: value.slice(4) };
    return { type: prefix === "$" ? "bulk" : "bulkError", value };
  }

  private aggregate(type: OpenAggregate["type"], width: number, from: number, to: number): Reply | null {
    const length = this.length(from, to) * width;
    this.itemCount += type ? length : length + 1;
    if (this.itemCount > this.limits.items) {
      throw this.overLimit(`the reply declares more than the limit of ${this.limits.items} items`, from);
    }
    if (length === 0) return type ? { type, items: [] } : null;
    const depth = (this.open?.depth ?? 0) + 1;
    if (depth > this.limits.depth) {
      throw this.overLimit(`the reply is nested deeper than the limit of ${this.limits.depth}`, from - 1);
    }
    this.open = { type, items: [], length, depth, outer: this.open };
    return null;
  }

  private isMinusOne(from: number, to: number): boolean {
    return to - from === 2 && this.buffer[from] === "-" && this.buffer[from + 1] === "1";
  }

  /** The value of a run of digits, or -1 if it is anything else. */
  private digits(from: number, to: number): number {
    let value = from < to ? 0 : -1;
    for (let index = from; index < to; index++) {
      const digit = this.buffer.charCodeAt(index) - 48;
      if (digit < 0 || digit > 9) return -1;
      value = value * 10 + digit;
    }
    return value;
  }

  private length(from: number, to: number): number {
    const length = this.digits(from, to);
    if (length < 0) throw this.misshapen("a length", from, to);
    return length;
  }

  private integer(from: number, to: number): bigint {
    const small = to - from <= 15 ? this.digits(from, to) : -1;
    if (small >= 0) return BigInt(small);
    const value = BigInt(this.shaped(/^[+-]?\d+$/, "a whole number", from, to));
    if (value !== BigInt.asIntN(64, value)) throw this.misshapen("a number that fits 64 bits", from, to);
    return value;
  }

  private shaped(pattern: RegExp, wanted: string, from: number, to: number): Bytes {
    const text = this.buffer.slice(from, to);
    if (!pattern.test(text)) throw this.misshapen(wanted, from, to);
    return text;
  }

  private misshapen(wanted: string, from: number, to: number): MalformedReply {
    const found = formatBytes(this.buffer.slice(from, to));
    return this.malformed(`${wanted} should follow "${this.buffer[from - 1]}", not ${found}`, from);
  }

  private unknownType(index: number): MalformedReply {
    const found = quoteBytes(this.buffer.charAt(index));
    return this.malformed(`a value must start with a type byte such as + - : $ or *, not ${found}`, index);
  }

  private overLimit(message: string, index: number): MalformedReply {
    return new MalformedReply(message, this.offsetOf(index), true);
  }

  private tooLarge(index: number): MalformedReply {
    return this.overLimit(`the reply is larger than the limit of ${this.limits.replyBytes} bytes`, index);
  }

  private offsetOf(index: number): number {
    return this.earlier.length + index - this.replyStart;
  }

  private malformed(message: string, index: number): MalformedReply {
    return new MalformedReply(message, this.offsetOf(index));
  }
}
