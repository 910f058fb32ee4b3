/** Scores of 0 that do not come from wrong replies. They are told from the types of the failures, never from their words. */
import type { ClassStage, Flag } from "../../results/class.js";
import type { Failure, FailureKind, StageResult } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";

const labels: Partial<Record<FailureKind, string>> = {
  "no-script": "no spawn script was found",
  "build-failed": "the build failed",
  "exited-early": "the server exited as it started",
  "not-listening": "the server never listened",
  limit: "a limit was reached",
};

/** Whether the failure says nothing about the case that it was met in. */
export const isAboutNoCase = ({ kind }: Failure): boolean => kind in labels;

/** The first failure of a submission that never got as far as a right or wrong reply. */
function whyNothingRan(stages: readonly StageResult[]): Failure | undefined {
  const judged = casesOf(stages).filter(({ status }) => status === "passed" || status === "failed");
  return judged.every(({ failure }) => failure && isAboutNoCase(failure)) ? judged[0]?.failure : undefined;
}

export function zeroFlag(stages: readonly StageResult[]): Flag | undefined {
  const failure = whyNothingRan(stages);
  if (!failure) return undefined;
  const label =
    failure.cause === "build-timeout" ? "the build ran out of time" : (labels[failure.kind] ?? failure.kind);
  const output = (failure.output ?? []).filter((line) => line.trim() !== "").slice(-3);
  return { label, evidence: [failure.message, ...output], explainsZero: true };
}

/** A stage that was skipped, as for a version of Redis, earns nothing though no case failed. A cut-off run has another flag. */
export function skipFlag(stages: readonly StageResult[], worth: readonly ClassStage[]): Flag | undefined {
  if (casesOf(stages).some(({ failure }) => failure && isAboutNoCase(failure))) return undefined;
  const skipped = stages.filter(({ status }, index) => status === "skipped" && worth[index]?.points);
  const evidence = skipped.slice(0, 5).map(({ slug, reason }) => `${slug}: ${reason}`);
  return skipped.length > 0 ? { label: "skipped stages earned nothing", evidence } : undefined;
}
