import { describeReply, formatReply, shownItems } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import { plural, truncate } from "../../util/format.js";
import * as shape from "../values/shape.js";
import { allDefined, defineMatcher, inside, type Judge, type Mismatch } from "./matcher.js";

export const itemsOf = (reply: Reply | undefined): Reply[] => (reply && "items" in reply ? reply.items : []);

function firstMismatch(wanted: shape.Expectation[], items: Reply[], judge: Judge): Mismatch | undefined {
  for (const [index, expectation] of wanted.entries()) {
    const item = items[index];
    const mismatch = item && judge.match(expectation, item);
    if (mismatch) return inside(`item ${index + 1}`, mismatch);
  }
  return undefined;
}

export function sampleArray(wanted: shape.Expectation[], judge: Judge, received?: Reply): Reply | undefined {
  const items = allDefined(wanted.map((expectation, at) => judge.sample(expectation, itemsOf(received)[at])));
  return items && { type: "array", items };
}

/** Expected items as `[a, b]`, with words for those that have no one spelling. */
export function listItems(wanted: shape.Expectation[], judge: Judge): string {
  const shown = wanted.slice(0, shownItems).map((expectation) => {
    const sample = judge.sample(expectation);
    return sample ? formatReply(sample) : `<${judge.describe(expectation)}>`;
  });
  return truncate(`[${shown.join(", ")}${wanted.length > shown.length ? ", …" : ""}]`);
}

/** Both sides of a long array are cut short when shown, and would look alike. This says where they part. */
function otherLength(wanted: shape.Expectation[], items: Reply[], judge: Judge): Mismatch | false {
  if (Math.max(wanted.length, items.length) <= shownItems) return false;
  const first = firstMismatch(wanted, items, judge);
  const detail = first ? `, with ${first.received} as ${first.path.toReversed().join(" of ")}` : "";
  return {
    path: [],
    received: `an array of ${plural(items.length, "item")}${detail}`,
    expected: `one of ${plural(wanted.length, "item")}${first ? `, with ${first.expected} there,` : ""}`,
  };
}

export const array = defineMatcher({
  summary: "An array of these items, in order. A plain list says the same.",
  example: "[a, 1]",
  shape: shape.expectations,
  expected: (wanted, judge) => (wanted.length === 0 ? "" : `the array ${listItems(wanted, judge)}`),
  match: (wanted, reply, judge) =>
    reply.type === "array" &&
    (reply.items.length === wanted.length
      ? (firstMismatch(wanted, reply.items, judge) ?? true)
      : otherLength(wanted, reply.items, judge)),
  sample: sampleArray,
});

export const begins = defineMatcher({
  summary: "An array whose first items are these.",
  example: "[flags, { any: array }]",
  shape: shape.expectations,
  expected: (wanted, judge) => `an array that begins ${listItems(wanted, judge)}`,
  match: (wanted, reply, judge) =>
    reply.type === "array" &&
    reply.items.length >= wanted.length &&
    (firstMismatch(wanted, reply.items, judge) ?? true),
});

export const every = defineMatcher({
  summary: "An array whose items all match.",
  example: "{ any: bulk }",
  shape: shape.expectation,
  expected: (wanted, judge) => `an array in which each item is ${judge.describe(wanted)}`,
  match: (wanted, reply, judge) =>
    reply.type === "array" &&
    (firstMismatch(Array(reply.items.length).fill(wanted), reply.items, judge) ?? true),
});

export const length = defineMatcher({
  summary: "An array with so many items, or a bulk string with so many bytes.",
  example: "{ between: [1, 3] }",
  shape: shape.expectation,
  expected: (wanted, judge) =>
    `a reply whose length is ${judge.describe(wanted).replace("the integer ", "")}`,
  match(wanted, reply, judge) {
    if (reply.type !== "array" && reply.type !== "bulk") return false;
    const size = reply.type === "bulk" ? reply.value.length : itemsOf(reply).length;
    if (!judge.match(wanted, { type: "integer", value: BigInt(size) })) return true;
    const received = `${describeReply(reply)} of ${plural(size, reply.type === "bulk" ? "byte" : "item")}`;
    return { path: [], received, expected: judge.describe({ matcher: "length", argument: wanted }) };
  },
});

function asPairs(rows: shape.Expectation[][], { protocol }: Judge): shape.Expectation {
  const items = protocol === 3 ? rows.map((argument) => ({ matcher: "array", argument })) : rows.flat();
  return { matcher: "array", argument: items };
}

export const pairs = defineMatcher({
  summary: "Pairs in order: one flat array, or in RESP3 an array of arrays.",
  example: "[[a, { double: 1 }], [b, { double: 2 }]]",
  shape: shape.list(shape.expectations),
  expected: (rows, judge) => judge.describe(asPairs(rows, judge)),
  match: (rows, reply, judge) => judge.match(asPairs(rows, judge), reply) ?? true,
  sample: (rows, judge, received) => judge.sample(asPairs(rows, judge), received),
});
