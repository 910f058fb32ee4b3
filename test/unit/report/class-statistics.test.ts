import { expect, test } from "vitest";
import { commonFailures, distribution, hardestStages } from "../../../src/report/class-statistics.js";
import { classOf, mixedClass, student } from "../../support/sample-reports.js";

test("the distribution holds final scores only, with full marks and more in the last tenth", () => {
  expect(distribution(mixedClass())).toEqual([0, 0, 1, 0, 0, 1, 0, 1, 0, 1]);
  expect(distribution(classOf([student("Ann", "pp", { score: 9 })])).at(-1)).toBe(1);
});

test("an errored stage does not count as a hard one", () => {
  expect(hardestStages(mixedClass()).map(({ stage, failed }) => [stage.slug, failed])).toEqual([
    ["lpos", 3],
    ["lrem", 2],
    ["expiry", 1],
  ]);
});

test("a student is stuck at an extension's first failure, or in base alone", () => {
  const stuck = commonFailures(mixedClass()).map(({ stage, students }) => [
    stage.slug,
    ...students.map(({ name }) => name),
  ]);
  expect(stuck).toEqual([
    ["lpos", "Cécile", "Dev"],
    ["expiry", "Bo #2?"],
  ]);
});

test("one case is one entry, told by its commonest message", () => {
  const students = ["odd", "usual", "usual"].map((message, index) => student(`S${index}`, "f", {}, message));
  expect(commonFailures(classOf(students))).toMatchObject([
    { failure: { message: "usual" }, students: [{ name: "S1" }, { name: "S2" }, { name: "S0" }] },
  ]);
});
