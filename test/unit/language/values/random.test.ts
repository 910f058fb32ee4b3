import { expect, it } from "vitest";
import { Random } from "../../../../src/language/values/random.js";

const letters = (length: number) => new Random(1, "a case").string(length, "abcdefghijklmnopqrstuvwxyz");

it.each([0, 1, 65_521, 65_522, 2 ** 20])("a string of %d letters has that length", (length) => {
  expect(letters(length).replace(/[^a-z]/g, "")).toHaveLength(length);
});

it.each([1024, 4096, 65_536])("no two buffers of %d bytes in a megabyte are alike", (size) => {
  const pieces = letters(2 ** 20).match(new RegExp(`.{${size}}`, "g"));
  expect(new Set(pieces).size).toBe(2 ** 20 / size);
});

it.each([1, 2, 3, 4, 5])("integers repeat only once their range is used up (seed %i)", (seed) => {
  const random = new Random(seed, "case");
  const drawn = new Set(Array.from({ length: 300 }, () => random.integer(1n, 300n)));
  expect(drawn.size).toBe(300);
  expect(drawn).toContain(random.integer(1n, 300n));
});
