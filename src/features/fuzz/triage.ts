import type { Difference } from "./compare.js";
import { keysOf } from "./conversation.js";
import type { PlayResult } from "./differential-run.js";
import type { FailingConversation } from "./minimiser.js";
import { bothRefused } from "./signature.js";

const actsOnEveryKey = ["FLUSHALL", "FLUSHDB", "SWAPDB", "SELECT"];

/** The differences of a round, without those on keys that an earlier one may have left in different states. */
export function independent(
  { conversation, differences }: PlayResult,
  writes: ReadonlySet<string>,
): Difference[] {
  // After a reply too many, every later one is read as the answer to the wrong call.
  if (differences.at(-1)?.received === "stray-bytes") return differences.slice(-1);
  const spoiled = new Set<string>();
  let areAllSpoiled = false;
  const byIndex = new Map(differences.map((difference) => [difference.index, difference]));
  return conversation.calls.flatMap((call, index) => {
    const difference = byIndex.get(index);
    const sent = difference?.call ?? call;
    const keys = keysOf(sent);
    const isEcho =
      (areAllSpoiled || keys.some((key) => spoiled.has(key))) && typeof difference?.received !== "string";
    if (writes.has(sent.name) && (isEcho || (difference && !bothRefused(difference)))) {
      for (const key of keys) spoiled.add(key);
      areAllSpoiled ||= actsOnEveryKey.includes(sent.name);
    }
    return difference && !isEcho ? [difference] : [];
  });
}

/** A failure that waits to be shrunk. */
export interface QueuedFailure extends FailingConversation {
  /** Failures of one kind probably have one cause. */
  kind: string;
}

/** `urgent` is a crash or hang that cannot be avoided until it is shrunk. `familiar` has a kind that was seen before. */
export type Priority = "urgent" | "new" | "familiar";

/**
 * Holds the failures that are worth shrinking, one of each kind. A kind can hide a second cause, such as an earlier
 * call that left wrong data. So a familiar one is still looked into, but a quarter as often each time that it brings nothing.
 */
export class Triage {
  private readonly queues: Record<Priority, Map<string, QueuedFailure>> = {
    urgent: new Map(),
    new: new Map(),
    familiar: new Map(),
  };
  private readonly taken = new Set<string>();
  private readonly seen = new Map<string, { skip: number; gap: number }>();

  /** How many kinds have not had their first look. */
  get unexamined(): number {
    const waiting = [...this.queues.urgent.keys(), ...this.queues.new.keys(), ...this.taken];
    return waiting.filter((kind) => !this.seen.has(kind)).length;
  }

  /** Says whether this failure, or another of its kind, is being looked into or will be. */
  offer(failure: QueuedFailure, priority: Priority): boolean {
    const { kind, conversation } = failure;
    const seen = this.seen.get(kind);
    if (this.taken.has(kind)) return true;
    if (seen && seen.skip-- > 0) return false;
    const queue = this.queues[seen && priority === "new" ? "familiar" : priority];
    const rival = queue.get(kind);
    if (!rival || conversation.calls.length < rival.conversation.calls.length) queue.set(kind, failure);
    return true;
  }

  /** The failure that has waited longest. Its kind is not handed out again until it is recorded. */
  take(priority: Priority): QueuedFailure | undefined {
    const [failure] = this.queues[priority].values();
    if (!failure) return undefined;
    for (const queue of Object.values(this.queues)) queue.delete(failure.kind);
    this.taken.add(failure.kind);
    return failure;
  }

  record(kind: string, wasNew: boolean): void {
    const gap = wasNew ? 1 : 4 * (this.seen.get(kind)?.gap ?? 1);
    this.seen.set(kind, { skip: gap - 1, gap });
    this.taken.delete(kind);
  }

  /** The cause is known, so this kind needs no first look. */
  recognise(kind: string): void {
    this.queues.new.delete(kind);
    if (!this.seen.has(kind) && !this.taken.has(kind)) this.record(kind, false);
  }

  /** The look proved nothing, so the next failure of this kind counts as the first. */
  forget(kind: string): void {
    this.seen.delete(kind);
    this.taken.delete(kind);
  }
}
