/** A maintainer's first screen: causes before cases, the worst first. */

import type { RunReport } from "../../results/results.js";
import { casesOf, tally } from "../../results/tally.js";
import { plural } from "../../util/format.js";
import { indent } from "../../util/layout.js";
import { didYouMean } from "../../util/suggest.js";
import { visible } from "../../util/visible.js";
import {
  causesIn,
  causesSentence,
  exampleOf,
  extentOf,
  reasonsFor,
  type ShownCause,
  serverTitle,
  severityName,
} from "../causes.js";
import { summaryOf } from "../explain.js";
import { oneLine } from "../limits.js";
import { makesRunRed } from "../outcome.js";
import { failureHeading, renderFailure } from "./failure.js";
import type { Paint } from "./paint.js";

const severityWidth = 13;
/** The list of causes takes about so many lines, shared out so that each severity is seen. */
const linesForEachSeverity = 55;
/** A longer example is left to --cause, since a part of it reproduces nothing. */
const exampleLines = 12;
/** So few causes are each shown in full. */
const fewCauses = 5;
const shownOtherProblems = 10;

function heading(cause: ShownCause, paint: Paint): string {
  const colour = cause.severity === "unsupported" ? paint.yellow : paint.red;
  const label = colour(severityName(cause.severity).padEnd(severityWidth));
  return `${label}${paint.bold(oneLine(cause.title))}  ${paint.dim(`${extentOf(cause)} · ${oneLine(cause.id)}`)}`;
}

function briefLines(cause: ShownCause, paint: Paint): string[] {
  const [{ result }] = cause.cases;
  const { lines, outcome } = exampleOf(result);
  const log = cause.severity === "crash" ? (result.failure?.output?.slice(0, 1) ?? []) : [];
  const below = [
    ...(lines.length <= exampleLines ? lines : []),
    ...[`→ ${outcome}`, ...log.map((line) => `│ ${oneLine(line)}`)].map((line) => paint.dim(line)),
  ];
  return [heading(cause, paint), ...below.map((line) => " ".repeat(severityWidth + 2) + line)];
}

function example({ cases: [{ stage, result }] }: ShownCause, paint: Paint): string {
  return renderFailure(stage, result, { paint, reproduces: true });
}

/** Paragraphs. No crash is left out. */
function causeList(causes: readonly ShownCause[], paint: Paint): string[] {
  if (causes.length <= fewCauses)
    return causes.flatMap((cause) => [heading(cause, paint), example(cause, paint)]);
  const used = new Map<string, number>();
  const shown = causes.flatMap((cause) => {
    const lines = briefLines(cause, paint);
    const before = used.get(cause.severity) ?? 0;
    used.set(cause.severity, before + lines.length);
    return cause.severity === "crash" || before < linesForEachSeverity ? lines.join("\n") : [];
  });
  const rest = causes.length - shown.length;
  const more = rest > 0 ? `… ${plural(rest, "more cause")}. All of them: --report html=report.html. ` : "";
  return [shown.join("\n"), `${more}One in full: --cause ID`];
}

/** Cases that could not be judged, and known ones that now pass. They have no cause. */
function otherProblems({ stages }: RunReport, paint: Paint): string[] {
  const problems = stages.flatMap((stage) =>
    stage.cases
      .filter((result) => result.status !== "failed" && makesRunRed(result))
      .map((result) => ({ stage, result })),
  );
  const shown = problems
    .slice(0, shownOtherProblems)
    .map(({ stage, result }) =>
      result.failure
        ? renderFailure(stage, result, { paint })
        : `${failureHeading(stage, result, paint)}\n  ${paint.dim(summaryOf(result))}`,
    );
  const rest = problems.length - shown.length;
  return rest > 0 ? [...shown, `… ${plural(rest, "more case")} like these. All of them: --verbose`] : shown;
}

/** Paragraphs. What a baseline knows is left out. */
export function firstScreen(report: RunReport, paint: Paint): string[] {
  const causes = causesIn(report, makesRunRed);
  if (causes.length === 0) return otherProblems(report, paint);
  const cases = casesOf(report.stages);
  const { passed, failed } = tally(cases);
  const noun = cases.some(({ known, change }) => known ?? change) ? "new failure" : "failure";
  const opening = `${serverTitle(report)}: ${passed} of ${plural(passed + failed, "case")} pass. ${causesSentence(causes, noun)}`;
  return [paint.bold(opening), ...causeList(causes, paint), ...otherProblems(report, paint)];
}

/** Paragraphs: the shortest example, and every case. */
export function causeInFull(report: RunReport, id: string, paint: Paint): string[] {
  const causes = causesIn(report);
  const cause = causes.find((each) => each.id === id.toLowerCase());
  if (!cause)
    return [
      visible(
        `No failure of this run has the cause ${id}.${didYouMean(
          id,
          causes.map((each) => each.id),
        )}`,
      ),
    ];
  const reasons = reasonsFor(cause.cases).map((reason) => `Known: ${oneLine(reason)}`);
  const cases = cause.cases.map(({ stage, result }) => indent(visible(`${stage.slug} · ${result.name}`)));
  return [
    [heading(cause, paint), ...reasons].join("\n"),
    example(cause, paint),
    ["Its cases:", ...cases].join("\n"),
  ];
}
