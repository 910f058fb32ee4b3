import { expect, test } from "vitest";
import { makesRunRed } from "../../../src/report/outcome.js";

test.each([
  [{ status: "passed" }, false],
  [{ status: "skipped" }, false],
  [{ status: "failed", known: {} }, false],
  [{ status: "failed" }, true],
  [{ status: "errored" }, true],
  [{ status: "errored", known: {} }, true],
  [{ status: "passed", known: {} }, true],
])("whether %j makes a run red: %s", (result, isRed) => {
  expect(makesRunRed(result)).toBe(isRed);
});
