/** What the grader and the process in a cell tell each other. */
import type { Confinement } from "../../../sandbox/confinement.js";
import type { RunOptions } from "../../../scheduler/run-suite.js";
import type { Limits } from "../limits.js";
import type { Outcome } from "../output.js";
import type { Source } from "../submissions/project.js";
import type { Account } from "./account.js";

export type Judging = Pick<RunOptions, "suite" | "seed" | "timeScale" | "dialect" | "invocation" | "jobs">;

export interface Task {
  /** Without a submission, the cell only proves that it works. */
  submission?: { name: string; sources: Source[] };
  judging: Judging;
  limits: Limits;
  /** Where the working copy and the home directory go. */
  workspace: string;
  confinement?: Confinement;
  /** Whom root becomes before anything of the submission runs. */
  account?: Account;
}

export type Verdict = Omit<Outcome, "fingerprint">;

export type NotRun = NonNullable<Verdict["notRun"]>;

/** A trial that went well has nothing to tell. */
export type Answer = { verdict?: Verdict; notRun?: NotRun };
