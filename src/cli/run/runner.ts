import type { Suite } from "../../language/model.js";
import { isUrl } from "../../protocol/wire/address.js";
import {
  parseReportOption,
  type ReportTarget,
  takesStandardOutput,
  writeReports,
} from "../../report/formats.js";
import { stopsEveryCase } from "../../report/outcome.js";
import { isolationNotice, TerminalReport } from "../../report/terminal/terminal-report.js";
import type { RunReport, StageResult } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import type { Phase } from "../../scheduler/launch.js";
import { pinnedPorts } from "../../scheduler/pool.js";
import { parseProfile } from "../../scheduler/profile.js";
import { type RunOptions, runSuite } from "../../scheduler/run-suite.js";
import type { Baseline } from "../../suite/baseline.js";
import { loadSuite } from "../../suite/load.js";
import { UsageError } from "../../util/errors.js";
import { plural } from "../../util/format.js";
import { shellWord } from "../../util/shell.js";
import { exitCodeOf } from "../exit-codes.js";
import { selectedSuite, suiteWords } from "../options.js";
import type { RunFlags } from "./flags.js";

export interface Round {
  seed: number;
  signal: AbortSignal;
  /** In place of the whole selection. */
  suite?: Suite;
  terminal?: TerminalReport;
  onPhase?(phase: Phase): void;
}

/** What `run` has been asked to do, checked and ready to be done once or many times. */
export class Runner {
  readonly stream: NodeJS.WriteStream;
  private readonly options: Omit<RunOptions, "seed">;
  private hasToldOfIsolation = false;

  private constructor(
    readonly suite: Suite,
    readonly targets: ReportTarget[],
    private readonly flags: RunFlags,
    private readonly baseline: Baseline | undefined,
    given: Pick<RunOptions, "candidate" | "invocation">,
  ) {
    const { jobs, timeScale, dialect, exactErrors, verbose, sandbox, allowFlush, profile, reference } = flags;
    this.stream = takesStandardOutput(targets) ? process.stderr : process.stdout;
    this.options = {
      ...{ suite, jobs, timeScale, dialect, exactErrors, verbose, sandbox, allowFlush, ...given },
      reference: reference === undefined ? undefined : { command: reference },
      profile: profile === undefined ? undefined : parseProfile(profile),
      triesOldDialects: suite.stages.some(({ cases }) =>
        cases.some((testCase) => pinnedPorts({ testCase }).length > 0),
      ),
      // A known difference must not hide the stages after it.
      stopping: suite.slug === "course" && !flags.keepGoing && !baseline ? "extension" : "nothing",
    };
  }

  static async open(directory: string | undefined, flags: RunFlags, invocation: string): Promise<Runner> {
    const { command, url, reference = "", baseline: file, updateBaseline } = flags;
    if (updateBaseline && file === undefined)
      throw new UsageError("--update-baseline needs --baseline FILE.");
    if (isUrl(reference))
      throw new UsageError("A run starts its reference itself: give --reference a command line.");
    const targets = (flags.report ?? []).map(parseReportOption);
    const baseline =
      file === undefined
        ? undefined
        : new (await import("../../suite/baseline.js")).Baseline(file, updateBaseline);
    const candidate = { directory, command, url };
    return new Runner(await selectedSuite(flags), targets, flags, baseline, { candidate, invocation });
  }

  terminal(): TerminalReport {
    const { suite, stage, verbose } = this.flags;
    const comparesCodes = this.suite.stages.some(({ cases }) =>
      cases.some(({ errors }) => errors === "code"),
    );
    return new TerminalReport({
      stream: this.stream,
      layout: comparesCodes ? "reference" : "course",
      foldsUnbegun: this.options.stopping === "extension" && !stage,
      verbose,
      lessonCommand: (slug) =>
        this.suite.stages.some((each) => each.slug === slug && each.lesson)
          ? `respcheck show ${shellWord(slug)}${suiteWords(suite)}`
          : undefined,
    });
  }

  async run({ seed, signal, suite = this.suite, terminal, onPhase }: Round): Promise<RunReport> {
    const stages: StageResult[] = [];
    const report = await runSuite({
      ...this.options,
      suite,
      seed,
      signal,
      onPhase: (phase) => {
        this.announce(phase);
        onPhase?.(phase);
      },
      onStage: (stage) => {
        const marked = this.withBaseline(stage);
        stages.push(marked);
        terminal?.stage(marked);
      },
    });
    return { ...report, stages };
  }

  /** Writes the baseline and the reports, and gives the exit code. */
  async conclude(report: RunReport): Promise<number> {
    const { baseline, flags } = this;
    if (baseline) {
      const { length, 0: first } = baseline.strangers(await loadSuite(flags.suite));
      if (first)
        this.terminal().notice(
          `${plural(length, "case")} in the baseline, such as "${first}", left the suite.`,
        );
      if (flags.updateBaseline && !casesOf(report.stages).some(saysNothing)) {
        baseline.write();
        this.terminal().notice(`Wrote ${flags.baseline}.`);
      }
    }
    await writeReports(this.targets, report);
    return exitCodeOf(report);
  }

  private withBaseline(stage: StageResult): StageResult {
    // A server that does not start has no differences. It is broken.
    if (!this.baseline || stage.cases.some(saysNothing)) return stage;
    if (this.flags.updateBaseline) this.baseline.take(stage);
    return this.baseline.mark(stage);
  }

  private announce(phase: Phase): void {
    if (process.stderr.isTTY) process.stderr.write(phase.name === "building" ? "Building…\r" : "\x1b[K");
    const notice = phase.name === "running" && !this.hasToldOfIsolation && isolationNotice(phase.isolation);
    if (!notice) return;
    this.hasToldOfIsolation = true;
    this.terminal().notice(notice);
  }
}

const saysNothing = ({ failure }: StageResult["cases"][number]): boolean =>
  failure !== undefined &&
  (stopsEveryCase(failure.kind) ||
    (["exited-early", "not-listening"].includes(failure.kind) && !failure.step));
