import type { Suite } from "../../language/model.js";
import { Random } from "../../language/values/random.js";

/** The suite with so many of its cases, drawn by the seed. */
export function sampleOf(suite: Suite, size: number, seed: number): Suite {
  const all = suite.stages.flatMap(({ cases }) => cases);
  const drawn = new Set(new Random(seed, "sample").shuffle(all).slice(0, size));
  const stages = suite.stages
    .map((stage) => ({ ...stage, cases: stage.cases.filter((testCase) => drawn.has(testCase)) }))
    .filter(({ cases }) => cases.length > 0);
  return { ...suite, stages };
}
