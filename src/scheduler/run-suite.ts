import { Fault } from "../results/fault.js";
import type { CaseResult, Failure, RunReport, StageResult } from "../results/results.js";
import type { CaseSettings } from "../runner/open-session.js";
import type { Attempt } from "../runner/run-case.js";
import type { Isolation } from "../sandbox/isolation.js";
import { openTempDir } from "../sandbox/temp-dir.js";
import { MachineError } from "../util/errors.js";
import { type Backend, type BackendOptions, openBackend } from "./backend.js";
import { judgeByBothChecks } from "./hosted-verdict.js";
import { LegacyDialect } from "./legacy-dialect.js";
import { type Planned, startingOrder } from "./order.js";
import { askServerInfo, type Profile, profileIn, serverIn } from "./profile.js";
import { type JudgeContext, judgeCase } from "./reruns.js";
import { cutOff, ResultCollector, type Stopping, skipped } from "./result-collector.js";
import { caseUnder, dependsOnProfile, reasonToSkip, rewordingsAfter } from "./under-profile.js";
import { playedJobOf, tracingVariants } from "./variant-verdict.js";
import { watchHealth } from "./watch-health.js";
import type { Job } from "./worker.js";

export interface Schedule extends BackendOptions {
  settings: CaseSettings;
  stopping: Stopping;
  /** Starts cases in the suite's order, so that a run that is cut short has finished its first stages. */
  inOrder?: boolean;
  /** If it is absent and any case depends on it, the server is asked. */
  profile?: Profile;
  /** Takes the place of `judgeCase`, for a feature that observes cases. */
  judge?(job: Job, context: JudgeContext): Promise<Attempt | undefined>;
  /** Called when the build is over and the cases begin. */
  onReady?(isolation: Isolation | undefined): void;
  /** Called in the suite's order, as soon as each is known. */
  onStage(result: StageResult): void;
}

/** What a run finds out beside its stages. */
type RunFacts = Pick<RunReport, "profile" | "server" | "brokenOff">;

async function runCases(schedule: Schedule, backend: Backend, signal: AbortSignal): Promise<RunFacts> {
  const { suite, stopping } = schedule;
  const { pool, isolation, overlaps, startLimitMs } = backend;
  const settings: CaseSettings = { ...schedule.settings, startLimitMs };
  const cases = suite.stages.flatMap((stage) => stage.cases);
  const versioned = schedule.profile ? undefined : cases.find(dependsOnProfile);
  // A maintainer's reports name the server.
  const like = versioned ?? (suite.settings.summary === "commands" ? cases[0] : undefined);
  const info = like ? await askServerInfo(like, settings, { pool, signal }) : new Map<string, string>();
  const profile = schedule.profile ?? (versioned && profileIn(info));
  if (settings.exactErrors) settings.rewordings = rewordingsAfter(profile, suite);
  signal.throwIfAborted();
  schedule.onReady?.(isolation);

  const collector = new ResultCollector(suite.stages, stopping, schedule.onStage, signal);
  const health =
    stopping === "nothing" ? watchHealth(suite, backend, settings, collector, signal) : undefined;
  const legacy = new LegacyDialect(settings, { pool, signal });
  const replaying = cases.some(({ replay }) => replay) ? await import("./replay/replayer.js") : undefined;
  const replayer =
    replaying && new replaying.Replayer(settings, { pool, signal }, profile, schedule.onNotice);
  function judge(job: Job, context: JudgeContext): Promise<Attempt | undefined> {
    const { level, inCourse } = job.testCase;
    const mayBeLegacy = level === "course" && (settings.dialect === "legacy" || (inCourse && isolation));
    return mayBeLegacy ? legacy.judge(job, context) : judgeCase(job, context);
  }
  async function resultOf(job: Job, context: JudgeContext): Promise<CaseResult | undefined> {
    if (schedule.judge) return (await schedule.judge(playedJobOf(job), context))?.result;
    if (replayer && job.testCase.replay) return replayer.judge(job.testCase, context);
    return judgeByBothChecks(job, context, tracingVariants(judge));
  }
  async function collect({ index, testCase }: Planned): Promise<void> {
    const reason = backend.skipReasonFor(testCase) ?? (profile && reasonToSkip(testCase, profile));
    const result = reason
      ? skipped(testCase, reason)
      : await resultOf(
          { testCase: caseUnder(testCase, profile), settings },
          { pool, signal: collector.signalOf(index) },
        );
    if (!result) return;
    if (result.failure?.cause === "full-disk") throw new MachineError(result.failure.message);
    if (health) health.add({ index, testCase, result });
    else collector.record({ index, testCase, result });
  }
  await Promise.all(startingOrder(suite.stages, stopping, overlaps && !schedule.inOrder).map(collect));
  await health?.finish();
  return { profile: profile?.name, server: serverIn(info), brokenOff: collector.brokenOff };
}

/** With no server to try, the first case carries the failure and the others are skipped. */
function reportNoServer(failure: Failure, { suite, onStage }: Schedule): RunFacts {
  for (const result of cutOff(suite.stages, failure, "the server could not be started")) onStage(result);
  return {};
}

/** Builds the candidate, runs the suite against it, and leaves no process or file behind. */
export async function runSuite(schedule: Schedule): Promise<RunFacts> {
  const tempDir = openTempDir();
  const ending = new AbortController();
  let backend: Backend | undefined;
  try {
    backend = await openBackend(schedule, tempDir);
    return await runCases(schedule, backend, AbortSignal.any([schedule.signal, ending.signal]));
  } catch (error) {
    schedule.signal.throwIfAborted();
    if (!(error instanceof Fault)) throw error;
    return reportNoServer(error.failure, schedule);
  } finally {
    ending.abort();
    await backend?.pool.close();
    tempDir.close();
  }
}
