/** A run of one case is mostly set-up, so it does without a lane, and tries the sandbox only by using it. */

import { detectIsolation, type Isolation, likelyIsolation } from "../sandbox/isolation.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import { holdPorts } from "../server/ports.js";
import { limitsOf, type OpenedPool, type PoolOptions } from "./open-pool.js";
import { Pool, pinnedPorts } from "./pool.js";
import { localWorker, type Worker } from "./worker.js";

/** A pass shows that the sandbox works. Any other outcome stands only if a trial shows the same. */
function presuming(
  presumed: Isolation,
  open: (isolation: Isolation) => Worker,
  detect: () => Promise<Isolation>,
): Worker {
  let worker = open(presumed);
  let isSure = presumed.mode === "none";
  return {
    async run(job, onStarted, signal) {
      const outcome = await worker.run(job, onStarted, signal);
      if (isSure || outcome.result.status === "passed") return outcome;
      isSure = true;
      const actual = await detect();
      if (actual.mode === presumed.mode) return outcome;
      await worker.close();
      worker = open(actual);
      return worker.run(job, onStarted, signal);
    },
    close: () => worker.close(),
  };
}

/** Nothing unless there is just one case, of a trusted program, and its ports are free. */
export async function openLonePool(
  { cases, jobs, sandbox, ...launch }: PoolOptions,
  tempDir: TempDir,
  onDetected: (isolation: Isolation) => void,
): Promise<OpenedPool | undefined> {
  const [testCase] = cases;
  if (!testCase || cases.length > 1 || launch.programs.candidate?.confinement) return undefined;
  const held = await holdPorts([...new Set(pinnedPorts({ testCase }))]);
  if (!held) return undefined;

  const roots = Object.values(launch.programs).map(({ root }) => root);
  const presumed: Isolation = sandbox ? likelyIsolation(roots) : { mode: "none" };
  const open = (isolation: Isolation): Worker =>
    localWorker({ ...launch, isolation, tempDir: tempDir.directory }, held.claimPort, tempDir);
  async function detect(): Promise<Isolation> {
    const actual = await detectIsolation(roots, tempDir.directory, false);
    onDetected(actual);
    return actual;
  }
  const pool = new Pool(() => presuming(presumed, open, detect), limitsOf(cases, jobs, false), held.release);
  return { pool, isolation: presumed, overlaps: false };
}
