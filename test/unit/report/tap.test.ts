import fc from "fast-check";
import { Parser } from "tap-parser";
import { expect, test } from "vitest";
import { explain } from "../../../src/report/explain.js";
import { renderClass, renderRun } from "../../../src/report/tap.js";
import {
  classFullOf,
  hostile,
  markup,
  mixedClass,
  mixedRun,
  run,
  runFullOf,
  unsafe,
} from "../../support/sample-reports.js";

function read(tap: string) {
  const events = Parser.parse(tap, { strict: true });
  const named = (name: string): any[] => events.filter(([event]) => event === name).map(([, value]) => value);
  expect([...named("extra"), ...named("child"), ...named("bailout")]).toEqual([]);
  expect(tap).not.toMatch(unsafe);
  return { points: named("assert"), result: named("complete")[0] };
}

test("tap-parser reads every outcome", () => {
  const { points } = read(renderRun(mixedRun()));
  expect(points.map(({ ok, name, skip, todo, diag }) => [ok, name, skip || todo || diag?.outcome])).toEqual([
    [true, "ping: answers", undefined],
    [true, "expiry: lives", undefined],
    [false, "expiry: expires", "wrong"],
    [false, "lpos: finds", "unsupported"],
    [false, "lrem: counts", "known difference: by design"],
    [true, "lset: sets", "known difference"],
    [false, "xadd: adds", "errored"],
    [true, "xread: XREAD", "xadd did not pass"],
    [false, "ping (strict): pipelined", "wrong"],
  ]);
});

test("a known difference does not fail the stream", () => {
  expect(read(renderRun(run("compat", mixedRun().stages.slice(3, 4)))).result.ok).toBe(true);
});

test("a class has a point for each student", () => {
  const { points } = read(renderClass(mixedClass()));
  expect(points.map(({ ok }) => ok)).toEqual([true, false, false, false, false, false, true]);
  expect(points[1]).toMatchObject({ name: "Bo #2?", diag: { score: 2, failed: ["expiry", "lpos", "lrem"] } });
});

test("hostile text stays text", () => {
  expect(read(renderRun(runFullOf(hostile))).points[0].name).toContain(markup);
  expect(read(renderClass(classFullOf(hostile))).points[0].diag.reason).toContain(markup);
});

test("no text changes a verdict or the diagnostics", () => {
  const pieces = fc.constantFrom(..."#\\{} \n\t-:'\"|a\x85", "...", "---", "# TODO", "# time=1s", hostile);
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 6 }), (text) => {
      const report = runFullOf(`${text}`);
      const { points } = read(renderRun(report));
      expect(points.map(({ ok, todo, skip }) => [ok, Boolean(todo), Boolean(skip)])).toEqual([
        [false, false, false],
        [false, true, false],
        [true, false, true],
        [true, false, false],
      ]);
      expect(points[0].diag.details.trim()).toBe(explain(report.stages[0]!.cases[0]!).trim());
    }),
    { seed: 1, numRuns: 200 },
  );
});
