import path from "node:path";
import { execa } from "execa";
import { beforeAll, describe, expect, test } from "vitest";
import { faults } from "../../../fixtures/faulty/faults/index.js";
import { verdictOf } from "../../../src/report/verdict.js";
import type { RunReport } from "../../../src/results/results.js";
import { loadSuite } from "../../../src/suite/load.js";
import { findStage } from "../../../src/suite/select.js";
import { shellWord } from "../../../src/util/shell.js";
import { folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { fixture, ownLoopback, runCourse, wordsOf } from "./run-course.js";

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

test("a server on the wrong port is not taken for a long build", async () => {
  const args = ["--command", serverWith("wrong-port"), "--stage", "init", "--time-scale", "0.2"];
  const { report, output } = await runCourse(args);

  expect(wordsOf(report.stages[0]?.cases), output).toMatch(/did not listen on port 6379/);
  // A build would be given two minutes, even at this time scale.
  expect(report.durationMs).toBeLessThan(100_000);
});

/** Many faults show only as a time-out, so the shares run side by side. */
const shareCount = 5;

async function checkShare(share: number) {
  const directory = folderWith();
  const own = mistakes.filter((_, at) => at % shareCount === share);
  // The share has a network of its own already, and a worker process would cost more than the cases.
  const options = own.map(({ name, stage, strict }) => ({
    directory,
    command: `node ${shellWord(fixture("faulty/dist/server.cjs"))} ${name}`,
    stages: [stage],
    strict,
    keepGoing: false,
    jobs: 1,
    sandbox: false,
  }));
  const script = path.join(import.meta.dirname, "check-each.mjs");
  const { stdout } = await execa(program("bwrap"), [
    ...ownLoopback,
    process.execPath,
    script,
    JSON.stringify(options),
  ]);
  return JSON.parse(stdout).map((outcome, at) => [own[at].name, outcome]);
}

describe("a faulty server", () => {
  let outcomes: Map<string, { report: RunReport; problems: string[] }>;
  beforeAll(async () => {
    const shares = await Promise.all(Array.from({ length: shareCount }, (_, share) => checkShare(share)));
    outcomes = new Map(shares.flat());
  }, 900_000);

  test.for(mistakes)("$stage catches $name, and its hint names the fault", (fault) => {
    const { name, says, neverSays, strict, beyondHosted } = fault;
    const { report, problems } = outcomes.get(name)!;
    const output = problems.join("\n");
    const hints = report.stages[0]?.cases.find(({ failure }) => failure)?.failure?.hints?.join("\n");

    expect(verdictOf(report), output).toBe("failed");
    // What only a strict case may catch must not cost the stage.
    expect(report.stages[0]?.status, output).toBe(strict ? "passed" : "failed");
    expect(report.hostedSummary?.passed, output).toBe(strict || beyondHosted ? 1 : 0);
    expect(hints, output).toMatch(says);
    if (neverSays) expect(hints).not.toMatch(neverSays);
  });
});
