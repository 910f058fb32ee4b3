import { isOvershadowed, passesBy } from "../../results/checks.js";
import type { CaseResult, RunReport, StageResult } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import type { Isolation } from "../../sandbox/isolation.js";
import { groupBy } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import { indent } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { conversation } from "../conversation.js";
import { details } from "../detail.js";
import { summaryOf } from "../explain.js";
import { bothCounts, headline, isGreen, raceCounts, runFacts } from "../headline.js";
import { hexDumps } from "../hex-dump.js";
import {
  countOutcomes,
  describeCounts,
  makesRunRed,
  stopsEveryCase,
  whyNothingWasJudged,
} from "../outcome.js";
import { sectionsOf } from "../sections.js";
import { causeInFull, firstScreen } from "./causes.js";
import { commandCounts } from "./command-counts.js";
import { failureHeading, renderFailure, stageTitle } from "./failure.js";
import { keptFiles } from "./kept-files.js";
import { type Paint, paintFor } from "./paint.js";
import { nextStage, progressMap, stageToWorkOn } from "./progress-map.js";

export interface TerminalOptions {
  stream: { write(text: string): unknown; isTTY?: boolean };
  /** A `course` is worked through stage by stage. A `reference` suite is read command by command. */
  layout: "course" | "reference";
  /** Shortens a failure to one line if no stage of its extension has passed yet. */
  foldsUnbegun?: boolean;
  verbose?: boolean;
  /** The id of the one cause to show, in full. */
  cause?: string;
  /** The command that shows a stage's lesson, if it has one. */
  lessonCommand?(slug: string): string | undefined;
}

/** Tells the user that cases run without a sandbox, and what that costs. */
export function isolationNotice(isolation: Isolation): string | undefined {
  if (isolation.mode !== "none" || !isolation.reason) return undefined;
  return `No sandbox, as ${isolation.reason}. Cases share /tmp, and those on port 6379 run one at a time. See \`respcheck doctor\`.`;
}

/** Prints a run as its stages end. What passed folds to a line for each extension. */
export class TerminalReport {
  private readonly paint: Paint;
  private folded: StageResult[] = [];
  private readonly begun = new Set<string>();
  private hasShownFailure = false;
  private endsInParagraph = false;
  private isBlank = true;

  constructor(private readonly options: TerminalOptions) {
    this.paint = paintFor(options.stream);
  }

  notice(text: string): void {
    this.line(this.paint.dim(visible(text)));
  }

  stage(stage: StageResult): void {
    const problems = stage.cases.filter(
      (result) => (makesRunRed(result) || result.advice) && !isOvershadowed(result, stage),
    );
    if (this.waitsForCauses) {
      for (const result of problems.filter(stopsTheRun)) this.showProblem(stage, result);
      return;
    }
    if (this.folded[0]?.extension !== stage.extension) this.flush();
    if (this.options.verbose) this.showPassed(stage);
    else if (stage.status === "passed") this.folded.push(stage);
    if (passesBy("hosted", stage)) this.begun.add(stage.extension);
    if (problems.length > 0 && this.options.layout === "course") this.flush();
    for (const result of problems) this.showProblem(stage, result);
  }

