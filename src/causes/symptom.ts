import type { Evidence, Severity } from "../results/evidence.js";
import type { FailureKind } from "../results/results.js";

/** A failure, as far as its cause goes. */
export interface Symptom {
  kind: FailureKind;
  evidence?: Evidence;
  /** The command under test, such as `CLIENT LIST`. Commands before it are set-up, and those after it checks. */
  subject?: string;
  /** Set if even a bare PING or ECHO breaks down in this way, so that no command is to blame. */
  strikesAnyCommand?: boolean;
}

/** What a rule sees of a symptom. */
export interface Clues extends Evidence, Pick<Symptom, "kind" | "strikesAnyCommand"> {
  /** The command that failed, or else words that can stand for one in a sentence. */
  name: string;
  /** The command under test, if the one that failed is a check that came after it. */
  checked?: string;
}

/** What a rule makes of a symptom. */
export interface Explanation {
  severity: Severity;
  /** Failures with equal keys have one cause. The first word begins its id. */
  key: (string | undefined)[];
  /** What the title names for this failure. By default the command that failed. */
  culprit?: string;
  /** The options that the title adds to the culprits. */
  options?: string[];
  /** The title, given the culprits of all the cause's failures as a phrase. It must be true of each. */
  title(culprits: string): string;
  /** Set if the title is whole, and is not to begin with the command under test. */
  standsAlone?: boolean;
}

export type CauseRule = (clues: Clues) => Explanation | undefined;
