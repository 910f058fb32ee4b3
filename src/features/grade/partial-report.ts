/** Every submission gets a report with every stage, however early its run ends. */
import { countsByChecks } from "../../results/checks.js";
import type { Failure, RunReport, StageResult } from "../../results/results.js";
import { summariesOf } from "../../results/tally.js";
import { cutOff } from "../../scheduler/result-collector.js";
import type { Judging, NotRun, Verdict } from "./sandbox/messages.js";

export const reportOf = (
  candidate: string,
  { suite, seed, invocation }: Judging,
  stages: StageResult[],
): RunReport => ({
  schema: 1,
  suite: suite.slug,
  course: suite.settings.course || undefined,
  seed,
  candidate,
  durationMs: 0,
  ...(suite.settings.course && countsByChecks(stages, invocation?.checks)),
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

/** For a submission that failed before its build. */
export const verdictOfFailure = (candidate: string, judging: Judging, failure: Failure): Verdict => ({
  flags: [],
  report: reportOf(
    candidate,
    judging,
    cutOff(judging.suite.stages, failure, "the server could not be started"),
  ),
});
