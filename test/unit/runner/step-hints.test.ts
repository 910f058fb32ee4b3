import { expect, it } from "vitest";
import { createJudge } from "../../../src/language/matchers/judge.js";
import type { Step } from "../../../src/language/model.js";
import { Variables } from "../../../src/language/values/variables.js";
import type { Reply } from "../../../src/protocol/resp/reply.js";
import { Fault } from "../../../src/results/fault.js";
import type { FailureKind } from "../../../src/results/results.js";
import { addHint } from "../../../src/runner/step-hints.js";
import { stepKinds } from "../../../src/runner/steps/table.js";
import { loadSuite } from "../../../src/suite/load.js";
import { loadCase } from "../../support/suites.js";

const judge = createJudge({ protocol: 2, errors: "prefix", legacy: false });

const { steps } = loadCase(
  `- GET key: new
  hint:
    - { received: $unset, say: never }
    - { received: $old, say: stale }
    - { failure: [timeout, closed], say: silent }
    - general`,
  "vars: { old: word, unset: word }",
);

function hintsFor(kind: FailureKind, received?: Reply) {
  const variables = new Variables();
  variables.declare("old", "pear");
  const fault = new Fault({ kind, message: "" }, { received });
  addHint(fault, { written: steps.at(-1)?.modifiers?.hint, lookUp: variables.lookUp }, judge);
  addHint(fault, { written: "of the block", lookUp: variables.lookUp }, judge);
  return fault.failure.hints;
}

it.each([
  ["the reply", "mismatch", { type: "bulk", value: "pear" }, ["stale"]],
  ["the kind of failure", "timeout", undefined, ["silent"]],
  ["nothing", "mismatch", { type: "bulk", value: "fig" }, ["general", "of the block"]],
] as const)("a hint can be tied to %s", (_, kind, received, expected) => {
  expect(hintsFor(kind, received)).toEqual(expected);
});

const unhinted = (steps: Step[]): string[] =>
  steps.flatMap((step) => {
    if (step.modifiers?.hint || step.commandHint) return [];
    const isAnswered = step.keyword !== "send" || step.options?.expect !== undefined;
    const canFail =
      isAnswered && stepKinds[step.keyword]?.declares(step.argument, step.options ?? {}).expects;
    return canFail && step.keyword !== "connect" ? `${step.file}:${step.line}` : unhinted(step.steps ?? []);
  });

it("every step that can cost a stage of the course has a hint", async () => {
  const cases = (await loadSuite("course")).stages.flatMap((stage) => stage.cases);
  const course = cases.filter(({ level }) => level === "course");

  expect(course.flatMap(({ steps, hostedSteps = [] }) => unhinted([...steps, ...hostedSteps]))).toEqual([]);
}, 30_000);
