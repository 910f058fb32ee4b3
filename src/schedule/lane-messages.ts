import type { LaunchSettings } from "../candidate/launcher.js";
import type { Outcome } from "../engine/run-case.js";
import type { Job } from "./worker.js";

export type ToLane =
  { type: "open"; settings: LaunchSettings } | { type: "run"; job: Job } | { type: "cancel" };

export type FromLane = { type: "started" } | { type: "done"; outcome: Outcome };
