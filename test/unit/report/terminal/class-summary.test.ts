import { expect, test } from "vitest";
import { classFigures } from "../../../../src/report/class-statistics.js";
import { classSummary } from "../../../../src/report/terminal/class-summary.js";

const students = [0, 2].map((score) => ({ name: "Bo", status: "graded", score, maximum: 2, flags: [] }));
const result = { students, seed: 1, directory: "." };

test("scores 0 and 2 have the median 1 in the terminal", () => {
  expect(classSummary(result, [])).toContain("The median is 1 of 2.");
});

test("scores 0 and 2 have the median 1 in files", () => {
  expect(classFigures(result)).toContainEqual(["Median", "1"]);
});
