import type { Stage } from "../../language/model.js";
import type { ClassStage, StageScore, StudentResult } from "../../results/class.js";
import type { CaseResult, StageResult } from "../../results/results.js";
import { overallStatus, tally } from "../../results/tally.js";
import { UsageError } from "../../util/errors.js";
import { zeroFlag } from "./causes.js";
import type { ScoringRules } from "./scoring-file.js";

/** What each graded stage is worth. */
export interface Rubric {
  /** The gradebook's column. */
  title: string;
  stages: ClassStage[];
  /** For each passed stage whose strict cases all pass too. */
  extraCredit: number;
  /** Set if the points were scaled to this sum. */
  total?: number;
}

export type Score = Pick<StudentResult, "status" | "reason" | "score" | "maximum" | "extraCredit" | "stages">;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Rounds sums only, so that three thirds of ten points make ten. */
export const rounded = (points: number): number => Math.round(points * 100) / 100;

export function rubricOf(rules: ScoringRules, suiteName: string, stages: readonly Stage[]): Rubric {
  // A stage of strict cases alone cannot be passed.
  const scored = stages.filter(({ cases }) => cases.some(({ level }) => level === "course"));
  function shareOf(extension: string): number {
    const total = rules.extensions.get(extension);
    const sharers = scored.filter((stage) => stage.extension === extension && !rules.stages.has(stage.slug));
    return total === undefined ? rules.default : total / sharers.length;
  }
  const pointsOf = (stage: Stage): number =>
    scored.includes(stage) ? (rules.stages.get(stage.slug) ?? shareOf(stage.extension)) : 0;
  const scale = rules.total === undefined ? 1 : rules.total / sum(stages.map(pointsOf));
  if (!Number.isFinite(scale))
    throw new UsageError(
      `The chosen stages are worth 0 points, which cannot be scaled to a total of ${rules.total}.`,
    );
  return {
    title: rules.title ?? suiteName,
    extraCredit: rules.strict * scale,
    total: rules.total,
    stages: stages.map((stage) => {
      const { slug, name, extension } = stage;
      const hidden = stage.cases.filter((each) => each.hidden).map((each) => each.name);
      return {
        slug,
        name,
        extension,
        points: pointsOf(stage) * scale,
        required: (rules.required.has(slug) && scored.includes(stage)) || undefined,
        partial: rules.partial.has(slug) || undefined,
        hidden: hidden.length > 0 ? hidden : undefined,
      };
    }),
  };
}

export const maximumOf = ({ stages }: Rubric): number => rounded(sum(stages.map(({ points }) => points)));

const courseCases = (cases: CaseResult[]): CaseResult[] => cases.filter(({ level }) => level === "course");

function shareEarned({ status, cases }: StageResult, worth: ClassStage | undefined): number {
  if (status === "passed") return 1;
  const { passed } = tally(courseCases(cases));
  return worth?.partial && passed > 0 ? passed / courseCases(cases).length : 0;
}

function scoreStage(stage: StageResult, worth: ClassStage | undefined): StageScore {
  const { status, cases } = stage;
  const firstFailed = cases.find(
    (result) => result.level === "course" && result.status === status && result.failure,
  );
  return {
    status,
    points: (worth?.points ?? 0) * shareEarned(stage, worth),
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
export function whyUndecided(results: readonly StageResult[], rubric: Rubric): string | undefined {
  const unjudged = results.filter(({ slug, status, cases }) => {
    const isSettled =
      status === "failed" && !rubric.stages.some((stage) => stage.slug === slug && stage.partial);
    return status === "errored" || (!isSettled && cases.some((result) => result.status === "errored"));
  });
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

  const undecided = whyUndecided(results, rubric);
  if (undecided) return { status: "errored", reason: undecided, ...earned };
  const cause = zeroFlag(results);
  if (cause) return { status: "graded", reason: `No stage passed, because ${cause.label}.`, ...earned };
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
