/** Runs a case to a verdict. A failure is never retried into a pass: only an inconclusive attempt is repeated. */
import type { Quirk } from "../runner/legacy-quirks.js";
import type { Attempt } from "../runner/run-case.js";
import type { Placement, Pool } from "./pool.js";
import type { Job } from "./worker.js";

export interface JudgeContext {
  pool: Pick<Pool, "run">;
  /** Fires when the verdict is no longer wanted. */
  signal: AbortSignal;
  placement?: Placement;
  /** In the legacy dialect: which of these quirks the server has. */
  quirksAmong?(quirks: Quirk[]): Promise<Quirk[]>;
}

/** What changes for the next attempt. */
interface Rerun extends Placement {
  quirks?: Quirk[];
}

type Reason = (attempt: Attempt, lateAttempts: number, context: JudgeContext) => Promise<Rerun | undefined>;

const lateAttemptLimit = 6;
/** After so many late attempts, the case runs with nothing beside it. */
const lateAttemptsInCompany = 2;

/** Every reason to run a case again. */
const reasons: Record<string, Reason> = {
  waitedForFlushGuard: async ({ needsGuard }) => (needsGuard ? {} : undefined),

  wasRedirected: async ({ wasRedirected }) => (wasRedirected ? {} : undefined),

  outgrewQuota: async ({ outgrewQuota }) => (outgrewQuota ? { isLarge: true } : undefined),

  failedLate: async ({ late, result }, lateAttempts) =>
    late && result.failure && lateAttempts < lateAttemptLimit
      ? { alone: lateAttempts >= lateAttemptsInCompany }
      : undefined,

  // The moment at which a wrong server would have shown itself may have gone by.
  passedLate: async ({ late, result }, lateAttempts) =>
    late?.machineWasBusy && !result.failure && lateAttempts <= lateAttemptsInCompany ? {} : undefined,

  async speltForAnotherDialect({ unusedQuirks = [] }, _, { quirksAmong }) {
    const quirks = await quirksAmong?.(unusedQuirks);
    return quirks?.length ? { quirks } : undefined;
  },
};

async function rerunAfter(...given: Parameters<Reason>): Promise<Rerun | undefined> {
  for (const reason of Object.values(reasons)) {
    const rerun = await reason(...given);
    if (rerun) return rerun;
  }
  return undefined;
}

/** A case that was late every time has either a slow server or a busy machine. */
function judgeLateness(attempt: Attempt): Attempt {
  const { result, late } = attempt;
  if (!late || !result.failure) return attempt;
  const lateness = `In ${lateAttemptLimit} attempts a timed step came too late, the last time by ${Math.ceil(late.byMs)} ms.`;
  if (late.machineWasBusy) {
    const message = `The machine is too busy to judge this case. ${lateness}`;
    return {
      result: { ...result, status: "errored", failure: { kind: "harness", cause: "busy-machine", message } },
    };
  }
  const hints = [`${lateness} The server is too slow to answer.`, ...(result.failure.hints ?? [])];
  return { ...attempt, result: { ...result, failure: { ...result.failure, hints } } };
}

/** Returns the attempt that counts, or nothing if the case is cancelled. */
export async function judgeCase(job: Job, context: JudgeContext): Promise<Attempt | undefined> {
  const quirks = [...(job.settings.quirks ?? [])];
  // Races run one at a time, and without the quota whose breach would have them run again.
  let placement = job.testCase.races ? { ...context.placement, isLarge: true } : context.placement;
  let latePass: Attempt | undefined;
  for (let lateAttempts = 0; ; ) {
    const attempt = await context.pool.run(
      { ...job, settings: { ...job.settings, quirks } },
      context.signal,
      placement,
    );
    if (!attempt) return undefined;
    if (attempt.result.status === "passed") {
      if (!attempt.late) return attempt;
      latePass = attempt;
    } else if (attempt.late && latePass) return latePass;
    if (attempt.late && !attempt.outgrewQuota) lateAttempts++;
    const rerun = await rerunAfter(attempt, lateAttempts, context);
    if (!rerun) return judgeLateness(attempt);
    quirks.push(...(rerun.quirks ?? []));
    placement = { ...placement, ...rerun, isUrgent: true };
  }
}
