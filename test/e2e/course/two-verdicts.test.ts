import { execa } from "execa";
import { beforeAll, describe, expect, test } from "vitest";
import { runPage } from "../../../src/report/html/run-page.js";
import { shellWord } from "../../../src/util/shell.js";
import { fixture, runCourse } from "./run-course.js";

/** The hosted tester passes both faults. Their stages are repl-info and repl-master-psync-rdb. */
const server = `${shellWord(fixture("faulty/run.sh"))} info-indented,byte-after-checksum`;
const args = ["--stage", "ye5,cf8,zn8", "--seed", "1"];
const counts = { hostedSummary: { passed: 3, failed: 0 }, lessonSummary: { passed: 1, failed: 2 } };
const bothCounts = "Stages passed: 3 by the hosted tester's checks, 1 by all that the lessons teach.";

let lesson: Awaited<ReturnType<typeof runCourse>>;
let hosted: typeof lesson;

beforeAll(async () => {
  await execa("sh", [fixture("faulty/build.sh")]);
  [lesson, hosted] = await Promise.all([
    runCourse(args, server),
    runCourse([...args, "--checks", "hosted"], server),
  ]);
});

describe("by default, a failure beyond the hosted checks", () => {
  test("fails its stage, and stops no other", () => {
    expect(lesson.report.stages.map(({ status }) => status)).toEqual(["failed", "failed", "passed"]);
    expect(lesson.exitCode).toBe(1);
  });

  test("says that the hosted tester would pass it", () => {
    expect(lesson.report.stages[0]?.cases[0]?.failure?.beyondHosted).toBe(true);
    expect(lesson.output).toContain("the hosted tester does not check it");
  });
});

describe("with --checks hosted, it", () => {
  test("passes", () => {
    expect(hosted.report).toMatchObject({ checks: "hosted", summary: counts.hostedSummary });
    expect(hosted.exitCode).toBe(0);
  });

  test("is shown as advice, with a line that repeats it", () => {
    expect(hosted.output).toMatch(/repl-info \(ye5\) · advice.*not even a space/s);
    expect(hosted.report.stages[0]?.cases[0]?.advice?.repeat).toContain("--checks hosted");
  });

  test("is advice on the HTML page too", () => {
    expect(runPage(hosted.report)).toMatch(/Advice: INFO returned.*not even a space/s);
  });
});

test("either run gives both counts", () => {
  for (const { report, output } of [lesson, hosted]) {
    expect(report).toMatchObject(counts);
    expect(output).toContain(bothCounts);
  }
});
