/** What a run has done, and whether that is enough to call it green. */
import type { Avoided } from "./avoidance.js";
import type { AnyFinding, Finding } from "./finding.js";

export interface Tally<Found extends AnyFinding = Finding> {
  /** What `compared` counts. */
  unit: "compared commands" | "replayed commands" | "raced rounds";
  /** The commands to try. */
  wanted: ReadonlySet<string>;
  /** Those of them that the reference has carried out at least once, not just refused. */
  covered: Set<string>;
  /** Commands of generated conversations whose replies were compared. Shrinking does not count. */
  compared: number;
  /** By the id of their cause. */
  findings: Map<string, Found>;
  /** The ids of the causes that were met, and that a baseline knows. They are not among the findings. */
  known: Set<string>;
  /** Differences that did not come again on fresh state. */
  unconfirmed: number;
  /** Kinds of difference that there was no time to look into. */
  unexamined: number;
  /** Conversations that the reference itself did not get through. */
  abandoned: number;
  avoided: Avoided;
  /** Why the run ended before its time. */
  cutShort?: "server-stopped" | "finding-limit";
}

export const emptyTally = <Found extends AnyFinding = Finding>(
  wanted: Iterable<string>,
  unit: Tally["unit"] = "compared commands",
): Tally<Found> => ({
  unit,
  wanted: new Set(wanted),
  covered: new Set(),
  compared: 0,
  findings: new Map(),
  known: new Set(),
  unconfirmed: 0,
  unexamined: 0,
  abandoned: 0,
  avoided: new Map(),
});

/** Two right servers get this far within a second. */
const fewestCompared = 1000;

/** Why finding nothing would not mean much, if it would not. */
export function whyUndecided({
  compared,
  covered,
  wanted,
  unexamined,
  unit,
}: Tally<AnyFinding>): string | undefined {
  if (compared < fewestCompared)
    return `A verdict takes at least ${fewestCompared} ${unit}. Give it more --seconds.`;
  if (2 * covered.size < wanted.size) {
    return `Over half of the commands were never sent in a form that the ${unit === "compared commands" ? "reference" : "server"} accepts. Give it more --seconds, or also the --commands that these depend on.`;
  }
  if (unexamined > 0)
    return "The servers differed, and there was no time to find out why. Give it more --seconds.";
  return undefined;
}

/** A server that is gone has failed, whatever a baseline says: the rest of the run did not take place. */
export function verdictOf(tally: Tally<AnyFinding>): "passed" | "failed" | "undecided" {
  if (tally.findings.size > 0 || tally.cutShort === "server-stopped") return "failed";
  return whyUndecided(tally) ? "undecided" : "passed";
}
