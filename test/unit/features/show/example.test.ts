import { expect, test } from "vitest";
import { exampleOf } from "../../../../src/features/show/example.js";
import { loadSuite } from "../../../../src/suite/load.js";
import { findStage } from "../../../../src/suite/select.js";
import { loadCase } from "../../../support/suites.js";

const course = await loadSuite("course");
const linesOf = (slug: string) => exampleOf(findStage(course, slug).cases[0]!).lines.map(({ text }) => text);

test("every stage has a lesson, and an example with no unknown value in it", () => {
  for (const { slug, lesson } of course.stages) {
    expect(lesson, slug).not.toBe("");
    expect(linesOf(slug), slug).not.toEqual([]);
    expect(linesOf(slug).join("\n"), slug).not.toMatch(/<[\w.]+>|undefined|\$\(/);
  }
});

test("a handshake is shown where it is the subject, and folded where it is not", () => {
  expect(linesOf("repl-master-psync-rdb")).toContain("PSYNC ? -1");
  expect(linesOf("repl-wait")).not.toContain("PSYNC ? -1");
  expect(linesOf("repl-wait").filter((line) => line.startsWith("the handshake"))).toHaveLength(3);
});

test("no example shows a regular expression", () => {
  const withPatterns = course.stages.filter(({ slug }) =>
    linesOf(slug).some((line) => line.includes("matches /")),
  );
  expect(withPatterns.map(({ slug }) => slug)).toEqual([]);
});

test("no example shows an error code as a whole reply", () => {
  expect(course.stages.flatMap(({ slug }) => linesOf(slug)).filter((line) => /^-[A-Z]+$/.test(line))).toEqual(
    [],
  );
});

test("distances have the four decimals that the lesson asks for", () => {
  const distances = linesOf("geodist").filter((line) => line.startsWith('"'));
  expect(distances).toContain('"0.0000"');
  for (const distance of distances) expect(distance).toMatch(/\.\d{4}/);
});

test("places whose scores are all 0 are listed by name", () => {
  const names = JSON.parse(linesOf("geoadd-store").findLast((line) => line.startsWith("["))!);
  expect(names).toEqual(names.toSorted());
});

test("a step's example is shown in place of its matcher", () => {
  const { lines } = exampleOf(loadCase("- GET a: { matches: '^\\d+$' }\n  example: '42'"));
  expect(lines.at(-1)?.text).toBe('"42"');
});

test("an example that its step would fail is refused", () => {
  const testCase = loadCase("- GET a: { matches: '^\\d+$' }\n  example: pear");
  expect(() => exampleOf(testCase)).toThrow(/suite.yml:\d+: the example must be one exact reply/);
});

test.each([
  ["rdb-read-key", /^\w+\.rdb$/],
  ["aof-replay", /^\S+\.manifest \S+\.aof$/],
  ["repl-cmd-processing", /^link\.rdb$/],
])("%s shows the files that the server is given", (slug, names) => {
  const { files } = exampleOf(findStage(course, slug).cases[0]!);
  expect(files.map(({ name }) => name).join(" ")).toMatch(names);
});
