import { Fault, statusOf } from "../../results/fault.js";
import { defineStep } from "./step.js";

export const either = defineStep({
  summary:
    "Tries its steps in turn until one passes, and else fails as the first did. What a failed one has sent or read " +
    "is not undone, so it suits steps that only wait.",
  example: "either:\n  - { expect: [list, pear], on: alice }\n  - { expect: [list, pear], on: bob }",
  shape: "steps",
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: () => ({}),
  show: (_, __, example) => example.note("one of several things happens"),
  async run(_, __, { inner, run }) {
    const faults: Fault[] = [];
    for (const step of inner) {
      try {
        return await run([step]);
      } catch (error) {
        if (!(error instanceof Fault) || statusOf(error.failure) !== "failed") throw error;
        faults.push(error);
      }
    }
    if (faults[0]) throw faults[0];
  },
});
