import type { CaseResult } from "../results/results.js";
import type { Pool } from "./pool.js";
import type { Job } from "./worker.js";

const attemptLimit = 6;
/** From this attempt on, nothing else of the run competes with it. */
const firstAttemptAlone = 3;

/**
 * Runs a case to a verdict. Only an attempt that missed a deadline before it failed is void and repeated:
 * any other failure stands, so that a flaky server is not tried into a pass.
 */
export async function judgeCase(
  job: Job,
  pool: Pick<Pool, "run">,
  signal: AbortSignal,
): Promise<CaseResult | undefined> {
  for (let attempt = 1; ; attempt++) {
    const { result, late } = (await pool.run(job, signal, attempt >= firstAttemptAlone)) ?? {};
    if (!late || !result?.failure) return result;
    if (attempt < attemptLimit) continue;

    const lateness = `In ${attemptLimit} attempts a timed step came too late, the last time by ${Math.ceil(late.byMs)} ms.`;
    if (!late.machineWasBusy) {
      const hints = [`${lateness} The server is too slow to answer.`, ...(result.failure.hints ?? [])];
      return { ...result, failure: { ...result.failure, hints } };
    }
    const message = `The machine is too busy to judge this case. ${lateness}`;
    return { ...result, status: "errored", failure: { kind: "harness", message } };
  }
}
