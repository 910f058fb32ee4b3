import type { Suite } from "../../language/model.js";
import { type ReportTarget, takesStandardOutput, writeReports } from "../../report/formats.js";
import { concealReport } from "../../report/student-view.js";
import { isolationNotice, TerminalReport } from "../../report/terminal/terminal-report.js";
import type { RunReport } from "../../results/results.js";
import { type RunControls, stoppingOf } from "../../run.js";
import type { RunOptions } from "../../run-options.js";
import { type ChosenSuite, runSuites } from "../../run-suites.js";
import { shellWord } from "../../util/shell.js";
import { suiteWords } from "../options.js";

function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${text}\r`);
}

/** What `respcheck run` was asked to do, with the terminal that shows it. It can be run once or many times. */
export class PrintedRun {
  readonly stream: NodeJS.WriteStream;
  /** A run that is repeated does not repeat these. */
  private readonly shownOnce = new Set<string>();

  constructor(
    readonly options: RunOptions,
    private readonly chosen: ChosenSuite[],
    readonly targets: ReportTarget[],
    private readonly cause?: string,
  ) {
    this.stream = takesStandardOutput(targets) ? process.stderr : process.stdout;
  }

  /** The first suite decides the layout. */
  get suite(): Suite {
    return (this.chosen[0] as ChosenSuite).suite;
  }

  terminal(): TerminalReport {
    const { options, suite } = this;
    const directoryWords = (slug: string): string =>
      options.directory !== undefined && suite.stages.some((each) => each.slug === slug && each.pointers)
        ? ` ${shellWord(options.directory.replace(/^-/, "./-"))}`
        : "";
    return new TerminalReport({
      stream: this.stream,
      layout: suite.settings.summary === "commands" ? "reference" : "course",
      foldsUnbegun: stoppingOf(options, suite) === "extension" && !options.stages,
      verbose: options.verbose,
      cause: this.cause,
      lessonCommand: (slug) =>
        suite.stages.some((each) => each.slug === slug && each.lesson)
          ? `respcheck show ${shellWord(slug)}${directoryWords(slug)}${suiteWords(options.suite ?? "course")}`
          : undefined,
    });
  }

  /** Prints no stages. */
  runQuietly(changes: RunOptions, controls: RunControls = {}): Promise<RunReport> {
    return runSuites({ ...this.options, ...changes }, this.chosen, {
      onBaseline: (text) => this.noticeOnce(text),
      onNotice: (text) => this.noticeOnce(text),
      ...controls,
      onBuild() {
        showStatus("Building…");
        controls.onBuild?.();
      },
      onReady: (isolation) => {
        showStatus("");
        this.noticeOnce(isolation && isolationNotice(isolation));
        controls.onReady?.(isolation);
      },
    });
  }

  /** Prints each stage as it ends, then the summary, and writes the reports. */
  async run(changes: RunOptions, controls: RunControls = {}): Promise<RunReport> {
    const terminal = this.terminal();
    const notices: string[] = [];
    const report = await this.runQuietly(changes, {
      ...controls,
      onStage: (stage) => terminal.stage(stage),
      onBaseline: (text) => notices.push(text),
    });
    terminal.finish(report);
    for (const text of notices) this.terminal().notice(text);
    await this.writeReports(report);
    return report;
  }

  /** Gradescope shows its report to the student, so such a run's reports tell only the names and verdicts of hidden cases. */
  async writeReports(report: RunReport): Promise<void> {
    const stages = this.chosen.flatMap(({ suite, prefix }) =>
      suite.stages.map(({ slug, cases }) => ({
        slug: prefix + slug,
        hidden: cases.filter(({ hidden }) => hidden).map(({ name }) => name),
      })),
    );
    const isForStudents = this.targets.some(({ format }) => format === "gradescope");
    await writeReports(this.targets, isForStudents ? concealReport(report, stages) : report);
  }

  private noticeOnce(text: string | undefined): void {
    if (text === undefined || this.shownOnce.has(text)) return;
    this.shownOnce.add(text);
    this.terminal().notice(text);
  }
}
