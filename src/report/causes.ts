/** A run's causes, as every format shows them. */
import { causesOf } from "../causes/group.js";
import type { Cause, Severity } from "../results/evidence.js";
import type { CaseResult, RunReport, StageResult } from "../results/results.js";
import { groupBy } from "../util/collections.js";
import { plural } from "../util/format.js";
import { details } from "./detail.js";
import { oneLine } from "./limits.js";
import { raceDrawing } from "./race-drawing.js";

export interface StageCase {
  stage: StageResult;
  result: CaseResult;
}

export interface ShownCause extends Omit<Cause, "cases"> {
  /** The one with the shortest example first. */
  cases: [StageCase, ...StageCase[]];
}

const changeNames = { regression: "regression", changed: "changed failure", "new-case": "new case" };

export const severityName = (severity: Severity): string => severity.replace("-", " ");

/** The causes of the wanted cases, each with those cases alone. */
export function causesIn(
  report: RunReport,
  isWanted: (result: CaseResult) => boolean = () => true,
): ShownCause[] {
  const byName = new Map(
    report.stages.flatMap((stage) =>
      stage.cases.map((result) => [`${stage.slug} ${result.name}`, { stage, result }]),
    ),
  );
  return (report.causes ?? causesOf(report.stages)).flatMap((cause): ShownCause[] => {
    const [first, ...rest] = cause.cases
      .flatMap(({ stage, name }) => byName.get(`${stage} ${name}`) ?? [])
      .filter(({ result }) => isWanted(result));
    return first ? [{ ...cause, cases: [first, ...rest] }] : [];
  });
}

/** Such as "217 cases, 144 commands", or against a baseline "2 regressions, 1 new case". */
export function extentOf({ cases }: ShownCause): string {
  const counts = [...groupBy(cases, ({ result }) => result.change)].map(([change, { length }]) =>
    plural(length, change ? changeNames[change] : "case"),
  );
  const stages = new Set(cases.map(({ stage }) => stage)).size;
  return [...counts, ...(stages > 1 ? [plural(stages, "command")] : [])].join(", ");
}

export const reasonsFor = (cases: readonly StageCase[]): string[] => [
  ...new Set(cases.flatMap(({ result }) => result.known?.reason ?? [])),
];

export interface CauseExample {
  lines: string[];
  /** If not, one redis-cli cannot repeat it, and the lines say what each connection sent. */
  canBePasted: boolean;
  /** What went wrong at the end of it. */
  outcome: string;
}

const shownSentLines = 12;

export function exampleOf({ failure, transcript }: CaseResult): CauseExample {
  const outcome = oneLine(failure?.message ?? "", 300);
  if (failure?.reproduce?.length)
    return { lines: failure.reproduce.map((line) => oneLine(line, Infinity)), canBePasted: true, outcome };
  if (failure?.race) {
    const race = { ...failure.race, right: failure.race.right.slice(0, 2) };
    return { lines: raceDrawing(race, details.screen), canBePasted: false, outcome };
  }
  const sent = transcript.filter(({ kind }) => kind === "sent").slice(-shownSentLines);
  return {
    lines: sent.map(({ source, text }) => oneLine(`${source}> ${text}`, 200)),
    canBePasted: false,
    outcome,
  };
}

/** Such as "1,773 failures have 174 causes." */
export function causesSentence(causes: readonly ShownCause[], noun = "failure"): string {
  const failures = causes.reduce((sum, { cases }) => sum + cases.length, 0);
  return `${plural(failures, noun)} ${failures === 1 ? "has" : "have"} ${plural(causes.length, "cause")}.`;
}

/** Such as "kvrocks 2.14.0 against redis-7.0". It names no path. */
export const serverTitle = ({ server, profile }: RunReport): string =>
  oneLine(
    `${server ? `${server.name} ${server.version}` : "The server"}${profile ? ` against ${profile}` : ""}`,
  );
