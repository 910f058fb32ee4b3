import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatBytes, pairsOf } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import * as shape from "../values/shape.js";
import { itemsOf } from "./arrays.js";
import { allDefined, defineMatcher, inside, type Judge, type Mismatch } from "./matcher.js";

type Entries = [Bytes, shape.Expectation][];

const mapType = ({ protocol }: Judge): "map" | "array" => (protocol === 3 ? "map" : "array");

const mapName = ({ protocol }: Judge): string =>
  protocol === 3 ? "a map" : "a flat array of names and values";

const keysOf = (wanted: Entries): string => wanted.map(([key]) => formatBytes(key)).join(", ");

const valuesAt = (key: Bytes, reply: Reply | undefined): Reply[] =>
  pairsOf(itemsOf(reply)).flatMap(([name, value]) =>
    name.type === "bulk" && name.value === key ? [value] : [],
  );

function matchEntries(wanted: Entries, reply: Reply, judge: Judge): boolean | Mismatch {
  if (reply.type !== mapType(judge) || itemsOf(reply).length % 2 === 1) return false;
  for (const [key, expectation] of wanted) {
    const [value, again] = valuesAt(key, reply);
    if (!value || again) return false;
    const mismatch = judge.match(expectation, value);
    if (mismatch) return inside(`the value of ${formatBytes(key)}`, mismatch);
  }
  return true;
}

export const map = defineMatcher({
  summary: "Exactly these names and values, in any order: a flat array, or in RESP3 a map.",
  example: "{ name: pear, size: { any: bulk } }",
  shape: shape.record(shape.expectation),
  expected: (wanted, judge) => (wanted.length === 0 ? "" : `${mapName(judge)} with just ${keysOf(wanted)}`),
  match: (wanted, reply, judge) =>
    itemsOf(reply).length === 2 * wanted.length && matchEntries(wanted, reply, judge),
  sample(wanted, judge, received) {
    const order = pairsOf(itemsOf(received)).map(([name]) => (name.type === "bulk" ? name.value : ""));
    const rank = (key: Bytes): number => (order.includes(key) ? order.indexOf(key) : order.length);
    const items = allDefined(
      wanted
        .toSorted(([a], [b]) => rank(a) - rank(b))
        .flatMap(([value, expectation]): (Reply | undefined)[] => [
          { type: "bulk", value },
          judge.sample(expectation, valuesAt(value, received)[0]),
        ]),
    );
    return items && { type: mapType(judge), items };
  },
});

export const fields = defineMatcher({
  summary: "As `map`, but other names may be there too.",
  example: "{ proto: 3 }",
  shape: shape.record(shape.expectation),
  expected: (wanted, judge) => `${mapName(judge)} that includes ${keysOf(wanted)}`,
  match: matchEntries,
});

export const inTwos = defineMatcher({
  summary:
    "A flat array whose items, taken two by two as arrays, match this. It suits pairs that a variable holds.",
  example: "{ unordered: [[a, b], [c, d]] }",
  shape: shape.expectation,
  expected: (wanted, judge) => `a flat array that, taken two by two, is ${judge.describe(wanted)}`,
  match(wanted, reply, judge) {
    if (reply.type !== "array" || reply.items.length % 2 === 1) return false;
    const items = pairsOf(reply.items).map((pair): Reply => ({ type: "array", items: pair }));
    const mismatch = judge.match(wanted, { type: "array", items });
    return !mismatch || inside("its pairs", mismatch);
  },
});
