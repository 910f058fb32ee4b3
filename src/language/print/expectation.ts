import { encodeReply } from "../../protocol/resp/encode.js";
import { pairsOf } from "../../protocol/resp/format.js";
import type { Protocol, Reply } from "../../protocol/resp/reply.js";
import { createJudge } from "../matchers/judge.js";
import type { Expectation } from "../values/shape.js";

/**
 * Turns a reply of the reference into what it allows the candidate's to be. The result is
 * an expectation of the stage language, so a finding and its stage file cannot disagree.
 */
export type Reading = (reply: Reply) => Expectation;

export const expect = (matcher: string, argument: unknown): Expectation => ({ matcher, argument });

const judges = {
  2: createJudge({ protocol: 2, errors: "code", legacy: false }),
  3: createJudge({ protocol: 3, errors: "code", legacy: false }),
};

export const fits = (expectation: Expectation, reply: Reply, protocol: Protocol): boolean =>
  judges[protocol].match(expectation, reply) === undefined;

const sameBytes: Reading = (reply) => expect("wire", encodeReply(reply));

/** The same reply, but for the wording of errors and the order within RESP3 sets and maps. */
export function same(reply: Reply): Expectation {
  switch (reply.type) {
    case "bulk":
    case "simple":
    case "error":
    case "double":
      return expect(reply.type, reply.value);
    case "integer":
      return expect("integer", `${reply.value}`);
    case "null":
    case "nullBulk":
      return expect("nil", "bulk");
    case "nullArray":
      return expect("nil", "array");
    case "array":
    case "set":
      return each(same)(reply);
    case "map":
      return pairsInAnyOrder(reply);
    default:
      return sameBytes(reply);
  }
}

/** Reads the items of an array or set by their places. */
export const items =
  (readingAt: (index: number) => Reading): Reading =>
  (reply) => {
    if (reply.type !== "array" && reply.type !== "set") return same(reply);
    const array = expect(
      "array",
      reply.items.map((item, index) => readingAt(index)(item)),
    );
    return reply.type === "set" ? expect("set", array) : array;
  };

export const each = (read: Reading): Reading => items(() => read);

export const itemAt = (place: number, read: Reading): Reading =>
  items((index) => (index === place ? read : same));

export const inAnyOrder: Reading = (reply) =>
  reply.type === "array" && reply.items.length > 1 ? expect("unordered", reply.items.map(same)) : same(reply);

/** Reads the values of a map, or of the flat array that stands for one in RESP2, by their names. */
export const fields =
  (readings: Record<string, Reading>): Reading =>
  (reply) => {
    if (!("items" in reply)) return same(reply);
    const entries = new Map<string, Expectation>();
    for (const [key, value] of pairsOf(reply.items)) {
      if (key.type !== "bulk") continue;
      const read = Object.hasOwn(readings, key.value) ? (readings[key.value] as Reading) : same;
      entries.set(key.value, read(value));
    }
    // Not every map goes by names: XREAD repeats a stream that is asked for twice, and a script may use any key.
    return 2 * entries.size === reply.items.length ? expect("map", [...entries]) : sameBytes(reply);
  };

export const pairsInAnyOrder: Reading = fields({});

/** Any value of the same wire type. */
export const sameType: Reading = (reply) =>
  ["bulk", "integer", "double", "array", "map"].includes(reply.type)
    ? expect("any", reply.type)
    : same(reply);

/** The same wire types and lengths at every level, whatever the values. */
export const sameShape: Reading = (reply) => ("items" in reply ? each(sameShape) : sameType)(reply);

/** Reads a positive integer as a range. Zero and below are codes, such as -1 for no TTL. */
export const positive =
  (range: (value: bigint) => [bigint, bigint]): Reading =>
  (reply) => {
    if (reply.type !== "integer" || reply.value <= 0n) return same(reply);
    const [min, max] = range(reply.value);
    return min === max ? same(reply) : expect("between", [`${min}`, `${max}`]);
  };
