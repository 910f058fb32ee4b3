import type { CaseResult, Level, RunReport, StageResult } from "../results/results.js";
import { overallStatus } from "../results/tally.js";
import { type Outcome, outcomeOf, stopsEveryCase } from "./outcome.js";

/** A stage's cases of one level. Strict ones form an extension of their own, so that no count mixes the two. */
export interface Section extends StageResult {
  level: Level;
}

function sectionOf(stage: StageResult, level: Level): Section[] {
  const cases = stage.cases.filter((result) => result.level === level);
  if (level === "course")
    return cases.length > 0 || stage.cases.length === 0 ? [{ ...stage, level, cases }] : [];
  if (cases.length === 0) return [];
  return [{ ...stage, level, cases, extension: `${stage.extension} (strict)`, status: overallStatus(cases) }];
}

/** Every stage's course cases, and then every stage's strict cases. */
export const sectionsOf = ({ stages }: RunReport): Section[] =>
  (["course", "strict"] as const).flatMap((level) => stages.flatMap((stage) => sectionOf(stage, level)));

export const titleOf = ({ slug, level }: Section): string => (level === "strict" ? `${slug} (strict)` : slug);

/** A section whose only failures are in the baseline is `known`, whatever its status says. */
export function sectionOutcome({ status, cases }: Section): Outcome {
  if (status !== "failed") return status;
  const found = new Set(cases.map(outcomeOf));
  return (["wrong", "unsupported", "errored", "known"] as const).find((each) => found.has(each)) ?? "wrong";
}

export const isRed = (outcome: Outcome): boolean =>
  outcome === "wrong" || outcome === "unsupported" || outcome === "errored";

/** A baseline entry that has to go. */
export const nowPasses = ({ status, known }: CaseResult): boolean =>
  status === "passed" && known !== undefined;

/** A section's cases. One that never got as far as having any stands for itself, so that it is not lost. */
export function checksOf({ cases, name, level, status, durationMs, reason }: Section): CaseResult[] {
  return cases.length > 0 ? cases : [{ name, level, status, durationMs, reason, transcript: [] }];
}

export interface Finding {
  section: Section;
  result: CaseResult;
}

export const findingsOf = (
  sections: readonly Section[],
  wanted: (result: CaseResult) => boolean,
): Finding[] =>
  sections.flatMap((section) =>
    checksOf(section)
      .filter(wanted)
      .map((result) => ({ section, result })),
  );

/** The red cases, with a failure that stops every case alike, such as a failed build, only once. */
export function problemsOf(sections: readonly Section[]): Finding[] {
  const seen = new Set<string>();
  return findingsOf(sections, (result) => {
    if (!isRed(outcomeOf(result))) return false;
    if (!result.failure || !stopsEveryCase(result.failure.kind)) return true;
    return !seen.has(result.failure.kind) && Boolean(seen.add(result.failure.kind));
  });
}
