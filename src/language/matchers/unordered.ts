import { describeReply, shownItems } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import { groupBy } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import * as shape from "../values/shape.js";
import { itemsOf, listItems, sampleArray } from "./arrays.js";
import { defineMatcher, type Judge, type Mismatch } from "./matcher.js";

type Owners = (shape.Expectation | undefined)[];

/** Whether it accepts only one bulk string, or one array of such. */
const hasOneSpelling = ({ matcher, argument }: shape.Expectation): boolean =>
  matcher === "array"
    ? (argument as shape.Expectation[]).every(hasOneSpelling)
    : matcher === "bulk" && typeof argument === "string";

const firstTextWanted = (wanted: shape.Expectation | undefined): unknown =>
  Array.isArray(wanted?.argument) ? firstTextWanted(wanted.argument[0]) : wanted?.argument;

const firstTextOf = (reply: Reply | undefined): unknown =>
  reply?.type === "bulk" ? reply.value : reply && firstTextOf(itemsOf(reply)[0]);

/** Tries an item only on the expectations that begin as it does. With one spelling each, no choice can be a bad one. */
function assignByFirstText(wanted: shape.Expectation[], items: Reply[], judge: Judge): Owners {
  const free = groupBy(wanted, firstTextWanted);
  return items.map((item) => {
    const alike = free.get(firstTextOf(item)) ?? [];
    const at = alike.findLastIndex((expectation) => !judge.match(expectation, item));
    return at === alike.length - 1 ? alike.pop() : at < 0 ? undefined : alike.splice(at, 1)[0];
  });
}

/**
 * Gives each item an expectation of its own, for as many as can be. An earlier choice is taken back if that makes room,
 * so a loose matcher cannot use up the only item that an exact one accepts.
 */
function assign(wanted: shape.Expectation[], items: Reply[], judge: Judge): Owners {
  if (!judge.legacy && wanted.every(hasOneSpelling)) return assignByFirstText(wanted, items, judge);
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
