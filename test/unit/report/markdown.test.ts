import { expect, test } from "vitest";
import { renderClass, renderRun } from "../../../src/report/markdown.js";
import { readMarkdown } from "../../support/read-markdown.js";
import {
  classFullOf,
  classOf,
  failed,
  hostile,
  hugeRun,
  markup,
  mixedClass,
  mixedRun,
  run,
  runFullOf,
  stage,
  student,
  unsafe,
} from "../../support/sample-reports.js";

test("the course is told by extension, with strict cases apart", () => {
  const { headings, tables } = readMarkdown(renderRun(mixedRun()));
  expect(headings).toEqual([
    "✗ respcheck: 2 of 7 stages passed",
    "Stages",
    "Baseline entries that now pass",
    "Failures",
    "Strict failures",
    "Known differences",
  ]);
  expect(tables[0]?.slice(1)).toEqual([
    ["base", "expiry (wrong)", "1 of 2"],
    ["lists", "lpos (unsupported)", "1 of 3"],
    ["streams", "xadd (errored)", "0 of 2"],
    ["base (strict)", "ping (wrong)", "0 of 1"],
  ]);
});

test("another suite has a table of commands, and lines that reproduce a failure", () => {
  const { tables, code } = readMarkdown(renderRun(mixedRun("compat")));
  expect(tables[2]).toEqual([
    ["Command", "passed", "wrong", "unsupported", "known", "errored"],
    ["LPOS", "", "", "1", "", ""],
    ["LREM", "", "", "", "1", ""],
    ["LSET", "1", "", "", "", ""],
  ]);
  expect(code[0]).toContain("redis-cli SET pear mango PX 100\n          GET pear");
});

test.each([
  ["a known difference", "lrem", "## ✓"],
  ["a baseline entry that passes", "lset", "## ✗"],
])("%s alone decides the heading", (_, slug, start) => {
  const stages = mixedRun().stages.filter((each) => each.slug === slug);
  expect(renderRun(run("compat", stages)).slice(0, 4)).toBe(start);
});

test("a failed build is told once", () => {
  const stages = ["a", "b", "c"].map((slug) =>
    stage(slug, "base", [failed("x", {}, { kind: "build-failed" })]),
  );
  expect(readMarkdown(renderRun(run("course", stages))).code).toHaveLength(1);
});

test("a class has its figures, concerns and scores", () => {
  const [figures, concerns, , , scores] = readMarkdown(renderClass(mixedClass())).tables;
  expect(figures?.[1]).toEqual(["4 of 7", "5", "5", "1", "1", "1", "1"]);
  expect(concerns?.[1]).toEqual(["Eve", "errored", "go is not installed"]);
  expect(scores?.[2]).toEqual(["Bo #2?", "graded", "2", "8"]);
});

test.each([
  ["the course", renderRun(runFullOf(hostile, "course"))],
  ["another suite", renderRun(runFullOf(hostile))],
  ["a class", renderClass(classFullOf(hostile))],
])("hostile text in %s stays text", (_, source) => {
  const { types, tags, tables, code } = readMarkdown(source);
  expect(source).not.toMatch(unsafe);
  expect(["link", "image", "strong", "em", "codespan"].filter((type) => types.has(type))).toEqual([]);
  expect([...tags].filter((tag) => tag !== "<details" && tag !== "<summary")).toEqual([]);
  expect(tables.at(-1)?.[1]?.[0]).toContain(markup);
  for (const block of code) expect(block).toMatch(/^<\/script>.*repeat/s);
});

test("a job summary stays under 1 MiB, and says what it left out", () => {
  const crowd = classOf(Array(2000).fill(student("é".repeat(500), "pf")));
  for (const source of [renderRun(hugeRun()), renderClass(crowd)]) {
    expect(Buffer.byteLength(source)).toBeLessThan(2 ** 20);
    expect(source).toMatch(/… and \d+ more in the JSON report/);
  }
});
