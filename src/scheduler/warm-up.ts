import path from "node:path";
import type { Case } from "../language/model.js";
import type { CaseSettings } from "../runner/open-session.js";
import { remove } from "../sandbox/temp-dir.js";
import { buildLimitOf } from "../server/build.js";
import { isServerData, namesIn } from "../server/copy.js";
import { startLimitMs } from "../server/listening.js";
import type { Program } from "../server/program.js";
import type { Pool } from "./pool.js";
import { probeCase } from "./probe.js";

/** A start that is over by then has not built anything worth keeping. */
const quickStartMs = 400;

/**
 * A script that builds at every launch would build from nothing in each case, since cases throw their writes away.
 * So a slow one is launched once on the real files. The result is the time to allow for a start.
 */
export async function warmUp(
  program: Program,
  like: Case,
  settings: CaseSettings,
  pool: Pool,
  signal: AbortSignal,
): Promise<number> {
  const testCase: Case = { ...probeCase("warm-up", like, []), implicit: "fresh" };
  const quick = await pool.run({ testCase, settings: { ...settings, startLimitMs: quickStartMs } }, signal);
  if (quick?.result.failure?.kind !== "not-listening") return startLimitMs;

  const before = namesIn(program.root);
  const job = { testCase, settings: { ...settings, startLimitMs: buildLimitOf(program), keepWrites: true } };
  const { result } = (await pool.run(job, signal)) ?? {};
  const left = namesIn(program.root).filter((name) => isServerData(name) && !before.includes(name));
  for (const name of left) remove(path.join(program.root, name));
  return result?.status === "passed" ? Math.max(startLimitMs, 2 * result.durationMs) : startLimitMs;
}
