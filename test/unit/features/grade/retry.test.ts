import { expect, test } from "vitest";
import { unjudgedPart, withRetry } from "../../../../src/features/grade/retry.js";

const stageOf = (statuses: Record<string, string>) => ({
  slug: "stage",
  cases: Object.entries(statuses).map(([name, status]) => ({ name, status, level: "course", durationMs: 1 })),
});
const verdictOf = (statuses: Record<string, string>): any => ({
  flags: [],
  report: { stages: [stageOf(statuses)] },
});

const statuses = { a: "passed", b: "failed", c: "errored", d: "errored" };
const suite: any = { stages: [stageOf(statuses)] };

test("only cases without a verdict run again", () => {
  expect(unjudgedPart(suite, verdictOf(statuses).report).stages[0].cases.map(({ name }) => name)).toEqual([
    "c",
    "d",
  ]);
});

test("a retry fills in verdicts, and a skip does not settle a doubt", () => {
  const { report } = withRetry(suite, verdictOf(statuses), verdictOf({ c: "passed", d: "skipped" }));
  expect(report!.stages[0].cases.map(({ status }) => status)).toEqual([
    "passed",
    "failed",
    "passed",
    "errored",
  ]);
});

test("a retry that could not run loses nothing", () => {
  const first = verdictOf(statuses);
  expect(withRetry(suite, first, { flags: [], notRun: { status: "errored", reason: "" } })).toBe(first);
});
