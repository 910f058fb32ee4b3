import type { Outcome } from "../runner/run-case.js";
import type { LaunchSettings } from "../server/launcher.js";
import type { Job } from "./worker.js";

export type ToWorker =
  { type: "open"; settings: LaunchSettings } | { type: "run"; job: Job } | { type: "cancel" };

export type FromWorker = { type: "started" } | { type: "done"; outcome: Outcome };
