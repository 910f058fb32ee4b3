import type { Case, Stage, Suite } from "../language/model.js";
import { parseAddress } from "../protocol/wire/address.js";
import { Fault } from "../results/fault.js";
import type { CaseResult, Failure, RunReport, StageResult } from "../results/results.js";
import { summariesOf } from "../results/tally.js";
import type { CaseSettings } from "../runner/open-session.js";
import { openTempDir, type TempDir } from "../sandbox/temp-dir.js";
import { describeTarget } from "../server/target.js";
import { shellWord } from "../util/shell.js";
import type { Backend } from "./backend.js";
import { judgeInDialect } from "./dialects.js";
import { type LaunchOptions, launch } from "./launch.js";
import { type Planned, startingOrder } from "./order.js";
import type { Pool } from "./pool.js";
import { dependsOnProfile, detectProfile, type Profile, reasonToSkip } from "./profile.js";
import { cutOff, ResultCollector, type Stopping, skipped } from "./result-collector.js";
import type { Job } from "./worker.js";

export interface RunOptions extends LaunchOptions {
  /** With only the stages and cases to run. */
  suite: Suite;
  seed: number;
  stopping: Stopping;
  /** Starts cases in the suite's order, so that a run that is cut short has finished its first stages. */
  inOrder?: boolean;
  timeScale?: number;
  dialect?: CaseSettings["dialect"];
  /** Looks for an older dialect behind failures, even in a run that does not stop at them. */
  triesOldDialects?: boolean;
  exactErrors?: boolean;
  verbose?: boolean;
  records?: CaseSettings["records"];
  /** Lets a server at a URL be emptied though it holds data. */
  allowFlush?: boolean;
  /** Detected, if any case depends on it. */
  profile?: Profile;
  /** How the user starts this run, less the selection and the seed. Failures add those, to say how to repeat them. */
  invocation?: string;
  /** Runs a case to a verdict, in place of the usual way. */
  judge?(job: Job, pool: Pool, signal: AbortSignal): Promise<CaseResult | undefined>;
  /** Called in the suite's order, as soon as each is known. */
  onStage?(result: StageResult): void;
}

function withRepeat(
  result: CaseResult,
  stage: Stage,
  { invocation = "respcheck run", seed }: RunOptions,
): CaseResult {
  if (!result.failure) return result;
  const isOneOfMany =
    result.level === "strict" || stage.cases.filter(({ level }) => level === "course").length > 1;
  const words = [
    ...["--stage", stage.slug],
    ...(isOneOfMany ? ["--case", result.name] : []),
    ...(result.level === "strict" ? ["--strict"] : []),
    ...["--seed", `${seed}`],
  ];
  return {
    ...result,
    failure: { ...result.failure, repeat: [invocation, ...words.map(shellWord)].join(" ") },
  };
}

/** With no server to try, the first case carries the reason and the others are skipped. */
function withoutServer(failure: Failure, options: RunOptions): StageResult[] {
  const { stages } = options.suite;
  const results = cutOff(stages, failure, "the server could not be started");
  const [[stage], [first]] = [stages, results];
  if (stage && first) first.cases = first.cases.map((result) => withRepeat(result, stage, options));
  for (const result of results) options.onStage?.(result);
  return results;
}

async function openBackend(options: RunOptions, cases: Case[], tempDir: TempDir): Promise<Backend> {
  const { candidate, allowFlush = false } = options;
  if (candidate.url === undefined) return launch(options, cases, tempDir);
  const { attach } = await import("./attach.js");
  return attach(parseAddress(candidate.url), cases, allowFlush, tempDir);
}

async function runStages(
  options: RunOptions,
  tempDir: TempDir,
): Promise<Pick<RunReport, "stages" | "profile">> {
  const {
    suite,
    seed,
    stopping,
    timeScale = 1,
    dialect = "current",
    exactErrors,
    verbose,
    records,
  } = options;
  const { signal = new AbortController().signal } = options;
  const cases = suite.stages.flatMap((stage) => stage.cases);
  const { pool, isolation, overlaps, prepare, skipReasonFor } = await openBackend(options, cases, tempDir);
  const collector = new ResultCollector(suite.stages, stopping, (result) => options.onStage?.(result));
  const cancel = (): void => collector.cancelAll();
  signal.addEventListener("abort", cancel);
  try {
    const settings: CaseSettings = { seed, timeScale, dialect, exactErrors, verbose, records };
    await prepare(settings, signal);
    const versioned = cases.find(dependsOnProfile);
    const profile =
      options.profile ?? (versioned && (await detectProfile(versioned, settings, pool, signal)));
    signal.throwIfAborted();
    options.onPhase?.({ name: "running", isolation });

    // Where a run stops at a failure there are few, and each is worth a second look. Elsewhere only the quick ones are.
    const diagnoses = ({ kind }: Failure): boolean =>
      options.candidate.url === undefined &&
      !["not-listening", "harness"].includes(kind) &&
      (stopping !== "nothing" || (options.triesOldDialects === true && kind !== "timeout"));
    async function judge({ index, stage, testCase }: Planned): Promise<void> {
      const reason = skipReasonFor(testCase) ?? (profile && reasonToSkip(testCase, profile));
      const result = reason
        ? skipped(testCase, reason)
        : await (options.judge ?? judgeInDialect)(
            { testCase, settings },
            pool,
            collector.signalOf(index),
            diagnoses,
          );
      if (result) collector.record(index, testCase, withRepeat(result, stage, options));
    }
    await Promise.all(startingOrder(suite.stages, stopping, overlaps && !options.inOrder).map(judge));
    return { stages: collector.finished, profile: profile?.name };
  } finally {
    signal.removeEventListener("abort", cancel);
    cancel();
    await pool.close();
  }
}

/** Builds the candidate, runs the suite against it, and leaves no process or file behind. */
export async function runSuite(options: RunOptions): Promise<RunReport> {
  const began = performance.now();
  const tempDir = openTempDir();
  try {
    const { stages, profile } = await runStages(options, tempDir).catch((error: unknown) => {
      options.signal?.throwIfAborted();
      if (!(error instanceof Fault)) throw error;
      return { stages: withoutServer(error.failure, options), profile: undefined };
    });
    options.signal?.throwIfAborted();
    return {
      schema: 1,
      suite: options.suite.slug,
      seed: options.seed,
      candidate: describeTarget(options.candidate),
      profile,
      durationMs: Math.round(performance.now() - began),
      ...summariesOf(stages),
    };
  } finally {
    tempDir.close();
  }
}
