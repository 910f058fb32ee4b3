import { nowPasses } from "../report/sections.js";
import type { RunReport } from "../results/results.js";
import { casesOf } from "../results/tally.js";

export const exitCodes = { passed: 0, failed: 1, usage: 2, machine: 3, interrupted: 130 } as const;

export function exitCodeOf({ stages }: RunReport): number {
  const cases = casesOf(stages);
  if (cases.some((result) => (result.status === "failed" && !result.known) || nowPasses(result)))
    return exitCodes.failed;
  return cases.some(({ status }) => status === "errored") ? exitCodes.machine : exitCodes.passed;
}
