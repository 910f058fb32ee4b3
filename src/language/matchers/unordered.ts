import { describeReply, shownItems } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import { plural } from "../../util/format.js";
import * as shape from "../values/shape.js";
import { itemsOf, listItems, sampleArray } from "./arrays.js";
import { allDefined, defineMatcher, type Judge, type Mismatch } from "./matcher.js";

type Owners = (shape.Expectation | undefined)[];

/** The same text for a bulk string or an array of them, and for an expectation that accepts only that. */
function keyOf(part: shape.Expectation | Reply): string | undefined {
  const type = "matcher" in part ? part.matcher : part.type;
  const content = "matcher" in part ? part.argument : "value" in part ? part.value : itemsOf(part);
  if (type === "bulk" && typeof content === "string") return content;
  const keys = type === "array" ? allDefined((content as (typeof part)[]).map(keyOf)) : undefined;
  // No byte is one of these characters.
  return keys && `⟨${keys.length}·${keys.join("·")}⟩`;
}

/** Takes linear time, but works only where each expectation has one spelling. */
function assignByKey(wanted: shape.Expectation[], items: Reply[]): Owners | undefined {
  const lastFree = new Map<string | undefined, number>();
  const earlierAlike: number[] = [];
  for (const expectation of wanted) {
    const key = keyOf(expectation);
    if (key === undefined) return undefined;
    lastFree.set(key, earlierAlike.push(lastFree.get(key) ?? -1) - 1);
  }
  return items.map((item) => {
    const key = keyOf(item);
    const at = lastFree.get(key) ?? -1;
    if (at < 0) return undefined;
    lastFree.set(key, earlierAlike[at] ?? -1);
    return wanted[at];
  });
}

/**
 * Gives each item an expectation of its own, for as many as can be. An earlier choice is taken back if that makes room,
 * so a loose matcher cannot use up the only item that an exact one accepts.
 */
function assign(wanted: shape.Expectation[], items: Reply[], judge: Judge): Owners {
  const byKey = !judge.legacy && assignByKey(wanted, items);
  if (byKey) return byKey;
  const owners: Owners = items.map(() => undefined);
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

function unplaced(wanted: shape.Expectation[], owners: Owners): shape.Expectation[] {
  const placed = new Set(owners);
  return wanted.filter((expectation) => !placed.has(expectation));
}

/** A long array is cut short when shown, so this names an item that is missing and one that is too many. */
function difference(wanted: shape.Expectation[], items: Reply[], judge: Judge): Mismatch | false {
  if (wanted.length <= shownItems) return false;
  const owners = assign(wanted, items.slice(0, 2 * wanted.length), judge);
  const [missing] = unplaced(wanted, owners);
  const extra = items[owners.indexOf(undefined)];
  const faults = [
    missing && `lacks ${judge.describe(missing)}`,
    extra && `has ${describeReply(extra)} too many`,
  ].filter(Boolean);
  return {
    path: [],
    received: `an array of ${plural(items.length, "item")} that ${faults.join(" and ")}`,
    expected: `one of ${plural(wanted.length, "item")} in any order`,
  };
}

export const unordered = defineMatcher({
  summary: "An array of exactly these items, in any order.",
  example: "[a, b, c]",
  shape: shape.expectations,
  expected: (wanted, judge) =>
    wanted.length < 2 ? "" : `the array ${listItems(wanted, judge)} in any order`,
  match: (wanted, reply, judge) =>
    reply.type === "array" &&
    ((reply.items.length === wanted.length && countPlaced(wanted, reply.items, judge) === wanted.length) ||
      difference(wanted, reply.items, judge)),
  sample(wanted, judge, received) {
    const owners = assign(wanted, itemsOf(received).slice(0, wanted.length), judge);
    const left = unplaced(wanted, owners).reverse();
    const likeReceived = owners.flatMap((owner) => owner ?? left.pop() ?? []);
    return sampleArray([...likeReceived, ...left.reverse()], judge, received);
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
