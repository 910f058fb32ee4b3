import { verdictOf } from "../report/verdict.js";
import type { RunReport } from "../results/results.js";

export const exitCodes = { passed: 0, failed: 1, usage: 2, machine: 3, interrupted: 130 } as const;

export function exitCodeOf(report: RunReport): number {
  const verdict = verdictOf(report);
  return verdict === "undecided" ? exitCodes.machine : exitCodes[verdict];
}
