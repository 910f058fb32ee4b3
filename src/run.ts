/** The one way to run a suite, behind the command line, the library, the tester's interface and every feature. */
import { documentationFor } from "./causes/diagnose.js";
import { causesOf, symptomOf } from "./causes/group.js";
import type { Suite } from "./language/model.js";
import { isUrl } from "./protocol/wire/address.js";
import { FileKeeper } from "./report/file-keeper.js";
import { countsByChecks, stageJudgedBy } from "./results/checks.js";
import { serverWasBroken } from "./results/fault.js";
import type { CaseResult, RunReport, StageResult } from "./results/results.js";
import { casesOf, summariesOf } from "./results/tally.js";
import { newSeed, type RunOptions, repeatLine } from "./run-options.js";
import { parseProfile } from "./scheduler/profile.js";
import type { Stopping } from "./scheduler/result-collector.js";
import { runSuite, type Schedule } from "./scheduler/run-suite.js";
import { describeTarget, type ProgramLimits } from "./server/target.js";
import type { BaselineJudge } from "./suite/baseline/judge.js";
import { withRepeats } from "./suite/baseline/repeats.js";
import { confirmSurprises } from "./suite/baseline/surprises.js";
import type { Baseline } from "./suite/baseline.js";
import { loadSuite } from "./suite/load.js";
import { withPointers } from "./suite/pointers.js";
import { select } from "./suite/select.js";
import { MachineError, UsageError } from "./util/errors.js";
import { plural } from "./util/format.js";
import { visible } from "./util/visible.js";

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
  return select(await loadSuite(options.suite ?? "course"), { ...options, caseText: options.case });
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

function withDocumentation(stage: StageResult): StageResult {
  const cases = stage.cases.map((result) => {
    const { failure } = result;
    const documentation = failure && documentationFor(symptomOf(failure, stage));
    return failure && documentation ? { ...result, failure: { ...failure, documentation } } : result;
  });
  return { ...stage, cases };
}

/** Runs some cases again, unseen, with `repeat` added to the seed. Nothing if the run breaks off. */
async function runAgain(
  schedule: Omit<Schedule, "onStage">,
  suite: Suite,
  repeat: number,
): Promise<StageResult[] | undefined> {
  const stages: StageResult[] = [];
  const settings = { ...schedule.settings, seed: schedule.settings.seed + repeat };
  const { brokenOff } = await runSuite({
    ...schedule,
    suite,
    settings,
    onStage: (stage) => stages.push(stage),
  });
  schedule.signal.throwIfAborted();
  return brokenOff === undefined && isAboutDifferences(stages) ? stages : undefined;
}

/** Says what has become of the baseline. */
async function updateBaseline(
  baseline: Baseline,
  schedule: Omit<Schedule, "onStage">,
  stages: StageResult[],
): Promise<string> {
  const runs = await withRepeats(schedule.suite, stages, (suite, repeat) =>
    runAgain(schedule, suite, repeat),
  );
  if (!runs)
    throw new MachineError(
      `The server broke down when the cases were repeated, so ${baseline.file} is unchanged.`,
    );
  const { added, removed, flaky } = await baseline.update(schedule.suite, runs);
  return `Wrote ${baseline.file}. In ${plural(runs.length, "run")}: ${plural(added, "failure")} added, ${removed} removed, ${plural(flaky, "case")} found to be flaky.`;
}

async function settleDoubts(
  judge: BaselineJudge,
  schedule: Omit<Schedule, "onStage">,
  marked: StageResult[],
  { onBaseline }: RunControls,
): Promise<StageResult[]> {
  // On the same seed, since a failure that turns on the values is no chance.
  const { stages, byChance } = await confirmSurprises(schedule.suite, marked, judge, (suite) =>
    runAgain(schedule, suite, 0).catch((error: unknown) => {
      // The server may be gone by now, which must not cost the report that tells of it.
      if (error instanceof MachineError) return undefined;
      throw error;
    }),
  );
  for (const name of byChance)
    onBaseline?.(
      `"${visible(name)}" went against the baseline, but not when it ran again. You can list it under flaky.`,
    );
  return stages;
}

async function pointOutStrangers(
  baseline: Baseline,
  options: RunOptions,
  { onBaseline }: RunControls,
): Promise<void> {
  const strangers = baseline.strangers(await loadSuite(options.suite ?? "course"));
  if (strangers.length === 0) return;
  onBaseline?.(
    `${plural(strangers.length, "case")} in the baseline, such as "${strangers[0]}", left the suite.`,
  );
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
  if (url === undefined && (options.cacert ?? options.cert ?? options.key) !== undefined) {
    throw new UsageError("--cacert, --cert and --key are for a server at a rediss:// URL.");
  }
  if (reference !== undefined && isUrl(reference)) {
    throw new UsageError("A run starts its reference itself: give --reference a command line.");
  }
  return {
    ...controls,
    suite,
    candidate: {
      directory,
      command,
      url,
      tls: options,
      ...controls.limits,
      isDisposable: controls.limits !== undefined,
    },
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
  const { seed = newSeed(), checks = "lesson" } = options;
  if (checks !== "hosted" && checks !== "lesson")
    throw new UsageError(`The checks are hosted or lesson, not ${checks}.`);
  const baseline = await openBaseline(options);
  const suite = controls.suite ?? (await selectSuite(options));
  const schedule = scheduleOf(options, suite, seed, controls);

  const keeper = options.keepFiles === undefined ? undefined : new FileKeeper(options.keepFiles, options);

  const judge = baseline?.judgeOf(suite);
  const byCommand = suite.settings.summary === "commands" || undefined;

  let stages: StageResult[] = [];
  /** Stages from this place on are held back, since one has a surprise that is yet to be confirmed. */
  let firstDoubted: number | undefined;
  function onStage(judged: StageResult): void {
    let stage = withRepeatLines(judged, { ...(controls.repeatAs ?? options), seed });
    const definition = suite.stages.find(({ slug }) => slug === stage.slug);
    stage = withPointers(stage, definition, options.directory ?? ".");
    if (keeper) stage = keeper.keep(stage);
    if (byCommand) stage = withDocumentation(stage);
    stage = stageJudgedBy(checks, stage);
    if (judge && isAboutDifferences([stage])) stage = judge.mark(stage, options.updateBaseline ?? false);
    if (!options.updateBaseline && stage.cases.some((each) => judge?.mayBeChance(each, stage)))
      firstDoubted ??= stages.length;
    stages.push(stage);
    if (firstDoubted === undefined) controls.onStage?.(stage);
  }
  const facts = await runSuite({ ...schedule, onStage });
  schedule.signal.throwIfAborted();
  if (judge && firstDoubted !== undefined) {
    stages = await settleDoubts(judge, schedule, stages, controls);
    for (const stage of stages.slice(firstDoubted)) controls.onStage?.(stage);
  }
  if (baseline) await pointOutStrangers(baseline, options, controls);
  if (baseline && options.updateBaseline && facts.brokenOff === undefined && isAboutDifferences(stages)) {
    const outcome = await updateBaseline(baseline, schedule, stages);
    controls.onBaseline?.(outcome);
  }
  return {
    schema: 1,
    suite: suite.slug,
    course: suite.settings.course,
    seed,
    candidate: describeTarget(schedule.candidate),
    ...facts,
    byCommand,
    date: byCommand && new Date().toISOString().slice(0, 10),
    durationMs: Math.round(performance.now() - began),
    causes: causesOf(stages),
    ...(suite.settings.course && countsByChecks(stages, checks)),
    ...summariesOf(stages),
  };
}
