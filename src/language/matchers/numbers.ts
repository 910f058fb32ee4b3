import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Reply } from "../../protocol/resp/reply.js";
import * as shape from "../values/shape.js";
import { parseNumber } from "../values/value.js";
import { defineMatcher, type Judge } from "./matcher.js";

export const integer = defineMatcher({
  summary: "An integer reply, for a number that comes from a variable.",
  example: "$(n + 1)",
  shape: shape.integer,
  match: (digits, reply) => reply.type === "integer" && reply.value === BigInt(digits),
  sample: (digits) => ({ type: "integer", value: BigInt(digits) }),
});

export const between = defineMatcher({
  summary: "An integer reply within two bounds, both included.",
  example: "[1, 500]",
  shape: shape.tuple(shape.integer, shape.integer),
  problem: ([min, max]) => (BigInt(min) > BigInt(max) ? "put the smaller bound first" : undefined),
  expected: ([min, max]) => `an integer from ${min} to ${max}`,
  match: ([min, max], reply) =>
    reply.type === "integer" && reply.value >= BigInt(min) && reply.value <= BigInt(max),
});

const doubleType = ({ protocol }: Judge): "double" | "bulk" => (protocol === 3 ? "double" : "bulk");

function digitsOf(reply: Reply, judge: Judge): Bytes {
  const fits = reply.type === doubleType(judge) || (judge.legacy && reply.type === "simple");
  return fits && "value" in reply ? String(reply.value) : "";
}

export const near = defineMatcher({
  summary: "A number in any notation, within a tolerance: a bulk string, or in RESP3 a double.",
  example: "[8.2, 1e-10]",
  shape: shape.tuple(shape.number, shape.number),
  expected: ([target, tolerance], { protocol }) =>
    `${protocol === 3 ? "a double" : "a bulk string"} with the number ${target}${tolerance ? ` ± ${tolerance}` : ""}`,
  match: ([target, tolerance], reply, judge) =>
    Math.abs(parseNumber(digitsOf(reply, judge)) - target) <= tolerance,
  sample: ([target], judge) => ({ type: doubleType(judge), value: String(target) }),
});

export const double = defineMatcher({
  summary:
    "A bulk string, or in RESP3 a double. A whole number must be written as here; " +
    "any other may have more digits, as Redis versions differ in that.",
  example: "1.5",
  shape: shape.text,
  match(written, reply, judge) {
    const digits = digitsOf(reply, judge);
    const isPadded = /\.\d*0$/.test(digits);
    return (
      digits === written ||
      (/[.e]/.test(written) && !isPadded && parseNumber(digits) === parseNumber(written))
    );
  },
  sample: (value, judge) => ({ type: doubleType(judge), value }),
});
