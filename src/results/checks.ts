/** One run gives two verdicts: by the hosted tester's checks, and by all that the lessons teach. */
import type { CaseResult, Checks, RunReport, StageResult } from "./results.js";
import { overallStatus, tally } from "./tally.js";

/** The result as these checks would have it. A failure beyond the hosted tester's checks is advice to them. */
export function caseJudgedBy(checks: Checks, result: CaseResult): CaseResult {
  const { failure, advice, ...rest } = result;
  if (checks === "hosted" && failure?.beyondHosted) return { ...rest, status: "passed", advice: failure };
  if (checks === "lesson" && advice) return { ...rest, status: "failed", failure: advice };
  return result;
}

export function stageJudgedBy(checks: Checks, stage: StageResult): StageResult {
  const cases = stage.cases.map((result) => caseJudgedBy(checks, result));
  return { ...stage, cases, status: overallStatus(cases.filter(({ level }) => level === "course")) };
}

export const passesBy = (checks: Checks, stage: StageResult): boolean =>
  stageJudgedBy(checks, stage).status === "passed";

/** Whether a case has only gone wrong beyond the hosted checks, in a stage that fails those too. It can wait. */
export const isOvershadowed = ({ failure, advice }: CaseResult, stage: StageResult): boolean =>
  (failure ?? advice)?.beyondHosted === true && !passesBy("hosted", stage);

/** The fields that only the report of a course has. */
export const countsByChecks = (
  stages: readonly StageResult[],
  checks: Checks = "lesson",
): Pick<RunReport, "checks" | "hostedSummary" | "lessonSummary"> => ({
  checks,
  hostedSummary: tally(stages.map((stage) => stageJudgedBy("hosted", stage))),
  lessonSummary: tally(stages.map((stage) => stageJudgedBy("lesson", stage))),
});
