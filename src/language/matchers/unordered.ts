import { describeReply } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import * as shape from "../values/shape.js";
import { itemsOf, listItems, sampleArray } from "./arrays.js";
import { defineMatcher, type Judge } from "./matcher.js";

/**
 * Gives each item an expectation of its own, for as many as can be. An earlier choice is taken back if that makes room,
 * so a loose matcher cannot use up the only item that an exact one accepts.
 */
function assign(
  wanted: shape.Expectation[],
  items: Reply[],
  judge: Judge,
): (shape.Expectation | undefined)[] {
  const owners: (shape.Expectation | undefined)[] = items.map(() => undefined);
  function place(expectation: shape.Expectation, tried: Set<number>): boolean {
    const fits = (item: Reply): boolean => !judge.match(expectation, item);
    let index = items.findIndex((item, at) => !owners[at] && fits(item));
    if (index < 0) {
      index = items.findIndex((item, at) => {
        const owner = owners[at];
        return owner !== undefined && !tried.has(at) && fits(item) && place(owner, tried.add(at));
      });
    }
    if (index >= 0) owners[index] = expectation;
    return index >= 0;
  }
  for (const expectation of wanted) place(expectation, new Set());
  return owners;
}

const countPlaced = (wanted: shape.Expectation[], items: Reply[], judge: Judge): number =>
  assign(wanted, items, judge).filter(Boolean).length;

export const unordered = defineMatcher({
  summary: "An array of exactly these items, in any order.",
  example: "[a, b, c]",
  shape: shape.expectations,
  expected: (wanted, judge) =>
    wanted.length < 2 ? "" : `the array ${listItems(wanted, judge)} in any order`,
  match: (wanted, reply, judge) =>
    reply.type === "array" &&
    reply.items.length === wanted.length &&
    countPlaced(wanted, reply.items, judge) === wanted.length,
  sample(wanted, judge, received) {
    const owners = assign(wanted, itemsOf(received).slice(0, wanted.length), judge);
    const left = wanted.filter((expectation) => !owners.includes(expectation));
    const likeReceived = owners.flatMap((owner) => owner ?? left.splice(0, 1));
    return sampleArray([...likeReceived, ...left], judge, received);
  },
});

export const contains = defineMatcher({
  summary: "An array that has these items, among any others.",
  example: "[nopass]",
  shape: shape.expectations,
  expected: (wanted, judge) => `an array that includes ${listItems(wanted, judge)}`,
  match: (wanted, reply, judge) =>
    reply.type === "array" && countPlaced(wanted, reply.items, judge) === wanted.length,
});

export const subsetOf = defineMatcher({
  summary: "An array of some of these items, each at most once.",
  example: "[a, b, c]",
  shape: shape.expectations,
  match(wanted, reply, judge) {
    if (reply.type !== "array" || reply.items.length > wanted.length) return false;
    const extra = reply.items[assign(wanted, reply.items, judge).indexOf(undefined)];
    if (!extra) return true;
    const received = `${describeReply(reply)}, with ${describeReply(extra)} too many`;
    return { path: [], received, expected: judge.describe({ matcher: "subsetOf", argument: wanted }) };
  },
  expected: (wanted, judge) => `an array of distinct items from ${listItems(wanted, judge)}`,
});
