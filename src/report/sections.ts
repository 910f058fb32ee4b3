import type { CaseResult, Level, RunReport, StageResult } from "../results/results.js";
import { overallStatus } from "../results/tally.js";
import { isRed, type Outcome, outcomeOf, stopsEveryCase } from "./outcome.js";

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

/** Reports written by version 0.1 lack the field, and then only the built-in course was one. */
// Reports of version 0.1 lack the field.
export const isCourse = ({ course, suite }: RunReport): boolean => course ?? suite === "course";

export const titleOf = ({ slug, level }: Section): string => (level === "strict" ? `${slug} (strict)` : slug);

/** A section whose only failures are in the baseline is `known`, whatever its status says. */
export function sectionOutcome({ status, cases }: Section): Outcome {
  if (status !== "failed") return status;
  const found = new Set(cases.map(outcomeOf));
  return (["wrong", "unsupported", "errored", "known"] as const).find((each) => found.has(each)) ?? "wrong";
}

/** A section's cases. A section without any counts as one case, so that reports still list it. */
export function checksOf({ cases, name, level, status, durationMs, reason }: Section): CaseResult[] {
  return cases.length > 0 ? cases : [{ name, level, status, durationMs, reason, transcript: [] }];
}

export interface SectionCase {
  section: Section;
  result: CaseResult;
}

export const findingsOf = (
  sections: readonly Section[],
  wanted: (result: CaseResult) => boolean,
): SectionCase[] =>
  sections.flatMap((section) =>
    checksOf(section)
      .filter(wanted)
      .map((result) => ({ section, result })),
  );

/** The red cases. A failure that stops every case, such as a failed build, is listed only once. */
export function problemsOf(sections: readonly Section[]): SectionCase[] {
  const seen = new Set<string>();
  return findingsOf(sections, (result) => {
    if (!isRed(outcomeOf(result))) return false;
    if (!result.failure || !stopsEveryCase(result.failure.kind)) return true;
    const isFirst = !seen.has(result.failure.kind);
    seen.add(result.failure.kind);
    return isFirst;
  });
}
