import { execa } from "execa";
import { beforeAll, expect, test, vi } from "vitest";
import { faults } from "../../fixtures/faulty/faults/index.js";
import { loadSuite } from "../../src/suite/load.js";
import { findStage } from "../../src/suite/select.js";
import { shellWord } from "../../src/text/shell.js";
import { fixture, runCourse, wordsOf } from "./run-course.js";

// Many faults show only as a time-out, so their runs overlap.
vi.setConfig({ maxConcurrency: 6 });

beforeAll(async () => {
  await execa("sh", [fixture("faulty/build.sh")]);
});

test("every stage has a fault that its course cases must catch", async () => {
  const course = await loadSuite("course");
  const covered = faults
    .filter(({ strict, legacy }) => !strict && !legacy)
    .map(({ stage }) => findStage(course, stage));

  expect(course.stages.filter((stage) => !covered.includes(stage)).map(({ slug }) => slug)).toEqual([]);
});

test("no two faults share a name", () => {
  const names = faults.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});

test.concurrent.for(faults)("$stage catches $name", async ({ name, stage, says, strict }, { expect }) => {
  const { exitCode, output, report } = await runCourse(
    ...["--command", `${shellWord(fixture("faulty/run.sh"))} ${name}`],
    ...["--stage", stage, "--seed", "1", "--jobs", "1"],
    ...(strict ? ["--strict"] : []),
  );

  expect(exitCode, output).toBe(1);
  // What only a strict case may catch must not cost the stage.
  expect(report.stages[0]?.status, output).toBe(strict ? "passed" : "failed");
  expect(wordsOf(report.stages[0]?.cases ?? []), output).toMatch(says);
});
