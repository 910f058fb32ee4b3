import { execa } from "execa";
import { beforeAll, expect, test, vi } from "vitest";
import { faults } from "../../../fixtures/faulty/faults/index.js";
import { loadSuite } from "../../../src/suite/load.js";
import { findStage } from "../../../src/suite/select.js";
import { shellWord } from "../../../src/util/shell.js";
import { fixture, runCourse, wordsOf } from "./run-course.js";

// Many faults show only as a time-out, so their runs overlap.
vi.setConfig({ maxConcurrency: 6 });

/** The others were right in an older dialect. */
const mistakes = faults.filter(({ legacy }) => !legacy);

beforeAll(async () => {
  await execa("sh", [fixture("faulty/build.sh")]);
});

test("every stage has a fault that its course cases must catch", async () => {
  const course = await loadSuite("course");
  const covered = mistakes.filter(({ strict }) => !strict).map(({ stage }) => findStage(course, stage));

  expect(course.stages.filter((stage) => !covered.includes(stage)).map(({ slug }) => slug)).toEqual([]);
});

test("no two faults share a name", () => {
  const names = faults.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});

const serverWith = (fault: string) => `${shellWord(fixture("faulty/run.sh"))} ${fault}`;

test.concurrent("a server on the wrong port is not taken for a long build", async ({ expect }) => {
  const args = ["--command", serverWith("wrong-port"), "--stage", "init", "--time-scale", "0.2"];
  const { report, output } = await runCourse(args);

  expect(wordsOf(report.stages[0]?.cases), output).toMatch(/did not listen on port 6379/);
  // A build would be given two minutes, even at this time scale.
  expect(report.durationMs).toBeLessThan(100_000);
});

test.concurrent.for(mistakes)(
  "$stage catches $name, and its hint names the fault",
  async (fault, { expect }) => {
    const { name, stage, says, neverSays, strict, beyondHosted } = fault;
    // The run has a network of its own already, and a worker process would cost more than the cases.
    const alone = ["--jobs", "1", "--no-sandbox"];
    const args = ["--stage", stage, "--seed", "1", ...alone, ...(strict ? ["--strict"] : [])];
    const { exitCode, output, report } = await runCourse(args, serverWith(name));
    const hints = report.stages[0]?.cases.find(({ failure }) => failure)?.failure?.hints?.join("\n");

    expect(exitCode, output).toBe(1);
    // What only a strict case may catch must not cost the stage.
    expect(report.stages[0]?.status, output).toBe(strict ? "passed" : "failed");
    expect(report.hostedSummary?.passed, output).toBe(strict || beyondHosted ? 1 : 0);
    expect(hints, output).toMatch(says);
    if (neverSays) expect(hints).not.toMatch(neverSays);
  },
);