  finish(report: RunReport): void {
    const { paint } = this;
    const { layout, verbose = false, lessonCommand, cause } = this.options;
    this.flush();
    const cases = casesOf(report.stages);
    if (cases.some(stopsTheRun)) return;
    if (cause !== undefined) for (const text of causeInFull(report, cause, paint)) this.paragraph(text);
    else if (layout === "reference") for (const text of firstScreen(report, paint)) this.paragraph(text);
    for (const lines of keptFiles(report, paint)) this.paragraph(lines.join("\n"));
    if (report.stages.length > 1 && cause === undefined) {
      this.paragraph(
        (layout === "course" ? progressMap(report, paint) : commandCounts(report, verbose, paint)).join("\n"),
      );
    }
    const sections = sectionsOf(report);
    const unjudged = whyNothingWasJudged(cases);
    const both = bothCounts(sections);
    const strict = describeCounts(countOutcomes(cases.filter(({ level }) => level === "strict")));
    const result = (isGreen(sections) ? paint.green : paint.red).bold(headline(report, sections));
    this.paragraph(
      [
        `${result}  ${paint.dim(visible(runFacts(report)))}`,
        ...[both, raceCounts(sections)].filter(Boolean),
        ...(strict ? [`Strict cases: ${strict}`] : []),
        ...(unjudged ? [visible(unjudged)] : skippedByReason(cases).map((line) => paint.dim(line))),
        ...(report.brokenOff ? [`The run broke off, since ${report.brokenOff}.`] : []),
      ].join("\n"),
    );
    const next = layout === "course" && !cannotStart(cases) ? stageToWorkOn(report) : undefined;
    const command = next && lessonCommand?.(next.slug);
    if (command) this.paragraph(nextStage(next, command, paint));
  }

  /** Causes are known only at the end, and then stand in for their cases. */
  private get waitsForCauses(): boolean {
    const { cause, layout, verbose } = this.options;
    return cause !== undefined || (layout === "reference" && !verbose);
  }

  private showPassed(stage: StageResult): void {
    const { paint } = this;
    const passed = stage.cases.filter(({ status, advice }) => status === "passed" && !advice);
    for (const { name, transcript, files } of passed) {
      const heading = `${paint.green("✓")} ${paint.bold(stageTitle(stage))} · ${visible(name)}`;
      this.paragraph([heading, ...conversation(transcript, details.verbose, paint).map(indent)].join("\n"));
      for (const dump of hexDumps(files, details.verbose, paint)) this.paragraph(dump.map(indent).join("\n"));
    }
  }

  private showProblem(stage: StageResult, result: CaseResult): void {
    const { paint } = this;
    const { foldsUnbegun, verbose, layout } = this.options;
    const isUnbegun = foldsUnbegun && !verbose && this.hasShownFailure && !this.begun.has(stage.extension);
    if (isUnbegun && result.level === "strict") return;
    if (isUnbegun || !(result.failure ?? result.advice)) {
      this.line(`${failureHeading(stage, result, paint)}\n  ${paint.dim(summaryOf(result))}`);
      return;
    }
    // A failure that stops nothing must leave room for the one that does.
    this.hasShownFailure ||= !(result.failure ?? result.advice)?.beyondHosted;
    this.paragraph(renderFailure(stage, result, { paint, verbose, reproduces: layout === "reference" }));
  }

  private flush(): void {
    const { folded, paint } = this;
    const [first] = folded;
    this.folded = [];
    if (!first) return;
    const what = folded.length === 1 ? stageTitle(first) : plural(folded.length, "stage");
    this.line(`${paint.green("✓")} ${paint.bold(visible(first.extension))}  ${what} passed`);
  }

  private line(text: string): void {
    this.options.stream.write(`${this.endsInParagraph ? "\n" : ""}${text}\n`);
    this.endsInParagraph = false;
    this.isBlank = false;
  }

  private paragraph(text: string): void {
    this.endsInParagraph = !this.isBlank;
    this.line(text);
    this.endsInParagraph = true;
  }
}

/** No lesson helps with a server that has ended with an error at every start. */
const cannotStart = (cases: CaseResult[]): boolean =>
  cases.every(({ status, failure }) => status === "skipped" || failure?.cause === "start-error");

const stopsTheRun = ({ failure }: CaseResult): boolean =>
  failure !== undefined && stopsEveryCase(failure.kind);

const shownReasons = 8;

/** Stages that wait for a failed one are in the map already. */
function skippedByReason(cases: CaseResult[]): string[] {
  const skipped = cases.filter(({ status, blockedBy }) => status === "skipped" && !blockedBy);
  return [...groupBy(skipped, ({ reason = "" }) => reason)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, shownReasons)
    .map(([reason, { length }]) => visible(`${plural(length, "case")} skipped: ${reason}`));
}
