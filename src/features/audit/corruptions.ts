import { isDeepStrictEqual } from "node:util";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { AggregateReply, Reply } from "../../protocol/resp/reply.js";

/** One way to get a reply wrong. It names a place and not a value, so it also fits the reply of another run. */
export interface Corruption {
  kind: keyof typeof changes | "extra" | "none";
  /** The indexes that lead down to the part that changes. */
  path: number[];
}

/** A corruption of one reply of a case. */
export interface CorruptionTarget extends Corruption {
  /** Finds the reply again in another run: by its step, its connection, and its turn among those two's replies. */
  address: string;
}

/** For a reply that does not come again, such as a scan's last page: its like, early in the step's first reply. */
export const standInFor = ({ address, path, kind }: CorruptionTarget): CorruptionTarget => ({
  kind,
  address: address.replace(/\d+$/, "0"),
  path: path.map((index) => Math.min(index, 1)),
});

/** Of a large reply, so many parts are corrupted, the outer ones first. */
const partLimit = 100;
/** A longer array is more of the same, and slow to match in any order. Only its two ends are corrupted. */
const itemLimit = 40;

const alphabets = ["0123456789", "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** The last letter or digit becomes its neighbour, so that the text keeps its form. */
function nudge(text: Bytes): Bytes {
  for (let at = text.length - 1; at >= 0; at--) {
    const character = text.charAt(at);
    const alphabet = alphabets.find((each) => each.includes(character));
    if (alphabet)
      return `${text.slice(0, at)}${alphabet[alphabet.indexOf(character) ^ 1]}${text.slice(at + 1)}`;
  }
  return `${text}x`;
}

const bulk = (value: Bytes): Reply => ({ type: "bulk", value });

function otherValue(reply: Reply): Reply | undefined {
  switch (reply.type) {
    case "integer":
      return { type: "integer", value: reply.value ^ 1n };
    case "boolean":
      return { type: "boolean", value: !reply.value };
    case "error":
    case "bulkError":
      return { ...reply, value: reply.value.replace(/^[^ ]*/, nudge) };
    case "double":
      return { ...reply, value: /\d$/.test(reply.value) ? nudge(reply.value) : "0" };
    case "nullBulk":
    case "null":
      return bulk("");
    case "nullArray":
      return { type: "array", items: [] };
    case "map":
      return reply.items.length === 0 ? { ...reply, items: [bulk("x"), bulk("x")] } : undefined;
    case "array":
    case "set":
    case "push":
      return reply.items.length === 0 ? { ...reply, items: [bulk("x")] } : undefined;
    default:
      return { ...reply, value: nudge(reply.value) };
  }
}

function otherType(reply: Reply): Reply {
  if ("items" in reply) return { type: reply.type === "array" ? "set" : "array", items: reply.items };
  if (!("value" in reply)) return { type: reply.type === "nullBulk" ? "nullArray" : "nullBulk" };
  if (reply.type !== "bulk") return bulk(String(reply.value));
  return { type: "simple", value: reply.value.slice(0, 1000).replace(/[\r\n]/g, " ") };
}

/** A map loses and moves whole pairs. */
const entrySize = ({ type }: AggregateReply): number => (type === "map" ? 2 : 1);

function rotated(reply: Reply): Reply | undefined {
  if (!("items" in reply)) return undefined;
  const size = entrySize(reply);
  const items = [...reply.items.slice(size), ...reply.items.slice(0, size)];
  return isDeepStrictEqual(items, reply.items) ? undefined : { ...reply, items };
}

/** Each gives nothing for a part that it does not fit. */
const changes = {
  value: otherValue,
  wording: (reply) =>
    reply.type === "error" && reply.value.includes(" ")
      ? { ...reply, value: reply.value.replace(/ .*/s, " something else") }
      : undefined,
  type: otherType,
  order: rotated,
  dropped: (reply) =>
    "items" in reply && reply.items.length > 0
      ? { ...reply, items: reply.items.slice(0, -entrySize(reply)) }
      : undefined,
} satisfies Record<string, (reply: Reply) => Reply | undefined>;

function changedAt(reply: Reply, [index, ...below]: number[], kind: keyof typeof changes): Reply | undefined {
  if (index === undefined) return changes[kind](reply);
  if (!("items" in reply) || !reply.items[index]) return undefined;
  const item = changedAt(reply.items[index], below, kind);
  return item && { ...reply, items: reply.items.with(index, item) };
}

/** What arrives in place of the reply, or nothing if the corruption does not fit it. */
export function corrupt(reply: Reply, { kind, path }: Corruption): Reply[] | undefined {
  if (kind === "none") return [];
  if (kind === "extra") return [reply, reply];
  const changed = changedAt(reply, path, kind);
  return changed && [changed];
}

/** Every corruption that fits the reply. */
export function corruptionsOf(reply: Reply): Corruption[] {
  const parts = [{ part: reply, path: [] as number[] }];
  for (const { part, path } of parts) {
    const items = "items" in part ? part.items : [];
    for (const [index, item] of items.entries()) {
      const isChosen = items.length <= itemLimit || index === 0 || index === items.length - 1;
      if (isChosen && parts.length < partLimit) parts.push({ part: item, path: [...path, index] });
    }
  }
  const kinds = Object.keys(changes) as (keyof typeof changes)[];
  return [
    ...parts.flatMap(({ part, path }) =>
      kinds.flatMap((kind) => (changes[kind](part) ? { kind, path } : [])),
    ),
    { kind: "extra", path: [] },
    { kind: "none", path: [] },
  ];
}
