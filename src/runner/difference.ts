import { type Bytes, escapeBytes } from "../protocol/resp/bytes.js";
import { encodeReply } from "../protocol/resp/encode.js";
import { describeType } from "../protocol/resp/format.js";
import type { Reply } from "../protocol/resp/reply.js";
import type { Failure } from "../results/results.js";

const shownBefore = 20;
const shownBytes = 44;

/** The bytes near an offset, made printable, and the column at which that offset then stands. */
export function showAround(bytes: Bytes, offset: number): { text: string; column: number } {
  const from = offset < shownBytes - 8 ? 0 : offset - shownBefore;
  const before = `${from > 0 ? "…" : ""}${escapeBytes(bytes.slice(from, offset))}`;
  const after = `${escapeBytes(bytes.slice(offset, from + shownBytes))}${bytes.length > from + shownBytes ? "…" : ""}`;
  return { text: before + after, column: before.length };
}

export type Sides = Pick<Failure, "expected" | "received" | "difference">;

/** Two replies as they stand on the wire, with the first byte at which they differ. */
export function compareBytes(expected: Reply, received: Reply, raw: Bytes): Sides {
  const wanted = encodeReply(expected);
  let offset = 0;
  while (offset < raw.length && wanted[offset] === raw[offset]) offset++;
  const { text, column } = showAround(raw, offset);
  return {
    expected: { bytes: showAround(wanted, offset).text, description: describeType(expected) },
    received: { bytes: text, description: describeType(received) },
    difference: { offset, column },
  };
}
