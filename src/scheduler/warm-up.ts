import type { Case } from "../language/model.js";
import type { CaseResult } from "../results/results.js";
import type { CaseSettings } from "../runner/open-session.js";
import { startLimitMs } from "../server/listening.js";
import { buildLimitOf, type Program } from "../server/program.js";
import { probeCase } from "./probe.js";
import type { Job, Worker } from "./worker.js";

/** A start that is over by then has not built anything worth keeping. */
const quickStartMs = 400;

export interface WarmUp {
  /** Whether a slow start has succeeded, and what it wrote is kept for every later one. */
  hasBuilt: boolean;
  /** The time to allow for a start. */
  startLimitMs: number;
}

/**
 * A script that builds at every launch would build from nothing in each case, since cases throw their writes away.
 * So a slow one is launched once with its writes kept, though not in the project.
 */
export async function warmUp(
  program: Program,
  like: Pick<Case, "places">,
  timeScale: number,
  worker: Worker,
  signal: AbortSignal,
): Promise<WarmUp> {
  const testCase = probeCase("warm-up", { places: like.places }, []);
  const start = async (settings: Partial<CaseSettings>): Promise<CaseResult> => {
    const job: Job = { testCase, settings: { seed: 0, timeScale, dialect: "current", ...settings } };
    return (await worker.run(job, () => {}, signal)).result;
  };
  const quick = await start({ startLimitMs: quickStartMs });
  if (quick.failure?.kind !== "not-listening") return { hasBuilt: false, startLimitMs };

  const { status, durationMs } = await start({ startLimitMs: buildLimitOf(program), keepWrites: true });
  const hasBuilt = status === "passed";
  return { hasBuilt, startLimitMs: hasBuilt ? Math.max(startLimitMs, 2 * durationMs) : startLimitMs };
}
