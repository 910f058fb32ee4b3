// The whole suite takes too long for CI: the benchmark replay-references runs it.
import { expect, test } from "vitest";
import { run } from "../../support/cli.js";

test.each([
  ["redis-8", ["--extension", "replay", "--stage", "xreadgroup,xdelex,bitfield,function-delete"]],
  ["redis-7.2", ["--stage", "expiry,xclaim"]],
  ["redis-6.2", ["--stage", "xdel,getex"]],
  ["valkey", ["--stage", "expiry,xclaim"]],
])("%s passes the cases in which Redis's copies are known to differ", async (server, selection) => {
  const { cases, stdout } = await run([`fixtures/real/${server}`, "--suite", "replay", ...selection]);
  const others = cases.filter(({ status, reason }) => status !== "passed" && !reason?.includes("profile"));
  expect(others, stdout).toEqual([]);
  expect(cases.length).toBeGreaterThan(40);
});

test("Kvrocks, which has no log, is checked on the rest", async () => {
  const { cases } = await run(["fixtures/real/kvrocks", "--suite", "replay", "--stage", "copies"]);
  expect(cases.map(({ status }) => status).join(" ")).toBe(
    "passed passed passed skipped skipped skipped passed",
  );
});
