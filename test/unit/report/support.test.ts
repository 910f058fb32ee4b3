import { expect, it } from "vitest";
import { supportOf, withOneStagePerCommand } from "../../../src/report/support.js";
import { commandStage, failureOf } from "../../support/failures.js";

it("gives a command one row, though several suites check it in cases of the same name", () => {
  const stageOf = (suite, failure) => ({
    ...commandStage("LSET", { "sets an item": failure }),
    slug: `${suite}/lset`,
    extension: `${suite}/lists`,
  });
  const stages = [stageOf("races", failureOf("LSET a 0 b", ":1", ":2")), stageOf("compat", undefined)];
  expect(supportOf(withOneStagePerCommand({ stages }))).toMatchObject([
    { stage: { name: "LSET", extension: "lists" }, level: "partly supported", passed: 1, differences: [{}] },
  ]);
});
