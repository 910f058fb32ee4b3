/** Chooses among the hints of a stage file. One that is tied to what came back wins over those that are not. */
import type { Judge } from "../language/matchers/matcher.js";
import type { HintEntry } from "../language/step-syntax.js";
import { resolve } from "../language/values/conversions.js";
import type { LookUp } from "../language/values/expression.js";
import { ValueError } from "../language/values/value.js";
import type { Fault } from "../results/fault.js";

/** A step's `hint`. It gets its values only when the step fails, since it may use some that a passing step lacks. */
export interface PendingHint {
  written: unknown;
  lookUp: LookUp;
}

function entriesOf({ written, lookUp }: PendingHint): HintEntry[] {
  return [written].flat().flatMap((entry) => {
    try {
      return typeof entry === "string" ? { say: entry } : (resolve(entry, lookUp) as HintEntry);
    } catch (error) {
      if (error instanceof ValueError) return [];
      throw error;
    }
  });
}

const isTied = ({ received, failure }: HintEntry): boolean => received !== undefined || failure !== undefined;

function fits({ received, failure }: HintEntry, fault: Fault, judge: Judge): boolean {
  if (failure && ![failure].flat().some((kind) => kind === fault.failure.kind)) return false;
  const reply = fault.exchange?.received;
  return !received || (reply !== undefined && !judge.match(received, reply));
}

export function addHint(fault: Fault, hint: PendingHint | undefined, judge: Judge): void {
  if (!hint) return;
  const entries = entriesOf(hint);
  const tied = entries.find((entry) => isTied(entry) && fits(entry, fault, judge));
  const chosen = tied ?? (fault.isExplained ? undefined : entries.find((entry) => !isTied(entry)));
  if (chosen) fault.failure.hints = [...(fault.failure.hints ?? []), chosen.say];
  if (tied) fault.isExplained = true;
}

/** Whether a built-in hint has recognised the mistake in the received bytes. That about the dialect names none. */
export function isRecognised({ failure: { hints = [], received, cause } }: Fault): boolean {
  const aboutDialect = cause === "legacy-reply" ? 1 : 0;
  return received !== undefined && hints.length > aboutDialect;
}
