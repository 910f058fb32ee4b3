import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { renderClass, renderRun } from "../../../src/report/junit.js";
import { program } from "../../support/programs.js";
import {
  classFullOf,
  hostile,
  hugeRun,
  markup,
  mixedClass,
  mixedRun,
  runFullOf,
} from "../../support/sample-reports.js";

const reader = `
import json, sys, junitparser
xml = junitparser.JUnitXml.fromfile(sys.stdin.buffer)
print(json.dumps({"totals": [xml.tests, xml.failures, xml.errors, xml.skipped], "cases": [
  {"suite": suite.name, "classname": case.classname, "name": case.name, "time": case.time,
   "results": [{"tag": r._tag, "type": r.type, "message": r.message, "text": r.text} for r in case.result]}
  for suite in xml for case in suite]}))`;

const read = (input: string) =>
  JSON.parse(execFileSync(program("python-junitparser"), ["-c", reader], { input, encoding: "utf8" }));

const outline = ({ classname, name, results }: any) =>
  [classname, name, ...results.flatMap(({ tag, type }: any) => (type ? [tag, type] : [tag]))].join(" / ");

test("junitparser reads every outcome, with strict cases in a suite of their own", () => {
  const { totals, cases } = read(renderRun(mixedRun()));
  expect(cases.map(outline)).toEqual([
    "base.ping / answers",
    "base.expiry / lives",
    "base.expiry / expires / failure / mismatch",
    "lists.lpos / finds / failure / unsupported",
    "lists.lrem / counts / skipped",
    "lists.lset / sets",
    "streams.xadd / adds / error / harness",
    "streams.xread / XREAD / skipped",
    "base (strict).ping / pipelined / failure / mismatch",
  ]);
  expect(totals).toEqual([9, 3, 1, 2]);
  expect(cases[0].time).toBe(0.012);
  expect(cases[2].results[0].text).toContain("redis-cli SET pear mango PX 100\n");
  expect(cases[4].results[0].message).toBe("known difference: by design");
});

test("a class has a suite for each student", () => {
  const { totals, cases } = read(renderClass(mixedClass()));
  expect(totals).toEqual([22, 7, 2, 2]);
  expect(cases.slice(-2).map(outline)).toEqual(["Fay / submission / failure", "Gus / submission / skipped"]);
});

test.each([
  ["run", renderRun(runFullOf(hostile))],
  ["class", renderClass(classFullOf(hostile))],
])("hostile text in a %s stays text", (_, input) => {
  execFileSync(program("xmllint"), ["--noout", "-"], { input });
  const [{ message, text }] = read(input).cases[0].results;
  expect(message).toContain(`${markup} \\x1b[31m\\x00`);
  expect(text).toContain(markup);
});

test("a huge run keeps every case within GitLab's 30 MB", () => {
  const input = renderRun(hugeRun());
  expect(Buffer.byteLength(input)).toBeLessThan(30e6);
  expect(input).toContain("Details are left out");
  const count = execFileSync(program("xmllint"), ["--xpath", "count(//testcase/failure)", "-"], { input });
  expect(Number(count)).toBe(6000);
});
