/** Brings a baseline's content up to date with some runs of one suite. A case that they did not judge keeps its entries. */
import { isRaceWay, wayOf } from "../../causes/diagnose.js";
import { causesOf } from "../../causes/group.js";
import type { Suite } from "../../language/model.js";
import type { CaseName, Cause } from "../../results/evidence.js";
import type { StageResult } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import {
  type BaselineContent,
  codeOf,
  emptySuiteEntry,
  type KnownCause,
  type Listing,
  listingsOf,
  reasonAt,
  type SuiteEntry,
} from "./content.js";
import { BaselineJudge } from "./judge.js";

/** What one run saw of one case. */
interface Sighting extends CaseName {
  code: string;
  /** Not set for a race, whose pass proves nothing. */
  hasPassed: boolean;
  /** Set if it failed in a way that has to be listed. */
  failure?: { way: string; cause: Cause };
}

export interface UpdateCounts {
  added: number;
  removed: number;
  flaky: number;
}

const keyOf = ({ stage, code }: { stage: string; code: string }): string => `${stage} ${code}`;

function sightingsIn(stages: StageResult[], judge: BaselineJudge): Sighting[] {
  const causes = new Map(
    causesOf(stages).flatMap((cause) => cause.cases.map((name) => [`${name.stage} ${name.name}`, cause])),
  );
  return stages.flatMap((stage) =>
    stage.cases.flatMap(({ name, status, failure, raced }): Sighting[] => {
      if (status !== "passed" && status !== "failed") return [];
      const sighting = {
        stage: stage.slug,
        name,
        code: codeOf({ stage: stage.slug, name }),
        hasPassed: status === "passed" && !raced,
      };
      const cause = causes.get(`${stage.slug} ${name}`);
      const symptom = failure && judge.place(failure, stage, name);
      if (!symptom || !cause || (judge.declines(symptom) ?? judge.acceptsCause(symptom)) !== undefined)
        return [sighting];
      return [{ ...sighting, failure: { way: wayOf(symptom), cause } }];
    }),
  );
}

/** Where a command's internals are not Redis's, a case about them passes by chance, and may fail too rarely to be seen. */
function markFlaky({ flaky }: SuiteEntry, byCase: Map<string, Sighting[]>, judge: BaselineJudge): number {
  const failed = [...byCase.values()].flat().filter((each) => each.failure && judge.isAboutInternals(each));
  const withOwnInternals = new Set(failed.map(({ stage }) => stage));
  const isChance = (each: Sighting): boolean =>
    each.hasPassed && withOwnInternals.has(each.stage) && judge.isAboutInternals(each);
  const found = [...byCase.values()].flatMap((seen) => {
    const ways = seen.map(({ failure }) => failure?.way).filter((way) => !isRaceWay(way ?? ""));
    const varies = new Set(ways).size > 1 || seen.some(isChance);
    return varies ? seen.slice(0, 1).filter((each) => reasonAt(flaky, each) === undefined) : [];
  });
  for (const { stage, name } of found) flaky.set(stage, (flaky.get(stage) ?? new Map()).set(name, ""));
  return found.length;
}

/** A flaky case keeps the ways in which it failed before. So does a race, until its line is removed by hand. */
function dropOutdated({ causes, flaky }: SuiteEntry, byCase: Map<string, Sighting[]>): void {
  function holds(listing: Listing): boolean {
    const seen = byCase.get(keyOf(listing));
    return (
      !seen ||
      isRaceWay(listing.way) ||
      seen.some((each) => each.failure?.way === listing.way || reasonAt(flaky, each) !== undefined)
    );
  }
  for (const cause of causes.values()) if (cause.cases !== "all") cause.cases = cause.cases.filter(holds);
}

const waysIn = ({ causes }: SuiteEntry): Set<string> =>
  new Set([...causes.values()].flatMap(listingsOf).map((listing) => `${keyOf(listing)} ${listing.way}`));

function addFailures(entry: SuiteEntry, sightings: Sighting[]): void {
  const listed = waysIn(entry);
  for (const { stage, name, code, failure } of sightings) {
    if (!failure || listed.has(`${keyOf({ stage, code })} ${failure.way}`)) continue;
    listed.add(`${keyOf({ stage, code })} ${failure.way}`);
    const { id, severity, title } = failure.cause;
    const cause = entry.causes.get(id) ?? { severity, title, reason: "", cases: [] };
    listingsOf(cause).push({ stage, name, code, way: failure.way });
    entry.causes.set(id, cause);
  }
}

/** A title names commands, so it is taken only from a run that saw all of the cause. */
function refreshTitles({ causes }: SuiteEntry, sightings: Sighting[]): void {
  for (const { id, title, cases } of new Set(sightings.flatMap(({ failure }) => failure?.cause ?? []))) {
    const known = causes.get(id);
    if (known && listingsOf(known).length === cases.length) known.title = title;
  }
}

/** A reason that version 1 gave for every case of a cause is written once, on the cause. */
function liftReason(cause: KnownCause, { differences }: BaselineContent): void {
  const reasons = new Set(
    listingsOf(cause).map(({ stage, name = "" }) => reasonAt(differences, { stage, name })),
  );
  if (reasons.size === 1) cause.reason ||= [...reasons][0] ?? "";
}

/** `differences` keeps a judged case only for a reason or a comment of its own. */
function pruneDifferences(
  content: BaselineContent,
  entry: SuiteEntry,
  byCase: Map<string, Sighting[]>,
  hasComment: (name: CaseName) => boolean,
): void {
  for (const seen of byCase.values()) {
    const first = seen[0] as Sighting;
    const reason = reasonAt(content.differences, first);
    const reasonOfCause = first.failure && entry.causes.get(first.failure.cause.id)?.reason;
    const saysMore = hasComment(first) || (reason && reason !== reasonOfCause);
    if (!saysMore || seen.every(({ hasPassed }) => hasPassed))
      content.differences.get(first.stage)?.delete(first.name);
  }
}

/** Changes `content`. A case whose runs disagree becomes flaky. */
export function updateContent(
  content: BaselineContent,
  suite: Suite,
  runs: StageResult[][],
  hasComment: (name: CaseName) => boolean,
): UpdateCounts {
  const judge = new BaselineJudge(content, suite);
  const entry = content.suites.get(suite.slug) ?? emptySuiteEntry();
  content.suites.set(suite.slug, entry);
  const sightings = runs.flatMap((stages) => sightingsIn(stages, judge));
  const byCase = groupBy(sightings, keyOf);
  const before = waysIn(entry);

  const flaky = markFlaky(entry, byCase, judge);
  dropOutdated(entry, byCase);
  addFailures(entry, sightings);
  refreshTitles(entry, sightings);
  for (const [id, cause] of entry.causes) {
    if (cause.cases !== "all" && cause.cases.length === 0) entry.causes.delete(id);
    liftReason(cause, content);
    for (const listing of listingsOf(cause)) listing.name ??= byCase.get(keyOf(listing))?.[0]?.name;
  }
  pruneDifferences(content, entry, byCase, hasComment);
  for (const { code } of sightings) entry.checked.add(code);

  const after = waysIn(entry);
  const countOnlyIn = (ways: Set<string>, others: Set<string>): number =>
    [...ways].filter((way) => !others.has(way)).length;
  return { added: countOnlyIn(after, before), removed: countOnlyIn(before, after), flaky };
}
