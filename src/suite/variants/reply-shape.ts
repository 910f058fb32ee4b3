/** What kind of reply a step expects, as far as that is known before its case runs. */
import { errorCode } from "../../language/matchers/strings.js";
import type { Expectation } from "../../language/values/shape.js";

/** An expectation and all those inside it. */
export function partsOf(tree: unknown): Expectation[] {
  if (typeof tree !== "object" || tree === null) return [];
  const inner = Object.values(tree).flatMap(partsOf);
  return "matcher" in tree ? [tree as Expectation, ...inner] : inner;
}

const shapeByMatcher: Record<string, string> = {
  bulk: "a string",
  hex: "a string",
  matches: "a string",
  simple: "a status",
  integer: "an integer",
  between: "an integer",
  double: "a double",
  near: "a double",
  map: "a map",
  fields: "a map",
  set: "a set",
  pairs: "pairs",
  byProtocol: "a reply that depends on the protocol",
};

const resp3Matchers = ["double", "near", "map", "fields", "set", "pairs", "byProtocol"];

export const differsInResp3 = (expectation: Expectation): boolean =>
  partsOf(expectation).some(({ matcher }) => resp3Matchers.includes(matcher));

function shapeOfArray(items: unknown): string {
  const matchers = partsOf(items).map(({ matcher }) => matcher);
  if (Array.isArray(items) && items.length === 0) return "an empty array";
  if (matchers.includes("nil")) return "an array with a null";
  return matchers.includes("array") ? "nested arrays" : "an array";
}

/** In words, which become part of a variant's name and so must not change. Nothing for a reply that may vary. */
export function shapeOf({ matcher, argument }: Expectation): string | undefined {
  if (matcher === "nil") return argument === "array" ? "the null array" : "null";
  if (matcher === "array" || matcher === "unordered") return shapeOfArray(argument);
  if (matcher === "any") return argument === "bulk" ? shapeByMatcher.bulk : undefined;
  if (matcher === "oneOf") {
    const shapes = new Set(Array.isArray(argument) ? argument.map(shapeOf) : []);
    return shapes.size === 1 ? [...shapes][0] : undefined;
  }
  if (matcher !== "error") return shapeByMatcher[matcher];
  // ERR may be about the count of arguments, which MULTI and scripts refuse in ways of their own.
  const code = typeof argument === "string" ? errorCode(argument) : "ERR";
  return code === "ERR" ? undefined : code;
}
