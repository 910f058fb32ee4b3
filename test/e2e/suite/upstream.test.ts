import { expect, test } from "vitest";
import { loadSuite } from "../../../src/suite/load.js";
import { findStage } from "../../../src/suite/select.js";
import { fixture } from "../course/run-course.js";

const course = await loadSuite("course");

test.for([
  ["2026.yml", 115],
  ["2024-01.yml", 24],
] as const)("the hosted definition %s takes our cases and lessons", async ([file, count]) => {
  const suite = await loadSuite(fixture(`upstream/${file}`));

  expect(suite.stages).toHaveLength(count);
  for (const { slug, cases, lesson, extension } of suite.stages) {
    const ours = findStage(course, slug);
    expect([extension, lesson, cases.map(({ name }) => name)]).toEqual([
      ours.extension,
      ours.lesson,
      ours.cases.map(({ name }) => name),
    ]);
  }
  expect(findStage(suite, "ye5")).toBe(findStage(suite, "repl-info"));
  expect(findStage(suite, "init").name).toBe("Stage 1");
});
