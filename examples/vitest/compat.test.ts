import { check, problems } from "respcheck";
import { expect, test } from "vitest";

test("our server handles lists as Redis does", { timeout: 120_000 }, async () => {
  const report = await check({
    // Your project's folder, or `command: "./my-server"`, or `url: "redis://localhost:6379"`.
    directory: "fixtures/real/redis-7.2",
    suite: "compat",
    extensions: ["lists"],
  });
  expect(problems(report)).toEqual([]);
  expect(report.summary.passed).toBeGreaterThan(0);
});
