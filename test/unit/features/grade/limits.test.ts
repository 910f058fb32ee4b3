import { expect, test } from "vitest";
import { parseLimits, showLimit } from "../../../../src/features/grade/limits.js";

test("reads units and keeps the other defaults", () => {
  const limits = parseLimits(["memory=1.5gb", "time = 90 s", "processes=64"]);
  expect(limits).toMatchObject({ memory: 1536 * 2 ** 20, time: 90_000, processes: 64, disk: 2 * 2 ** 30 });
  const shown = (["memory", "time", "build-time", "processes"] as const).map((name) =>
    showLimit(name, limits),
  );
  expect(shown).toEqual(["1536 MB", "90 s", "10 min", "64"]);
});

test.each([
  ["memroy=1GB", "Did you mean memory?"],
  ["memory=512", "as in memory=2GB"],
  ["time=0s", "above 0"],
  ["time", "as in time=30min"],
])("refuses %s", (setting, message) => {
  expect(() => parseLimits([setting])).toThrow(message);
});
