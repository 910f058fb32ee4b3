import { expect, test } from "vitest";
import { exampleOf } from "../../../../src/features/show/example.js";
import { loadSuite } from "../../../../src/suite/load.js";
import { findStage } from "../../../../src/suite/select.js";

const course = await loadSuite("course");
const linesOf = (slug: string) => exampleOf(findStage(course, slug).cases[0]!).map(({ text }) => text);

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
