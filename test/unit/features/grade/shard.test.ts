import fc from "fast-check";
import { expect, test } from "vitest";
import { isInShard, parseShard } from "../../../../src/features/grade/shard.js";

const shardsOf = (name: string, count: number) =>
  Array.from({ length: count }, (_, index) => index + 1).filter((index) => isInShard(name, { index, count }));

test("every submission is in exactly one shard", () => {
  const property = fc.property(
    fc.string(),
    fc.integer({ min: 1, max: 20 }),
    (name, count) => shardsOf(name, count).length === 1,
  );
  fc.assert(property, { seed: 1 });
});

test("names that differ only in a number spread evenly", () => {
  const sizes = [0, 0, 0, 0];
  for (let student = 0; student < 1000; student++) sizes[shardsOf(`student-${student}`, 4)[0] - 1]++;
  expect(Math.max(...sizes)).toBeLessThan(290);
});

test("reads I/N", () => expect(parseShard("2/8")).toEqual({ index: 2, count: 8 }));

test.each([
  ["0/4", "Shards count from 1"],
  ["5/4", "from 1 to N"],
  ["2", "as in 2/8"],
])("refuses %s", (text, message) => {
  expect(() => parseShard(text)).toThrow(message);
});
