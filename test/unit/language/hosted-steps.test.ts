import { expect, it } from "vitest";
import { hostedPartOf } from "../../../src/language/hosted-steps.js";
import type { Step } from "../../../src/language/model.js";
import { loadCase } from "../../support/suites.js";

const commandsOf = (steps: Step[]) =>
  steps.flatMap((step) => (step.steps ? commandsOf(step.steps) : step.argument));

const hosted = "- A: 1";
const beyond = "- { B: 1, beyondHosted: true }";
const standIn = "- { C: 1, hostedOnly: true }";
const loop = "- { repeat: 2, steps: [{ A: 1 }, { B: 1, beyondHosted: true }] }";

it.each([
  ["come first", [hosted, beyond], "AB", "A", false],
  ["come after another", [beyond, hosted], "BA", "A", true],
  ["take turns with another in a loop", [loop], "AB", "A", true],
  ["have a stand-in", [hosted, standIn, beyond], "AB", "AC", true],
])("hosted steps that %s", (_, lines, always, alone, needsOwnRun) => {
  const testCase = loadCase(lines.join("\n"));

  expect(commandsOf(testCase.steps).join("")).toBe(always);
  expect(commandsOf(hostedPartOf(testCase).steps).join("")).toBe(alone);
  expect(testCase.hostedSteps !== undefined).toBe(needsOwnRun);
});

it("a case can go beyond the hosted tester as a whole", () => {
  expect(hostedPartOf(loadCase(hosted, "beyondHosted: true")).steps).toEqual([]);
});
