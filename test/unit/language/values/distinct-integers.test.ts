import { expect, test } from "vitest";
import { Random } from "../../../../src/language/values/random.js";

test.each([1, 2, 3, 4, 5])("integers repeat only once their range is used up (seed %i)", (seed) => {
  const random = new Random(seed, "case");
  const drawn = new Set(Array.from({ length: 300 }, () => random.integer(1n, 300n)));
  expect(drawn.size).toBe(300);
  expect(drawn).toContain(random.integer(1n, 300n));
});
