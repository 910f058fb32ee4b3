import { type SnapshotEntry, writeSnapshot } from "../../protocol/rdb/write.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Random } from "./random.js";
import * as shape from "./shape.js";
import { asCount, flatten, sizeLimits, type Value, ValueError } from "./value.js";

interface ValueGenerator<Argument = unknown> {
  summary: string;
  shape: shape.Shape<Argument>;
  draw(argument: Argument, random: Random): Value;
}

const define = <Argument>(
  summary: string,
  argumentShape: shape.Shape<Argument>,
  draw: ValueGenerator<Argument>["draw"],
): ValueGenerator => ({ summary, shape: argumentShape, draw });

const times = (count: number, draw: () => Value): Value[] => Array.from({ length: count }, draw);

function integer(random: Random, min: string, max: string): Value {
  if (BigInt(min) > BigInt(max)) throw new ValueError("put the smaller bound first");
  return random.integer(BigInt(min), BigInt(max));
}

const stringOf = (summary: string, alphabet: Bytes): ValueGenerator =>
  define(summary, shape.integer, (length, random) =>
    random.string(asCount(length, sizeLimits.bytes), alphabet),
  );

const snapshotEntry = shape.fields(
  {
    key: shape.value,
    value: shape.value,
    expiresAtMs: shape.integer,
    expiresAtSeconds: shape.integer,
    encoding: shape.choice("plain", "integer", "length14", "length32"),
  },
  "key",
  "value",
);

function entriesOf(written: shape.MeaningOf<typeof snapshotEntry>): SnapshotEntry[] {
  const keys = flatten(written.key);
  const values = flatten(written.value);
  if (keys.length !== values.length) throw new ValueError("a snapshot needs one value for each key");
  const [expiresAtMs, expiresAtSeconds] = [written.expiresAtMs, written.expiresAtSeconds].map((time) =>
    time === undefined ? undefined : BigInt(time),
  );
  const { encoding } = written;
  return keys.map((key, at) => ({ key, value: values[at] ?? "", expiresAtMs, expiresAtSeconds, encoding }));
}

export const generators: Record<string, ValueGenerator> = {
  word: define(
    "A lower-case word, unlike any other in the case. Write just `word`.",
    shape.flag,
    (_, random) => random.word(),
  ),
  words: define("So many words.", shape.count, (count, random) => times(count, () => random.word())),
  integer: define(
    "An integer within both bounds, unlike any other in the case if the range allows.",
    shape.tuple(shape.integer, shape.integer),
    ([min, max], random) => integer(random, min, max),
  ),
  integers: define(
    "So many integers.",
    shape.tuple(shape.count, shape.integer, shape.integer),
    ([count, min, max], random) => times(count, () => integer(random, min, max)),
  ),
  float: define(
    "A number at full precision.",
    shape.tuple(shape.number, shape.number),
    ([min, max], random) => random.float(min, max),
  ),
  floats: define(
    "So many numbers.",
    shape.tuple(shape.count, shape.number, shape.number),
    ([count, min, max], random) => times(count, () => random.float(min, max)),
  ),
  bytes: stringOf("So many bytes of any kind.", String.fromCharCode(...Array(256).keys())),
  letters: stringOf("So many lower-case letters.", "abcdefghijklmnopqrstuvwxyz"),
  hex: stringOf("So many hex digits.", "0123456789abcdef"),
  pick: define("One item of a list.", shape.values, (items, random) => random.shuffle(items)[0] ?? ""),
  shuffle: define("A list in random order.", shape.values, (items, random) => random.shuffle(items)),
  snapshot: define(
    "An RDB file of version 11 with these strings. `key` and `value` can be lists of one length.",
    shape.list(snapshotEntry),
    (entries) => writeSnapshot({ entries: entries.flatMap(entriesOf) }),
  ),
  value: define(
    "The value itself. A number, a list, a quoted text or `$…` needs no keyword.",
    shape.value,
    (v) => v,
  ),
};
