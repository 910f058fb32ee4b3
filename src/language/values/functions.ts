import { type Bytes, fromBuffer, toBuffer } from "../../protocol/resp/bytes.js";
import { formatBytes } from "../../protocol/resp/format.js";
import { createHash } from "../../util/digest.js";
import { cellCentre, distanceMetres, geohash } from "./geo.js";
import { infoFields } from "./info.js";
import { search } from "./pattern.js";
import { keySlot } from "./slot.js";
import {
  asCount,
  asInteger,
  asList,
  asNumber,
  asPattern,
  asText,
  flatten,
  sizeLimits,
  type Value,
  ValueError,
} from "./value.js";

interface PureFunction {
  /** A last parameter of `...` allows any number. */
  parameters: string[];
  summary: string;
  call(...values: Value[]): Value | number | bigint;
}

const define = (parameters: string, summary: string, call: PureFunction["call"]): PureFunction => ({
  parameters: parameters.split(", "),
  summary,
  call,
});

const digest = (algorithm: string, text: Value): Bytes =>
  createHash(algorithm)
    .update(toBuffer(asText(text)))
    .digest("hex");

function found<Item>(item: Item | undefined, problem: string): Item {
  if (item === undefined) throw new ValueError(problem);
  return item;
}

function range(list: Value, first: Value, last: Value): Value {
  const end = asNumber(last) + 1;
  return list.slice(asNumber(first), end === 0 ? undefined : end);
}

function sequence(first: Value, last: Value): Value {
  const from = Number(asInteger(first));
  const count = asCount(String(Math.max(0, Number(asInteger(last)) - from + 1)), sizeLimits.items);
  const numbers: Value[] = [];
  for (let at = 0; at < count; at++) numbers.push(String(from + at));
  return numbers;
}

function filler(template: Value): (item: Bytes) => Value {
  if (typeof template !== "string") {
    const fillers = template.map(filler);
    return (item) => fillers.map((fill) => fill(item));
  }
  const [head = "", ...rest] = template.split("@");
  return (item) => rest.reduce((text, piece) => text + item + piece, head);
}

function expand(template: Value, list: Value): Value {
  const items = asList(list).map(asText);
  const texts = flatten(template);
  const itemBytes = items.reduce((sum, { length }) => sum + length, 0);
  const whole = texts.join("");
  const bytes = whole.length * items.length + (whole.split("@").length - 1) * itemBytes;
  if (bytes + texts.length * items.length > sizeLimits.bytes) throw new ValueError("the result is too large");
  return items.map(filler(template));
}

export function unhex(digits: Value): Bytes {
  const compact = asText(digits).replace(/\s/g, "");
  if (compact.length % 2 === 1 || /[^0-9a-f]/i.test(compact)) {
    throw new ValueError(`${formatBytes(compact)} is not pairs of hex digits`);
  }
  return fromBuffer(Buffer.from(compact, "hex"));
}

export const functions: Record<string, PureFunction> = {
  length: define("value", "The items of a list, or the bytes of a text.", (value) => value.length),
  at: define("list, index", "One item, from 0. Negative counts from the end.", (list, index) =>
    found(asList(list).at(asNumber(index)), `the list has no item ${index}`),
  ),
  range: define(
    "list, first, last",
    "A slice of a list or a text, with both ends included, as LRANGE takes them.",
    range,
  ),
  list: define("item, ...", "A list of these.", (...items) => items),
  sequence: define("first, last", "The whole numbers from one to the other.", sequence),
  expand: define(
    "template, list",
    "A copy of a text or a list for each item, with the item in place of every `@`.",
    expand,
  ),
  concat: define("list, ...", "One list after another.", (...lists) => ([] as Value[]).concat(...lists)),
  flatten: define("list", "The texts of a list, and of all lists inside it.", flatten),
  zip: define("list, ...", "The first item of each list, then the second of each, and so on.", (...lists) =>
    asList(lists[0] ?? []).flatMap((_, index) =>
      lists.map((list) => found(asList(list)[index], "the lists differ in length")),
    ),
  ),
  without: define("list, others", "The items that are not among the others.", (list, others) => {
    const unwanted = new Set(flatten(others));
    return flatten(list).filter((item) => !unwanted.has(item));
  }),
  reverse: define("list", "Last item first.", (list) => asList(list).toReversed()),
  sort: define("list", "In the order of their bytes.", (list) => flatten(list).sort()),
  join: define("list, separator", "One text.", (list, separator) => flatten(list).join(asText(separator))),
  split: define("text, separator", "A list.", (text, separator) => asText(text).split(asText(separator))),
  repeat: define("text, count", "The text so many times.", (text, count) =>
    asText(text).repeat(asCount(count, sizeLimits.bytes / Math.max(1, text.length))),
  ),
  upper: define("text", "ASCII upper case.", (text) =>
    asText(text).replace(/[a-z]+/g, (s) => s.toUpperCase()),
  ),
  lower: define("text", "ASCII lower case.", (text) =>
    asText(text).replace(/[A-Z]+/g, (s) => s.toLowerCase()),
  ),
  min: define("number, ...", "The smallest.", (...numbers) => Math.min(...flatten(numbers).map(asNumber))),
  max: define("number, ...", "The largest.", (...numbers) => Math.max(...flatten(numbers).map(asNumber))),
  abs: define("number", "Without its sign.", (number) => Math.abs(asNumber(number))),
  floor: define("number", "Rounded down.", (number) => Math.floor(asNumber(number))),
  sha1: define("text", "The hash in lower-case hex.", (text) => digest("sha1", text)),
  sha256: define("text", "The hash in lower-case hex.", (text) => digest("sha256", text)),
  unhex: define("digits", "The bytes that hex digits spell.", unhex),
  slot: define("key", "Its cluster slot.", (key) => keySlot(asText(key))),
  geohash: define("longitude, latitude", "The score that GEOADD gives a place.", (longitude, latitude) =>
    geohash(asNumber(longitude), asNumber(latitude)),
  ),
  longitude: define("score", "Of the centre of a score's cell.", (score) => cellCentre(asInteger(score))[0]),
  latitude: define("score", "Of the centre of a score's cell.", (score) => cellCentre(asInteger(score))[1]),
  distance: define("score, score", "The metres between two cells.", (from, to) =>
    distanceMetres(asInteger(from), asInteger(to)),
  ),
  field: define("info, name", "A value from saved `key:value` lines.", (info, name) =>
    found(new Map(infoFields(asText(info))).get(asText(name)), `there is no line for ${name}`),
  ),
  extract: define("text, pattern", "What the first group of a regular expression takes.", (text, pattern) =>
    found(
      search(asPattern(pattern), asText(text))?.[1],
      `${formatBytes(asText(text))} does not match ${pattern}`,
    ),
  ),
};
