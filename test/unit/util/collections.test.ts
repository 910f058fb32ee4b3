import { expect, test } from "vitest";
import { groupBy, median } from "../../../src/util/collections.js";

test.each([
  [[], undefined],
  [[0, 2], 1],
  [[10, 9, 100], 10],
])("the median of %j is %s", (values, wanted) => {
  expect(median(values)).toBe(wanted);
});

test("groups keep the order in which they first appear", () => {
  expect([...groupBy([1, 2, 3], (number) => number % 2)]).toEqual([
    [1, [1, 3]],
    [0, [2]],
  ]);
});
