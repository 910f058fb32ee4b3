import { expect, it } from "vitest";
import { describeDifference } from "../../../../src/runner/steps/data.js";

it.each([
  ["5000000", "5000000", true],
  ["5000000", "5000001", false],
  ["~5000000", "~5000020", true],
  ["5000000", "~4999000", true],
  ["~5000000", "~5100000", false],
  ["~5000000", "-1", false],
])("takes the expiry time %s for %s: %s", (wanted, found, isSame) => {
  const difference = describeDifference(["k", "string", wanted, ["v"]], ["k", "string", found, ["v"]]);
  expect(difference === undefined).toBe(isSame);
});
