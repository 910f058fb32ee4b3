import type { Case } from "../language/model.js";
import type { ObserverKind } from "../runner/observer.js";
import type { CaseSettings } from "../runner/open-session.js";
import { type Attempt, runCase } from "../runner/run-case.js";
import type { Launcher, LaunchSettings } from "../server/launcher.js";
import type { ServerProvider } from "../server/provider.js";
import { SpawnedProvider } from "../server/spawned-provider.js";

export interface Job {
  testCase: Case;
  settings: CaseSettings;
  /** As JSON, only the kind's name reaches a worker process. */
  observer?: { kind: ObserverKind; options?: unknown };
}

/** Runs one case at a time. */
export interface Worker {
  /** `onStarted` is called when the case's server is done with the heavy work of starting. */
  run(job: Job, onStarted: () => void, signal: AbortSignal): Promise<Attempt>;
  /** Gives back the memory of a large case, even if that ends the worker. */
  recycle?(): Promise<void>;
  /** Set once it can take no more jobs. */
  readonly isBroken?: boolean;
  close(): Promise<void>;
}

export type ToWorker =
  { type: "open"; settings: LaunchSettings } | { type: "run"; job: Job } | { type: "cancel" };

export type FromWorker = { type: "started" } | { type: "done"; attempt: Attempt };

/** A worker in this process, and so on this process's loopback. */
export const localWorker = (
  launcher: Launcher,
  provider: ServerProvider = new SpawnedProvider(launcher),
): Worker => ({
  run: ({ testCase, settings, observer }, onStarted, signal) =>
    runCase(testCase, settings, {
      launcher,
      provider,
      observer: observer?.kind.create(testCase, observer.options),
      onStarted,
      signal,
    }),
  close: () => provider.close(),
});
