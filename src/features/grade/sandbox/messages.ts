/** What the grader and the process in a submission's sandbox tell each other. */
import type { Suite } from "../../../language/model.js";
import type { RunOptions } from "../../../run-options.js";
import type { Confinement } from "../../../sandbox/server-sandbox.js";
import type { StoredResult } from "../folder/store.js";
import type { Limits } from "../limits.js";
import type { HandedIn } from "../submissions/entry.js";
import type { Account } from "./account.js";

export interface Judging extends Pick<RunOptions, "timeScale" | "dialect" | "jobs"> {
  suite: Suite;
  seed: number;
  /** How a student would start the run. */
  invocation?: RunOptions;
  /** If set, the run starts with one worker, and asks the grader for each further one, up to `jobs`. */
  asksForWorkers?: boolean;
}

export interface Task {
  /** Without a submission, the process only proves that the sandbox works. */
  submission?: { name: string; sources: HandedIn[] };
  judging: Judging;
  limits: Limits;
  /** Where the working copy and the home directory go. */
  workspace: string;
  confinement?: Confinement;
  /** Whom root becomes before anything of the submission runs. */
  account?: Account;
}

export type Verdict = Omit<StoredResult, "fingerprint">;

export type NotRun = NonNullable<Verdict["notRun"]>;

/** A trial that went well has nothing to tell. */
export type Answer = { verdict?: Verdict; notRun?: NotRun };

export type ToSubmission = Task | "worker granted";

export type FromSubmission = Answer | "worker wanted";
