import type { Failure } from "../results/results.js";
import type { Reaper } from "../sandbox/reaper.js";
import { placeOf } from "../server/build.js";
import type { Program } from "../server/program.js";
import { findLack } from "../server/toolchains/lacks.js";
import { needsOf } from "../server/toolchains/needs.js";
import { probeCase } from "./probe.js";
import type { Job, Worker } from "./worker.js";

/**
 * A server that exits as it starts, or never listens, may lack a toolchain or a package, which is not its fault. The machine is asked once
 * in a run, when that first happens. Returns what makes a worker report such a case as errored.
 */
export function blamingLacks(
  program: Program,
  reaper: Reaper,
  signal: AbortSignal,
): (worker: Worker) => Worker {
  let lack: Promise<Failure | undefined> | undefined;

  async function ask(worker: Worker, { testCase, settings }: Job): Promise<Failure | undefined> {
    const found = await findLack(needsOf(program), placeOf(program, reaper, signal));
    if (!found) return undefined;
    // One that starts without the case's arguments can do without what is lacking.
    const plain = probeCase("plain start", { places: testCase.places }, []);
    const { result } = await worker.run({ testCase: plain, settings }, () => {}, signal);
    return result.status === "passed" ? undefined : found;
  }

  return (worker) => ({
    async run(job, onStarted, cancelling) {
      const attempt = await worker.run(job, onStarted, cancelling);
      const { result } = attempt;
      if (result.failure?.kind !== "exited-early" && result.failure?.kind !== "not-listening") return attempt;
      lack ??= ask(worker, job);
      const found = await lack;
      if (!found) return attempt;
      const { output, file, line, step } = result.failure;
      return {
        ...attempt,
        result: { ...result, status: "errored", failure: { ...found, output, file, line, step } },
      };
    },
    recycle: worker.recycle?.bind(worker),
    get isBroken() {
      return worker.isBroken;
    },
    close: () => worker.close(),
  });
}
