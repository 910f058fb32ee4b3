/** Every submission gets a report with every stage, however early its run ends. */
import { statusOf } from "../results/fault.js";
import type { Failure, RunReport, StageResult } from "../results/results.js";
import { casesOf, tally } from "../results/tally.js";
import { skipped, stageResult } from "../schedule/ledger.js";
import type { Stage } from "../suite/model.js";
import type { Judging, NotRun, Verdict } from "./cell/messages.js";

export function summariesOf(stages: StageResult[]): Pick<RunReport, "stages" | "summary" | "strictSummary"> {
  const strict = casesOf(stages).filter(({ level }) => level === "strict");
  return { summary: tally(stages), strictSummary: strict.length > 0 ? tally(strict) : undefined, stages };
}

/** The first of the stages that were cut off carries the failure. */
export const cutOff = (stages: Stage[], failure: Failure, reason: string): StageResult[] =>
  stages.map((stage, index) => {
    const cases = stage.cases.map((each) => skipped(each, reason));
    const carrier = index === 0 && (cases.find(({ level }) => level === "course") ?? cases[0]);
    if (carrier) Object.assign(carrier, { status: statusOf(failure), reason: undefined, failure });
    return stageResult(stage, cases);
  });

export const reportOf = (candidate: string, { suite, seed }: Judging, stages: StageResult[]): RunReport => ({
  schema: 1,
  suite: suite.slug,
  seed,
  candidate,
  durationMs: 0,
  ...summariesOf(stages),
});

export function verdictWithoutRun(candidate: string, judging: Judging, notRun: NotRun): Verdict {
  const failure: Failure = {
    kind: notRun.status === "refused" ? "no-script" : "harness",
    message: notRun.reason,
  };
  return {
    notRun,
    flags: [],
    report: reportOf(candidate, judging, cutOff(judging.suite.stages, failure, "nothing was run")),
  };
}
