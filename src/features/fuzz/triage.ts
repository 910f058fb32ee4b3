import type { Difference } from "./compare.js";
import { keysOf } from "./conversation.js";
import type { PlayResult } from "./differential-run.js";
import type { FailingConversation } from "./minimiser.js";
import { bothRefused, signatureOf } from "./signature.js";

/** The differences of a round, without those on keys that an earlier one may have left in different states. */
export function independent(
  { conversation, differences }: PlayResult,
  writes: ReadonlySet<string>,
): Difference[] {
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

/** Outside a pipeline a breakdown is tracked by command, so that each such command is found and then avoided. */
const kindOf = ({ conversation, difference }: FailingConversation): string =>
  conversation.pipelined || typeof difference.received !== "string"
    ? signatureOf(difference)
    : `${difference.call.name} ${difference.received}`;

/**
 * Decides which differences are worth shrinking. One signature can have several causes,
 * so a familiar one is still looked into, but a quarter as often each time that it brings nothing new.
 */
export class Triage {
  private readonly signatures = new Map<string, { skip: number; gap: number }>();

  isDue(failure: FailingConversation): boolean {
    const entry = this.signatures.get(kindOf(failure));
    return !entry || entry.skip-- <= 0;
  }

  record(failure: FailingConversation, wasNew: boolean): void {
    const signature = kindOf(failure);
    const gap = wasNew ? 1 : 4 * (this.signatures.get(signature)?.gap ?? 1);
    this.signatures.set(signature, { skip: gap - 1, gap });
  }
}
