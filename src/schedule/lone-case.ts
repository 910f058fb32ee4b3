/** A run of one case is mostly set-up, so it does without a lane, and tries the sandbox only by using it. */
import { holdPorts } from "../candidate/ports.js";
import { detectIsolation, type Isolation, likelyIsolation } from "../candidate/sandbox.js";
import type { Scratch } from "../candidate/scratch.js";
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
  scratch: Scratch,
  onDetected: (isolation: Isolation) => void,
): Promise<OpenedPool | undefined> {
  const [testCase] = cases;
  if (!testCase || cases.length > 1 || launch.programs.candidate?.confinement) return undefined;
  const held = await holdPorts([...new Set(pinnedPorts({ testCase }))]);
  if (!held) return undefined;

  const roots = Object.values(launch.programs).map(({ root }) => root);
  const presumed: Isolation = sandbox ? likelyIsolation(roots) : { mode: "none" };
  const open = (isolation: Isolation): Worker =>
    localWorker({ ...launch, isolation, scratch: scratch.directory }, held.claimPort, scratch);
  async function detect(): Promise<Isolation> {
    const actual = await detectIsolation(roots, scratch.directory, false);
    onDetected(actual);
    return actual;
  }
  const pool = new Pool(() => presuming(presumed, open, detect), limitsOf(cases, jobs, false), held.release);
  return { pool, isolation: presumed, overlaps: false };
}
