import type { Stage } from "../../language/model.js";
import type { ClassStage, StageScore, StudentResult } from "../../results/class.js";
import type { StageResult } from "../../results/results.js";
import { overallStatus } from "../../results/tally.js";
import type { ScoringRules } from "./scoring-file.js";

/** What each graded stage is worth. */
export interface Rubric {
  /** The gradebook's column. */
  title: string;
  stages: ClassStage[];
  /** For each passed stage whose strict cases all pass too. */
  extraCredit: number;
}

export type Score = Pick<StudentResult, "status" | "reason" | "score" | "maximum" | "extraCredit" | "stages">;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Rounds sums only, so that three thirds of ten points make ten. */
const rounded = (points: number): number => Math.round(points * 100) / 100;

export function rubricOf(rules: ScoringRules, suiteName: string, stages: readonly Stage[]): Rubric {
  // A stage of strict cases alone cannot be passed.
  const scored = stages.filter(({ cases }) => cases.some(({ level }) => level === "course"));
  function shareOf(extension: string): number {
    const total = rules.extensions.get(extension);
    const sharers = scored.filter((stage) => stage.extension === extension && !rules.stages.has(stage.slug));
    return total === undefined ? rules.default : total / sharers.length;
  }
  return {
    title: rules.title ?? suiteName,
    extraCredit: rules.strict,
    stages: stages.map(({ slug, name, extension }) => ({
      slug,
      name,
      extension,
      points: scored.some((stage) => stage.slug === slug)
        ? (rules.stages.get(slug) ?? shareOf(extension))
        : 0,
      ...(rules.required.has(slug) && { required: true }),
    })),
  };
}

export const maximumOf = ({ stages }: Rubric): number => rounded(sum(stages.map(({ points }) => points)));

function scoreStage({ status, cases }: StageResult, worth: ClassStage | undefined): StageScore {
  const firstFailed = cases.find(
    (result) => result.level === "course" && result.status === status && result.failure,
  );
  return {
    status,
    points: status === "passed" ? (worth?.points ?? 0) : 0,
    ...(firstFailed?.failure && {
      failure: {
        kind: firstFailed.failure.kind,
        message: firstFailed.failure.message,
        case: firstFailed.name,
      },
    }),
  };
}

const earnsExtraCredit = ({ cases }: StageResult): boolean =>
  overallStatus(cases) === "passed" &&
  cases.some(({ level, status }) => level === "strict" && status === "passed");

/** The first thing that the grader could not judge, where that could change the score. */
export function whyUndecided(results: readonly StageResult[]): string | undefined {
  const unjudged = results.filter(
    ({ status, cases }) =>
      status === "errored" || (status !== "failed" && cases.some((result) => result.status === "errored")),
  );
  const [first] = unjudged;
  if (!first) return undefined;
  const why =
    first.cases.find((result) => result.status === "errored")?.failure?.message ?? first.reason ?? "";
  return `The grader could not judge ${first.slug}${unjudged.length > 1 ? ` and ${unjudged.length - 1} more` : ""}. ${why}`.trim();
}

/** `results` are in the order of the rubric's stages. */
export function scoreOf(results: readonly StageResult[], rubric: Rubric): Score {
  const stages = results.map((result, index) => scoreStage(result, rubric.stages[index]));
  const extraCredit = rounded(results.filter(earnsExtraCredit).length * rubric.extraCredit);
  const score = rounded(sum(stages.map(({ points }) => points)) + extraCredit);
  const earned = { score, maximum: maximumOf(rubric), extraCredit, stages };

  const undecided = whyUndecided(results);
  if (undecided) return { status: "errored", reason: undecided, ...earned };
  const unmet = rubric.stages.filter(({ required }, index) => required && stages[index]?.status !== "passed");
  if (unmet.length === 0) return { status: "graded", ...earned };
  const reason = `The score is 0 because a required stage did not pass: ${unmet.map(({ slug }) => slug).join(", ")}.`;
  return { status: "graded", reason, ...earned, score: 0, extraCredit: 0 };
}

export const noScore = (rubric: Rubric): Score => ({
  status: "missing",
  reason: "Nothing was handed in.",
  score: 0,
  maximum: maximumOf(rubric),
  extraCredit: 0,
  stages: [],
});
