import type { Difference } from "./compare.js";
import { keysOf } from "./conversation.js";
import type { Round } from "./differential-run.js";
import type { Lead } from "./minimiser.js";
import { bothRefused, signatureOf } from "./signature.js";

/** The differences of a round, without those on keys that an earlier one may have left in different states. */
export function independent({ conversation, differences }: Round, writes: ReadonlySet<string>): Difference[] {
  // After a reply too many, every later one is read as the answer to the wrong call.
  if (differences.at(-1)?.received === "stray-bytes") return differences.slice(-1);
  const spoiled = new Set<string>();
  const byIndex = new Map(differences.map((difference) => [difference.index, difference]));
  return conversation.calls.flatMap((call, index) => {
    const difference = byIndex.get(index);
    const keys = keysOf(difference?.call ?? call);
    const isEcho = keys.some((key) => spoiled.has(key)) && typeof difference?.received !== "string";
    if (writes.has((difference?.call ?? call).name) && (isEcho || (difference && !bothRefused(difference)))) {
      for (const key of keys) spoiled.add(key);
    }
    return difference && !isEcho ? [difference] : [];
  });
}

/** Without a pipeline it is clear which command broke down, and each that does must be found to be held back. */
const kindOf = ({ conversation, difference }: Lead): string =>
  conversation.pipelined || typeof difference.received !== "string"
    ? signatureOf(difference)
    : `${difference.call.name} ${difference.received}`;

/**
 * Decides which differences are worth shrinking. One symptom can have several causes,
 * so a familiar one is still looked into, but a quarter as often each time that it brings nothing new.
 */
export class Triage {
  private readonly symptoms = new Map<string, { skip: number; gap: number }>();

  isDue(lead: Lead): boolean {
    const entry = this.symptoms.get(kindOf(lead));
    return !entry || entry.skip-- <= 0;
  }

  record(lead: Lead, wasNew: boolean): void {
    const symptom = kindOf(lead);
    const gap = wasNew ? 1 : 4 * (this.symptoms.get(symptom)?.gap ?? 1);
    this.symptoms.set(symptom, { skip: gap - 1, gap });
  }
}
