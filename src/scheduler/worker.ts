import type { Case } from "../language/model.js";
import type { CaseSettings } from "../runner/open-session.js";
import { type Outcome, runCase } from "../runner/run-case.js";
import type { Reaper } from "../sandbox/temp-dir.js";
import { Launcher, type LaunchSettings } from "../server/launcher.js";
import type { ClaimPort } from "../server/ports.js";
import { ReusedServer } from "../server/reused.js";

export interface Job {
  testCase: Case;
  settings: CaseSettings;
}

/** Runs one case at a time. */
export interface Worker {
  /** `onStarted` is called when the case's server is done with the heavy work of starting. */
  run(job: Job, onStarted: () => void, signal: AbortSignal): Promise<Outcome>;
  /** Gives back the memory of a large case, even if that is the end of the worker. */
  recycle?(): Promise<void>;
  /** Set once it can take no more jobs. */
  readonly isBroken?: boolean;
  close(): Promise<void>;
}

/** A worker in this process, and so on this process's loopback. */
export function localWorker(settings: LaunchSettings, claimPort: ClaimPort, reaper?: Reaper): Worker {
  const launcher = new Launcher(settings, claimPort, reaper);
  const shared = new ReusedServer(launcher);
  return {
    run: (job, onStarted, signal) =>
      runCase(job.testCase, job.settings, { launcher, shared, onStarted, signal }),
    close: () => shared.close(),
  };
}
