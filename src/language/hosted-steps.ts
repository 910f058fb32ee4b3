/** A case of a course holds two sets of checks: the hosted tester's, and all that its lesson teaches. */
import type { Case, Step } from "./model.js";

type ChecksKey = "beyondHosted" | "hostedOnly";

const isMarked = (step: Step, marker: ChecksKey): boolean => step.modifiers?.[marker] === true;

const holdsMarked = (step: Step, marker: ChecksKey): boolean =>
  isMarked(step, marker) || (step.steps ?? []).some((inner) => holdsMarked(inner, marker));

const without = (steps: Step[], marker: ChecksKey): Step[] =>
  steps
    .filter((step) => !isMarked(step, marker))
    .map((step) => (step.steps ? { ...step, steps: without(step.steps, marker) } : step));

export const markedBeyondHosted = (step: Step): Step => ({
  ...step,
  modifiers: { ...step.modifiers, beyondHosted: true },
});

/** Whether a server that gets as far as a `beyondHosted` step has passed all the others. */
function hostedStepsComeFirst(steps: Step[]): boolean {
  const first = steps.findIndex((step) => holdsMarked(step, "beyondHosted"));
  return first < 0 || steps.slice(first).every((step) => isMarked(step, "beyondHosted"));
}

/** Sorts a case's steps, as they were written, into those that always run and those of the hosted tester. */
export function splitByChecks(written: Step[]): Pick<Case, "steps" | "hostedSteps"> {
  const hasStandIns = written.some((step) => holdsMarked(step, "hostedOnly"));
  if (!hasStandIns && hostedStepsComeFirst(written)) return { steps: written };
  return { steps: without(written, "hostedOnly"), hostedSteps: without(written, "beyondHosted") };
}

/** The case with only what the hosted tester checks. */
export const hostedPartOf = (testCase: Case): Case => ({
  ...testCase,
  steps: testCase.hostedSteps ?? without(testCase.steps, "beyondHosted"),
  hostedSteps: undefined,
});
