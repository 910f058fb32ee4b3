import fs from "node:fs";
import path from "node:path";
import lockfile from "proper-lockfile";
import { codeOf, MachineError, UsageError } from "../../../util/errors.js";

/** The lock of a run that was killed counts for this long. */
const staleMs = 5000;
const retryMs = 250;

/** Runs `work` while no other run writes to `directory`. Its signal fires if the lock is lost, as after a long suspension. */
export async function withLock<Result>(
  directory: string,
  work: (lost: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const created = fs.mkdirSync(directory, { recursive: true });
  const losing = new AbortController();
  const release = await lockfile
    .lock(directory, {
      lockfilePath: path.join(directory, ".lock"),
      stale: staleMs,
      update: 1000,
      retries: { retries: (staleMs + 2000) / retryMs, minTimeout: retryMs, factor: 1 },
      onCompromised: () =>
        losing.abort(new MachineError(`Another run has taken over ${directory}, so this one stops.`)),
    })
    .catch((error: unknown) => {
      if (codeOf(error) !== "ELOCKED") throw error;
      throw new UsageError(
        `Another respcheck is writing to ${directory}. Wait for it to end, or choose another --out.`,
      );
    });
  try {
    return await work(losing.signal);
  } finally {
    if (!losing.signal.aborted) await release();
    if (created && fs.readdirSync(directory).length === 0) fs.rmdirSync(directory);
  }
}
