/**
 * A submission's result can be made of several runs: what stands from before, the stages that have changed, the hidden
 * cases, and a second try at what the grader could not judge. A case that passed or failed is never tried again, since
 * that would favour a flaky server.
 */
import type { Case, Suite } from "../../language/model.js";
import { countsByChecks } from "../../results/checks.js";
import type { CaseResult, RunReport, StageResult } from "../../results/results.js";
import { casesOf, summariesOf } from "../../results/tally.js";
import { stageResult } from "../../scheduler/result-collector.js";
import { isAboutNoCase } from "./causes.js";
import type { StoredResult } from "./folder/store.js";
import type { Verdict } from "./sandbox/messages.js";

const resultOf = (report: RunReport | undefined, slug: string, name: string): CaseResult | undefined =>
  report?.stages.find((stage) => stage.slug === slug)?.cases.find((result) => result.name === name);

export function partOf(suite: Suite, isWanted: (testCase: Case, slug: string) => boolean): Suite {
  const stages = suite.stages.map((stage) => ({
    ...stage,
    cases: stage.cases.filter((each) => isWanted(each, stage.slug)),
  }));
  return { ...suite, stages: stages.filter(({ cases }) => cases.length > 0) };
}

/** The results of the stages that are as they were. Stages that one failure cut off stand or fall with it. */
export function unchangedStages(
  { report, stages }: StoredResult,
  digests: Record<string, string>,
): StageResult[] {
  let causeStands = true;
  return report.stages.filter(({ slug, status }) => {
    const isUnchanged = stages?.[slug] === digests[slug];
    if (status !== "skipped") causeStands = isUnchanged;
    return isUnchanged && causeStands;
  });
}

/**
 * The runs that are still needed. With `retries`, that includes skipped cases, since a build that errored skips all but one.
 * Hidden cases run apart, so that a server cannot note their commands in a file and print them during another case.
 */
export function pendingParts(suite: Suite, earlier: RunReport | undefined, retries: boolean): Suite[] {
  function isPending({ name }: Case, slug: string): boolean {
    const status = resultOf(earlier, slug, name)?.status;
    return status === undefined || (retries && (status === "errored" || status === "skipped"));
  }
  return [false, true]
    .map((hidden) => partOf(suite, (each, slug) => Boolean(each.hidden) === hidden && isPending(each, slug)))
    .filter(({ stages }) => stages.length > 0);
}

/** A stage that was cut off in one run must not pass on the strength of its cases in another. */
function withCutOffInEachStage(report: RunReport): RunReport {
  const last = casesOf(report.stages).findLast(({ status }) => status !== "skipped");
  if (!last?.failure || (last.status === "failed" && !isAboutNoCase(last.failure))) return report;
  const from = report.stages.findIndex(({ cases }) => cases.includes(last));
  const stages = report.stages.map((stage, index) => {
    const carrier = index > from ? stage.cases.find(({ level }) => level === "course") : undefined;
    const cutOff = { status: last.status, failure: last.failure, reason: undefined };
    return {
      ...stage,
      cases: stage.cases.map((result) => (result === carrier ? { ...result, ...cutOff } : result)),
    };
  });
  return { ...report, stages };
}

/** Adds a run to what there is. An errored case that is skipped now stays errored: it still has no verdict. */
export function withPart(suite: Suite, earlier: Verdict | undefined, part: Verdict): Verdict {
  const isSplit = suite.stages.some(({ cases }) => cases.some(({ hidden }) => hidden));
  const added = isSplit ? withCutOffInEachStage(part.report) : part.report;
  const stages = suite.stages.map((stage) => {
    const cases = stage.cases.flatMap(({ name }) => {
      const result = resultOf(added, stage.slug, name);
      return (
        (result?.status === "skipped" ? undefined : result) ??
        resultOf(earlier?.report, stage.slug, name) ??
        result ??
        []
      );
    });
    return stageResult(stage, cases);
  });
  const flags = [
    ...new Map([...(earlier?.flags ?? []), ...part.flags].map((flag) => [flag.label, flag])).values(),
  ];
  const durationMs = (earlier?.report.durationMs ?? 0) + added.durationMs;
  const profile = added.profile ?? earlier?.report.profile;
  const byChecks = added.course && countsByChecks(stages, added.checks);
  return {
    flags,
    contents: part.contents ?? earlier?.contents,
    toolchain: part.toolchain ?? earlier?.toolchain,
    report: { ...added, profile, durationMs, ...byChecks, ...summariesOf(stages) },
  };
}
