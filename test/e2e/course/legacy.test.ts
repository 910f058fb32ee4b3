import { execa } from "execa";
import { beforeAll, test, vi } from "vitest";
import { legacy } from "../../../fixtures/faulty/faults/legacy.js";
import { shellWord } from "../../../src/util/shell.js";
import { fixture, runCourse, wordsOf } from "./run-course.js";

vi.setConfig({ maxConcurrency: 4 });

beforeAll(async () => {
  await execa("sh", [fixture("faulty/build.sh")]);
});

const runWith = (fault: string, ...args: string[]) =>
  runCourse([...args, "--seed", "1"], `${shellWord(fixture("faulty/run.sh"))} ${fault}`);

test.concurrent.for(legacy)(
  "$name fails today, and is told of the dialect that it passes in",
  async ({ name, stage }, { expect }) => {
    const today = await runWith(name, "--stage", stage);
    expect(today.exitCode, today.output).toBe(1);
    expect(wordsOf(today.report.stages[0]?.cases), today.output).toContain("--dialect legacy");

    const then = await runWith(name, "--stage", stage, "--dialect", "legacy");
    expect(then.exitCode, then.output).toBe(0);
  },
);

test.concurrent("a server with every old habit passes the definition of January 2024, and blocking reads", async ({
  expect,
}) => {
  const old = await runWith("legacy", "--suite", fixture("upstream/2024-01.yml"), "--dialect", "legacy");
  expect(old.report.summary, old.output).toEqual({ passed: 24, failed: 0, skipped: 0, errored: 0 });

  const later = await runWith("legacy", "--stage", "bs1,na2,yd3", "--dialect", "legacy");
  expect(later.exitCode, later.output).toBe(0);
});

test.concurrent("the hint also comes in a run that goes on after failures", async ({ expect }) => {
  const { report, output } = await runWith("legacy-lower-case-px", "--stage", "expiry", "--keep-going");
  expect(wordsOf(report.stages[0]?.cases), output).toContain("passes with px in lower case");
});

test.concurrent.for(["current", "legacy"])(
  "a real mistake fails in the %s dialect, with no word of another",
  async (dialect, { expect }) => {
    const { exitCode, report, output } = await runWith(
      "px-in-seconds",
      "--stage",
      "expiry",
      "--dialect",
      dialect,
    );
    expect(exitCode, output).toBe(1);
    expect(wordsOf(report.stages[0]?.cases)).not.toContain("legacy");
  },
);
