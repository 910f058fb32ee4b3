/** What the grader and the process in a submission's sandbox tell each other. */
import type { Suite } from "../../../language/model.js";
import type { RunOptions } from "../../../run-options.js";
import type { Confinement } from "../../../sandbox/server-sandbox.js";
import type { ProgramState } from "../../../server/toolchains/lacks.js";
import type { StoredResult } from "../folder/store.js";
import type { Limits } from "../limits.js";
import type { HandedIn } from "../submissions/entry.js";
import type { Account } from "./account.js";
import type { Preparation } from "./settings.js";

export interface Judging extends Pick<RunOptions, "timeScale" | "dialect" | "jobs"> {
  suite: Suite;
  seed: number;
  /** How a student would start the run. */
  invocation?: RunOptions;
  /** If set, the run starts with one worker, and asks the grader for each further one, up to `jobs`. */
  asksForWorkers?: boolean;
}

/** Where a submission's process works, as that process sees it. */
export interface WorkSite {
  /** Holds the home directory. */
  workspace: string;
  /** Where the working copy goes. */
  project: string;
  /** The instructor's cache of packages. */
  cache?: string;
  confinement?: Confinement;
  /** Whom root becomes before anything of the submission runs. */
  account?: Account;
}

export type SandboxWork =
  | { submission: { name: string; sources: HandedIn[] }; judging: Judging }
  /** Proves that the sandbox works, and finds out whether these programs do in it. */
  | { programs: string[] };

export interface Task extends WorkSite {
  work: SandboxWork;
  limits: Limits;
  preparation?: Preparation;
}

export type Verdict = Omit<StoredResult, "fingerprint">;

export type NotRun = NonNullable<Verdict["notRun"]>;

export type Answer = { verdict?: Verdict; programs?: Record<string, ProgramState>; notRun?: NotRun };

export type ToSubmission = Task | "worker granted";

export type FromSubmission = Answer | "worker wanted";
