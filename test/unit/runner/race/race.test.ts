import { expect, it } from "vitest";
import { serialOrders } from "../../../../src/runner/race/race.js";

it("merges the clients' turns in every way", () => {
  expect(serialOrders([2, 1]).map((order) => order.join(""))).toEqual(["001", "010", "100"]);
  expect(new Set(serialOrders([2, 2, 2]).map(String)).size).toBe(90);
});

it("gives up at once on too many orders", () => {
  expect(() => serialOrders([30, 30, 30])).toThrow("at most 120 serial orders");
});
