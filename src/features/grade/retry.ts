/** Only what the grader could not judge is run again. A second try at the rest would favour a flaky server. */

import type { Suite } from "../../language/model.js";
import type { RunReport, StageResult } from "../../results/results.js";
import { summariesOf } from "../../results/tally.js";
import { stageResult } from "../../scheduler/result-collector.js";
import type { Verdict } from "./sandbox/messages.js";
import { whyUndecided } from "./score.js";

export const isErrored = ({ report }: Verdict): boolean => whyUndecided(report.stages) !== undefined;

const isJudged = ({ status }: { status: string }): boolean => status === "passed" || status === "failed";

/** Skipped cases are among them, since a build that errored skips all but one. */
export function unjudgedPart(suite: Suite, { stages: results }: RunReport): Suite {
  const stages = suite.stages.map((stage, index) => {
    const judged = results[index]?.cases.filter(isJudged).map(({ name }) => name) ?? [];
    return { ...stage, cases: stage.cases.filter(({ name }) => !judged.includes(name)) };
  });
  return { ...suite, stages: stages.filter(({ cases }) => cases.length > 0) };
}

/** An errored case that is skipped now stays errored: it still has no verdict. */
export function withRetry(suite: Suite, first: Verdict, second: Verdict): Verdict {
  const earlier = first.report;
  const later = second.report;
  if (first.notRun || second.notRun) return first.notRun ? second : first;
  const stages = suite.stages.map((stage, index): StageResult => {
    const again = later.stages.find(({ slug }) => slug === stage.slug)?.cases ?? [];
    const cases = (earlier.stages[index]?.cases ?? []).map(
      (result) => again.find(({ name, status }) => name === result.name && status !== "skipped") ?? result,
    );
    return stageResult(stage, cases);
  });
  const flags = [...new Map([...first.flags, ...second.flags].map((flag) => [flag.label, flag])).values()];
  return { flags, report: { ...earlier, ...summariesOf(stages) } };
}
