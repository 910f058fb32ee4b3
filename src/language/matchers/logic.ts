import { typeNames } from "../../protocol/resp/reply.js";
import * as shape from "../values/shape.js";
import { defineMatcher, type Judge, type Matcher } from "./matcher.js";

const notEmpty = (choices: shape.Expectation[]): string | undefined =>
  choices.length === 0 ? "give at least one expectation" : undefined;

export const oneOf = defineMatcher({
  summary: "Any of these.",
  example: "[+OK, null]",
  shape: shape.expectations,
  problem: notEmpty,
  expected: (choices, judge) => choices.map((choice) => judge.describe(choice)).join(" or "),
  match: (choices, reply, judge) => choices.some((choice) => !judge.match(choice, reply)),
});

export const allOf = defineMatcher({
  summary: "All of these at once.",
  example: "[{ length: 2 }, { subsetOf: [a, b, c] }]",
  shape: shape.expectations,
  problem: notEmpty,
  expected: (parts, judge) => parts.map((part) => judge.describe(part)).join(" and "),
  match: (parts, reply, judge) => parts.map((part) => judge.match(part, reply)).find(Boolean) ?? true,
});

export const not = defineMatcher({
  summary: "Anything else, but for an error.",
  example: "$first",
  shape: shape.expectation,
  expected: (other, judge) => `something other than ${judge.describe(other)}`,
  match: (other, reply, judge) => reply.type !== "error" && judge.match(other, reply) !== undefined,
});

export const any = defineMatcher({
  summary:
    "Any reply of a type. `reply` is all but an error; in RESP2 `map` is an array and `double` a bulk string.",
  example: "integer",
  shape: shape.choice("reply", "bulk", "simple", "integer", "double", "array", "map", "error"),
  expected: (type) => (type === "reply" ? "a reply other than an error" : `any ${typeNames[type]}`),
  match(type, reply, { protocol, legacy }) {
    if (type === "reply") return reply.type !== "error" && reply.type !== "bulkError";
    if (legacy && [type, reply.type].every((each) => each === "bulk" || each === "simple")) return true;
    if (type === "double" && protocol === 2) return reply.type === "bulk";
    return reply.type === (type === "map" && protocol === 2 ? "array" : type);
  },
});

function switchedBy(takesSecond: (judge: Judge) => boolean, summary: string, example: string): Matcher {
  const chosen = (
    [first, second]: [shape.Expectation, shape.Expectation],
    judge: Judge,
  ): shape.Expectation => (takesSecond(judge) ? second : first);
  return defineMatcher({
    summary,
    example,
    shape: shape.tuple(shape.expectation, shape.expectation),
    expected: (both, judge) => judge.describe(chosen(both, judge)),
    match: (both, reply, judge) => judge.match(chosen(both, judge), reply) ?? true,
    sample: (both, judge, received) => judge.sample(chosen(both, judge), received),
  });
}

export const byProtocol = switchedBy(
  ({ protocol }) => protocol === 3,
  "The first in RESP2, the second in RESP3.",
  "[[[s, []]], { map: { s: [] } }]",
);

export const byDialect = switchedBy(
  ({ legacy }) => legacy,
  "The first, or with `--dialect legacy` the second.",
  "[{ length: 40 }, { any: bulk }]",
);
