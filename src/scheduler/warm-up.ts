import path from "node:path";
import type { Case } from "../language/model.js";
import type { CaseResult } from "../results/results.js";
import type { CaseSettings } from "../runner/open-session.js";
import { remove } from "../sandbox/temp-dir.js";
import { isServerData, namesIn } from "../server/copy.js";
import { startLimitMs } from "../server/listening.js";
import type { Program } from "../server/program.js";
import { buildLimitOf } from "../server/program.js";
import { probeCase } from "./probe.js";
import type { Job, Worker } from "./worker.js";

/** A start that is over by then has not built anything worth keeping. */
const quickStartMs = 400;

/**
 * A script that builds at every launch would build from nothing in each case, since cases throw their writes away.
 * So a slow one is launched once on the real files. The result is the time to allow for a start.
 */
export async function warmUp(
  program: Program,
  like: Pick<Case, "places">,
  timeScale: number,
  worker: Worker,
  signal: AbortSignal,
): Promise<number> {
  const testCase = probeCase("warm-up", { places: like.places }, []);
  const start = async (settings: Partial<CaseSettings>): Promise<CaseResult> => {
    const job: Job = { testCase, settings: { seed: 0, timeScale, dialect: "current", ...settings } };
    return (await worker.run(job, () => {}, signal)).result;
  };
  const quick = await start({ startLimitMs: quickStartMs });
  if (quick.failure?.kind !== "not-listening") return startLimitMs;

  const before = namesIn(program.root);
  const result = await start({ startLimitMs: buildLimitOf(program), keepWrites: true });
  const left = namesIn(program.root).filter((name) => isServerData(name) && !before.includes(name));
  for (const name of left) remove(path.join(program.root, name));
  return result.status === "passed" ? Math.max(startLimitMs, 2 * result.durationMs) : startLimitMs;
}
