import { baseExtension, type Case, type Stage } from "../language/model.js";
import type { Stopping } from "./result-collector.js";

export interface Planned {
  index: number;
  stage: Stage;
  testCase: Case;
}

/**
 * Cases that overlap start slowest first, so that the run does not end on a lone long wait. Before even those come the
 * stages whose failure would make most others needless: the base, and the first of each extension.
 */
export function startingOrder(stages: Stage[], stopping: Stopping, overlaps: boolean): Planned[] {
  const planned = stages.flatMap((stage, index) =>
    stage.cases.map((testCase) => ({ index, stage, testCase })),
  );
  if (!overlaps || stopping === "all") return planned;
  function tier({ index, stage, testCase }: Planned): number {
    if (stopping === "nothing" || testCase.level === "strict") return 2;
    if (stage.extension === baseExtension) return 0;
    return stages[index - 1]?.extension === stage.extension ? 2 : 1;
  }
  return planned.sort((a, b) => tier(a) - tier(b) || b.testCase.waitsMs - a.testCase.waitsMs);
}
