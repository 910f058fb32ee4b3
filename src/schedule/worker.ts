import { Launcher, type LaunchSettings } from "../candidate/launcher.js";
import type { ClaimPort } from "../candidate/ports.js";
import { ReusedServer } from "../candidate/reused.js";
import type { Janitor } from "../candidate/scratch.js";
import type { CaseSettings } from "../engine/open-session.js";
import { type Outcome, runCase } from "../engine/run-case.js";
import type { Case } from "../suite/model.js";

export interface Job {
  testCase: Case;
  settings: CaseSettings;
}

/** Runs one case at a time. */
export interface Worker {
  /** `onStarted` is called when the case's server is done with the heavy work of starting. */
  run(job: Job, onStarted: () => void, signal: AbortSignal): Promise<Outcome>;
  /** Gives back the memory of a large case, even if that is the end of the worker. */
  shed?(): Promise<void>;
  /** Set once it can take no more jobs. */
  readonly isBroken?: boolean;
  close(): Promise<void>;
}

/** A worker in this process, and so on this process's loopback. */
export function localWorker(settings: LaunchSettings, claimPort: ClaimPort, janitor?: Janitor): Worker {
  const launcher = new Launcher(settings, claimPort, janitor);
  const shared = new ReusedServer(launcher);
  return {
    run: (job, onStarted, signal) =>
      runCase(job.testCase, job.settings, { launcher, shared, onStarted, signal }),
    close: () => shared.close(),
  };
}
