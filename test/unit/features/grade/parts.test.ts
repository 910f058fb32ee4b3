import { expect, test } from "vitest";
import { pendingParts, unchangedStages, withPart } from "../../../../src/features/grade/parts.js";

/** Cases by stage. A case whose name starts with `h` is hidden, and a status may have a failure's kind after it. */
function stagesOf(stages: Record<string, Record<string, string>>): any[] {
  return Object.entries(stages).map(([slug, cases]) => ({
    slug,
    status: Object.values(cases)[0].split(" ")[0],
    cases: Object.entries(cases).map(([name, outcome]) => {
      const [status, kind] = outcome.split(" ");
      return {
        name,
        status,
        failure: kind && { kind },
        level: "course",
        durationMs: 1,
        hidden: name.startsWith("h"),
      };
    }),
  }));
}
const suiteOf = (stages): any => ({ stages: stagesOf(stages) });
const verdictOf = (stages): any => ({ flags: [], report: { durationMs: 5, stages: stagesOf(stages) } });
const namesIn = (parts) =>
  parts.map(({ stages }) => stages.flatMap(({ cases }) => cases.map(({ name }) => name)));

const mixed = { one: { a: "passed", b: "failed", c: "errored", d: "errored" } };
const split = { one: { a: "", h1: "" }, two: { b: "", h2: "" } };

test("only cases without a verdict run again", () => {
  expect(namesIn(pendingParts(suiteOf(mixed), verdictOf(mixed).report, true))).toEqual([["c", "d"]]);
});

test("hidden cases run apart from the others", () => {
  expect(namesIn(pendingParts(suiteOf(split), undefined, false))).toEqual([
    ["a", "b"],
    ["h1", "h2"],
  ]);
});

test("a retry fills in verdicts, and a skip leaves a case undecided", () => {
  const { report } = withPart(
    suiteOf(mixed),
    verdictOf(mixed),
    verdictOf({ one: { c: "passed", d: "skipped" } }),
  );
  expect(report.stages[0].cases.map(({ status }) => status)).toEqual([
    "passed",
    "failed",
    "passed",
    "errored",
  ]);
});

test("the time of every run counts", () => {
  expect(withPart(suiteOf(mixed), verdictOf(mixed), verdictOf({})).report.durationMs).toBe(10);
});

test.each([
  ["failed limit", "failed"],
  ["errored harness", "errored"],
  ["failed mismatch", "passed"],
])("a stage whose hidden case is skipped after one that %s has %s", (outcome, status) => {
  const visible = verdictOf({ one: { a: "passed" }, two: { b: "passed" } });
  const hidden = verdictOf({ one: { h1: outcome }, two: { h2: "skipped" } });
  expect(withPart(suiteOf(split), visible, hidden).report.stages[1].status).toBe(status);
});

test.each([
  [{ one: "1", two: "2", three: "3" }, ["one", "two", "three"]],
  [{ one: "new", two: "2", three: "3" }, ["two", "three"]],
  [{ one: "1", two: "new", three: "3" }, ["one"]],
  [{ one: "1", three: "3" }, ["one"]],
])("with the stages %j, the results of %j stand", (digests, slugs) => {
  const stored = verdictOf({ one: { a: "passed" }, two: { b: "failed limit" }, three: { c: "skipped" } });
  stored.stages = { one: "1", two: "2", three: "3" };
  expect(unchangedStages(stored, digests).map(({ slug }) => slug)).toEqual(slugs);
});
