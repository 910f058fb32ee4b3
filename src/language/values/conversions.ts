import { type Expression, evaluateAs, type LookUp } from "./expression.js";
import { unhex } from "./functions.js";
import type { Expectation, Moment, ScalarKind } from "./shape.js";
import {
  asCount,
  asInteger,
  asList,
  asMilliseconds,
  asNumber,
  asPattern,
  asText,
  flatten,
  sizeLimits,
  type Value,
  ValueError,
} from "./value.js";

/** A value that stands for a reply is a bulk string, or an array of them. */
const expectationOf = (value: Value): Expectation =>
  typeof value === "string"
    ? { matcher: "bulk", argument: value }
    : { matcher: "array", argument: value.map(expectationOf) };

function asCommand(value: Value): string[] {
  const words = flatten(value);
  if (words.length === 0) throw new ValueError("the command is empty");
  return words;
}

function asMoment(value: Value): Moment {
  const [, mark, after = "0ms"] = /^([a-zA-Z_]\w*)(?: *\+ *(.*))?$/.exec(asText(value)) ?? [];
  return { mark, afterMs: asMilliseconds(mark ? after : value) };
}

/** Turns a value into what a step or matcher takes: at load if it has no variables, or else when the step runs. */
const conversions = {
  text: asText,
  value: (value) => value,
  values: asList,
  words: flatten,
  command: asCommand,
  number: asNumber,
  count: (value) => asCount(value, sizeLimits.items),
  integer: (value) => String(asInteger(value)),
  duration: asMilliseconds,
  moment: asMoment,
  pattern: (value) => asPattern(value).source,
  hex: unhex,
  expectation: expectationOf,
  expectations: (value) => asList(value).map(expectationOf),
} satisfies Record<ScalarKind, (value: Value) => unknown>;

/** Holds the place, in a loaded case, of something that has variables. */
export interface Deferred {
  deferred: ScalarKind;
  expression: Expression;
}

export const convert = ({ deferred, expression }: Deferred, lookUp: LookUp): unknown =>
  evaluateAs<unknown>(expression, lookUp, conversions[deferred]);

/** A copy of part of a loaded case, with all that was deferred in its place. */
export function resolve(tree: unknown, lookUp: LookUp): unknown {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((item) => resolve(item, lookUp));
  if ("deferred" in tree) return convert(tree as Deferred, lookUp);
  const copy: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(tree)) copy[key] = resolve(item, lookUp);
  return copy;
}
