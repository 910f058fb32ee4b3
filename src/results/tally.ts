import { plural } from "../util/format.js";
import type { CaseResult, RaceTally, RunReport, StageResult, Status, Summary } from "./results.js";

export function tally(results: readonly { status: Status }[]): Summary {
  const summary: Summary = { passed: 0, failed: 0, skipped: 0, errored: 0 };
  for (const { status } of results) summary[status]++;
  return summary;
}

/** A proven fault outweighs a doubt, and a doubt outweighs any number of passes. */
export function overallStatus(results: readonly { status: Status }[]): Status {
  const summary = tally(results);
  return (["failed", "errored", "passed"] as const).find((status) => summary[status] > 0) ?? "skipped";
}

export const casesOf = (stages: readonly StageResult[]): CaseResult[] => stages.flatMap(({ cases }) => cases);

export function addRaceTallies(tallies: readonly RaceTally[]): RaceTally {
  const sum = (field: keyof RaceTally): number => tallies.reduce((total, each) => total + each[field], 0);
  return { rounds: sum("rounds"), orders: sum("orders"), ordersSeen: sum("ordersSeen") };
}

export const describeRaceTally = ({ rounds, orders, ordersSeen }: RaceTally): string =>
  `raced ${plural(rounds, "round")}${orders > 0 ? `, and saw ${ordersSeen} of ${plural(orders, "serial order")}` : ""}`;

export function summariesOf(stages: StageResult[]): Pick<RunReport, "stages" | "summary" | "strictSummary"> {
  const strict = casesOf(stages).filter(({ level }) => level === "strict");
  return { summary: tally(stages), strictSummary: strict.length > 0 ? tally(strict) : undefined, stages };
}
