import { beforeAll, describe, expect, test } from "vitest";
import { shellWord } from "../../../src/util/shell.js";
import { program } from "../../support/programs.js";
import { fixture, runCourse, wordsOf } from "./run-course.js";

test.each([
  { name: "Redis 8", seed: 2, target: () => [fixture("real/redis-8")] },
  {
    name: "Redis 7.2 with no flags",
    seed: 3,
    target: () => ["--command", shellWord(program("redis-7.2"))],
  },
  { name: "the example server", seed: 4, target: () => [fixture("example-server")] },
])("$name passes the whole course with --strict", async ({ seed, target }) => {
  const run = await runCourse([...target(), "--strict", "--keep-going", "--seed", `${seed}`]);

  expect(run.exitCode, run.output).toBe(0);
  expect(run.report.summary).toEqual({ passed: 115, failed: 0, skipped: 0, errored: 0 });
  expect(run.report.strictSummary, run.output).toMatchObject({ failed: 0, skipped: 0, errored: 0 });
  expect(run.leftBehind).toEqual([]);
});

describe("Redis 7.0", () => {
  const withSnapshot = [
    "rdb-read-key",
    "rdb-read-string-value",
    "rdb-read-multiple-keys",
    "rdb-read-multiple-string-values",
    "rdb-read-value-with-expiry",
    "repl-cmd-processing",
    "repl-replica-getack",
    "repl-replica-getack-nonzero",
  ];
  let failed;
  beforeAll(async () => {
    const args = ["--extension", "persistence-rdb,replication", "--keep-going", "--seed", "5"];
    const { report } = await runCourse([fixture("real/redis-7.0"), ...args]);
    failed = report.stages.filter(({ status }) => status !== "passed");
  });

  test("fails just the stages that give it a snapshot", () => {
    expect(failed.map(({ slug }) => slug)).toEqual(withSnapshot);
  });

  test.each(withSnapshot)("is told why it fails %s", (stage) => {
    const { cases } = failed.find(({ slug }) => slug === stage);
    expect(wordsOf(cases)).toMatch(/7\.0 and older cannot load version 11 snapshots.*7\.2 or later/);
  });
});
