/** The one way to run a suite, behind the command line, the library, the tester's interface and every feature. */
import { causesOf } from "./causes/group.js";
import type { Suite } from "./language/model.js";
import { isUrl } from "./protocol/wire/address.js";
import { FileKeeper } from "./report/file-keeper.js";
import { serverWasBroken } from "./results/fault.js";
import type { CaseResult, RunReport, StageResult } from "./results/results.js";
import { casesOf, summariesOf } from "./results/tally.js";
import { newSeed, type RunOptions, repeatLine } from "./run-options.js";
import { parseProfile } from "./scheduler/profile.js";
import type { Stopping } from "./scheduler/result-collector.js";
import { runSuite, type Schedule } from "./scheduler/run-suite.js";
import { describeTarget, type ProgramLimits } from "./server/target.js";
import type { Baseline } from "./suite/baseline.js";
import { loadSuite } from "./suite/load.js";
import { withPointers } from "./suite/pointers.js";
import { select } from "./suite/select.js";
import { UsageError } from "./util/errors.js";
import { plural } from "./util/format.js";

/** What only respcheck's own commands ask of a run. */
export interface RunControls
  extends Partial<
    Pick<
      Schedule,
      "stopping" | "inOrder" | "mayAddWorker" | "judge" | "onBuild" | "onNotice" | "onReady" | "onStage"
    >
  > {
  /** The stages to run, in place of those that the options select. */
  suite?: Suite;
  /** For a submission, which is a copy that is thrown away with all its data. */
  limits?: ProgramLimits;
  /** The options of repeat lines, for a reader who would start the run in another way. */
  repeatAs?: RunOptions;
  /** Says what became of the baseline, once the cases are over. */
  onBaseline?(text: string): void;
}

export async function selectSuite(options: RunOptions): Promise<Suite> {
  const { suite = "course", stages, extensions, until, strict } = options;
  return select(await loadSuite(suite), { stages, extensions, until, caseText: options.case, strict });
}

/** With a baseline nothing stops, since a known difference must not hide the stages after it. */
export const stoppingOf = ({ keepGoing, baseline }: RunOptions, { settings }: Suite): Stopping =>
  settings.course && !keepGoing && baseline === undefined ? "extension" : "nothing";

async function openBaseline({ baseline, updateBaseline }: RunOptions): Promise<Baseline | undefined> {
  if (baseline !== undefined)
    return new (await import("./suite/baseline.js")).Baseline(baseline, updateBaseline);
  if (updateBaseline) throw new UsageError("--update-baseline needs --baseline FILE.");
  return undefined;
}

function withRepeatLines(stage: StageResult, options: RunOptions): StageResult {
  const hasOneCase = stage.cases.filter(({ level }) => level === "course").length <= 1;
  function withRepeatLine(result: CaseResult): CaseResult {
    if (!result.failure) return result;
    const strict = result.level === "strict";
    const only = { stages: [stage.slug], case: hasOneCase && !strict ? undefined : result.name, strict };
    return { ...result, failure: { ...result.failure, repeat: repeatLine({ ...options, ...only }) } };
  }
  return { ...stage, cases: stage.cases.map(withRepeatLine) };
}

/** A server that does not start, or is gone, has no differences: it is broken. */
const isAboutDifferences = (stages: StageResult[]): boolean =>
  !casesOf(stages).some(({ failure }) => failure && serverWasBroken(failure));

async function concludeBaseline(
  baseline: Baseline,
  stages: StageResult[],
  options: RunOptions,
  { onBaseline }: RunControls,
): Promise<void> {
  const strangers = baseline.strangers(await loadSuite(options.suite ?? "course"));
  if (strangers.length > 0) {
    onBaseline?.(
      `${plural(strangers.length, "case")} in the baseline, such as "${strangers[0]}", left the suite.`,
    );
  }
  if (!options.updateBaseline || !isAboutDifferences(stages)) return;
  baseline.write();
  onBaseline?.(`Wrote ${options.baseline}.`);
}

function scheduleOf(
  options: RunOptions,
  suite: Suite,
  seed: number,
  controls: RunControls,
): Omit<Schedule, "onStage"> {
  const { directory, command, url, reference, profile, timeScale = 1, dialect = "current" } = options;
  if (url !== undefined && command !== undefined)
    throw new UsageError("Give either --url or --command, not both.");
  if (reference !== undefined && isUrl(reference)) {
    throw new UsageError("A run starts its reference itself: give --reference a command line.");
  }
  return {
    ...controls,
    suite,
    candidate: { directory, command, url, ...controls.limits, isDisposable: controls.limits !== undefined },
    reference: reference === undefined ? undefined : { command: reference },
    settings: {
      seed,
      timeScale,
      dialect,
      exactErrors: options.exactErrors,
      verbose: options.verbose,
      keepsFiles: options.keepFiles !== undefined,
    },
    profile: profile === undefined ? undefined : parseProfile(profile),
    stopping: controls.stopping ?? stoppingOf(options, suite),
    timeScale,
    jobs: options.jobs,
    allowFlush: options.allowFlush,
    sandbox: options.sandbox ?? true,
    signal: options.signal ?? new AbortController().signal,
  };
}

/** Runs the chosen cases against a server, and prints nothing. A server's faults are in the report, never thrown. */
export async function run(options: RunOptions, controls: RunControls = {}): Promise<RunReport> {
  const began = performance.now();
  const { seed = newSeed() } = options;
  const baseline = await openBaseline(options);
  const suite = controls.suite ?? (await selectSuite(options));
  const schedule = scheduleOf(options, suite, seed, controls);

  const keeper = options.keepFiles === undefined ? undefined : new FileKeeper(options.keepFiles, options);

  const stages: StageResult[] = [];
  function onStage(judged: StageResult): void {
    let stage = withRepeatLines(judged, { ...(controls.repeatAs ?? options), seed });
    const definition = suite.stages.find(({ slug }) => slug === stage.slug);
    stage = withPointers(stage, definition, options.directory ?? ".");
    if (keeper) stage = keeper.keep(stage);
    if (baseline && isAboutDifferences([stage])) {
      if (options.updateBaseline) baseline.take(stage);
      stage = baseline.mark(stage);
    }
    stages.push(stage);
    controls.onStage?.(stage);
  }
  const facts = await runSuite({ ...schedule, onStage });
  schedule.signal.throwIfAborted();
  if (baseline) await concludeBaseline(baseline, stages, options, controls);
  return {
    schema: 1,
    suite: suite.slug,
    course: suite.settings.course || undefined,
    seed,
    candidate: describeTarget(schedule.candidate),
    ...facts,
    durationMs: Math.round(performance.now() - began),
    causes: causesOf(stages),
    ...summariesOf(stages),
  };
}
