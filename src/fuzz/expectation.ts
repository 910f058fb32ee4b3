import type { Bytes } from "../resp/bytes.js";
import { pairsOf } from "../resp/format.js";
import type { AggregateReply, Reply } from "../resp/reply.js";

/** What the reference's reply allows the candidate's to be. Each kind is a matcher of the stage language. */
export type Expectation =
  | { kind: "exact"; reply: Exclude<Reply, AggregateReply> }
  | { kind: "error"; code: Bytes }
  | { kind: "between"; min: bigint; max: bigint }
  | { kind: "any"; type: Reply["type"] }
  | { kind: "matches"; pattern: string }
  | { kind: "ordered" | "unordered"; type: AggregateReply["type"]; items: Expectation[] }
  | { kind: "pairs"; type: AggregateReply["type"]; pairs: [Expectation, Expectation][] }
  | { kind: "oneOf"; choices: Expectation[] };

/** Turns a reply of the reference into an expectation. */
export type Reading = (reply: Reply) => Expectation;

export const errorCode = (message: Bytes): Bytes => message.split(" ", 1)[0] ?? "";

/** The same reply, but for the wording of errors and the order within RESP3 sets and maps. */
export function same(reply: Reply): Expectation {
  if (reply.type === "error") return { kind: "error", code: errorCode(reply.value) };
  if (reply.type === "map") return pairsInAnyOrder(reply);
  if (!("items" in reply)) return { kind: "exact", reply };
  return {
    kind: reply.type === "set" ? "unordered" : "ordered",
    type: reply.type,
    items: reply.items.map(same),
  };
}

export const inAnyOrder: Reading = (reply) =>
  "items" in reply ? { kind: "unordered", type: reply.type, items: reply.items.map(same) } : same(reply);

/** Reads the values of a map, or of the flat array that stands for one, by their names. */
export const fields =
  (readings: Record<string, Reading>): Reading =>
  (reply) => {
    if (!("items" in reply)) return same(reply);
    const pairs = pairsOf(reply.items).map(([key, value]): [Expectation, Expectation] => {
      const read =
        key.type === "bulk" && Object.hasOwn(readings, key.value) ? readings[key.value] : undefined;
      return [same(key), (read ?? same)(value)];
    });
    return { kind: "pairs", type: reply.type, pairs };
  };

export const pairsInAnyOrder: Reading = fields({});

/** Reads the items of an array by their places. */
export const items =
  (readingAt: (index: number) => Reading): Reading =>
  (reply) =>
    reply.type === "array"
      ? { kind: "ordered", type: "array", items: reply.items.map((item, index) => readingAt(index)(item)) }
      : same(reply);

export const each = (read: Reading): Reading => items(() => read);

export const itemAt = (place: number, read: Reading): Reading =>
  items((index) => (index === place ? read : same));

/** Any value of the same wire type. */
export const sameType: Reading = (reply) =>
  reply.type === "error" || !("value" in reply || "items" in reply)
    ? same(reply)
    : { kind: "any", type: reply.type };

/** The same wire types and lengths at every level, whatever the values. */
export const sameShape: Reading = (reply) =>
  "items" in reply
    ? { kind: "ordered", type: reply.type, items: reply.items.map(sameShape) }
    : sameType(reply);

/** Reads a positive integer as a range. Zero and below are codes, such as -1 for no TTL. */
export const positive =
  (range: (value: bigint) => [bigint, bigint]): Reading =>
  (reply) => {
    if (reply.type !== "integer" || reply.value <= 0n) return same(reply);
    const [min, max] = range(reply.value);
    return min === max ? same(reply) : { kind: "between", min, max };
  };
