import type { CaseResult, FailureKind } from "../results/results.js";

export const outcomes = ["passed", "wrong", "unsupported", "known", "skipped", "errored"] as const;

/** A case's status as reports show it: a failure is a known difference, a missing feature or a wrong answer. */
export type Outcome = (typeof outcomes)[number];

export type Counts = Record<Outcome, number>;

export function outcomeOf({ status, known, failure }: CaseResult): Outcome {
  if (status !== "failed") return status;
  if (known) return "known";
  return failure?.kind === "unsupported" ? "unsupported" : "wrong";
}

export const isRed = (outcome: Outcome): boolean =>
  outcome === "wrong" || outcome === "unsupported" || outcome === "errored";

/** The baseline lists the case as failing, but it passed: the entry must be removed. */
export const nowPasses = ({ status, known }: CaseResult): boolean =>
  status === "passed" && known !== undefined;

/** The one rule for whether a case keeps a run from being green. */
export const makesRunRed = (result: CaseResult): boolean => isRed(outcomeOf(result)) || nowPasses(result);

export function countOutcomes(cases: readonly CaseResult[]): Counts {
  const counts: Counts = { passed: 0, wrong: 0, unsupported: 0, known: 0, skipped: 0, errored: 0 };
  for (const result of cases) counts[outcomeOf(result)]++;
  return counts;
}

/** Such as "12 passed, 1 wrong", without the outcomes that no case had. */
export const describeCounts = (counts: Counts, shown: readonly Outcome[] = outcomes): string =>
  shown
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => `${counts[outcome]} ${outcome}`)
    .join(", ");

/** The server could not be built or found, so the failure says nothing about any one stage. */
export const stopsEveryCase = (kind: FailureKind): boolean =>
  kind === "no-script" || kind === "build-failed" || kind === "toolchain-missing";

/** Set if every case was skipped. Such a run has shown nothing, and so is not green. */
export function whyNothingWasJudged(cases: readonly CaseResult[]): string | undefined {
  if (cases.some(({ status }) => status !== "skipped")) return undefined;
  const reasons = [...new Set(cases.flatMap(({ reason }) => reason ?? []))];
  return `Nothing was judged, since every case was skipped: ${reasons.slice(0, 3).join("; ")}.`;
}
