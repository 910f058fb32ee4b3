import { formatReply } from "../../protocol/resp/format.js";
import type { Protocol } from "../../protocol/resp/reply.js";
import { truncate } from "../../util/format.js";
import { type Answers, type BatchClient, patienceMs } from "./batch-client.js";
import { isQueued, type ReferenceReplies } from "./compare.js";
import { type Call, call } from "./conversation.js";
import { type Leftover, ruleFor } from "./rules.js";

/** How thoroughly the servers are reset. Each level includes the earlier ones. Only a candidate that we started can be restarted. */
export type Freshness = "flushed" | "reconnected" | "restarted";

/** The commands that undo what FLUSHALL does not. */
export const undoers = { scripts: "SCRIPT FLUSH", functions: "FUNCTION FLUSH" };

/** A server that cannot be flushed grows, and one on a disk gets slower with every flush. */
const playsPerProcess = 1000;

const ok = "+OK\r\n";

const areAllOk = ({ frames, breakdown }: Answers): boolean =>
  !breakdown && frames.every(({ raw }) => raw === ok);

const cannotBeEmptied = ({ frames: [frame] }: Answers): string =>
  `can no longer be emptied: FLUSHALL got ${frame ? truncate(formatReply(frame.reply)) : "no reply"}`;

/** Throws if the reference is gone, and we cannot start it again. */
export async function reviveReference(reference: BatchClient): Promise<void> {
  const isUp = await reference.revive(patienceMs.generous);
  if (!isUp && !reference.isOurs) throw reference.error("stopped answering");
}

/** Brings both servers back to an empty state between conversations, with as little work as possible. */
export class Resetter {
  /** Gives each play new key names, for a candidate that FLUSHALL does not empty. */
  renamesKeys: boolean;
  private plays = 0;
  private readonly leftovers = new Set<Leftover | undefined>(["connection", "scripts", "functions"]);

  constructor(
    private readonly reference: BatchClient,
    private readonly candidate: BatchClient,
    private readonly available: ReadonlySet<string>,
  ) {
    this.renamesKeys = !available.has("FLUSHALL");
  }

  /** Returns what to add to every key. */
  async reset(protocol: Protocol, start: Freshness): Promise<string> {
    const { candidate, leftovers, available } = this;
    if (leftovers.has("connection")) this.hangUp();
    const calls = this.flushes();
    leftovers.clear();
    const [, flushed] = await Promise.all([
      this.flushReference(calls, protocol),
      this.flushCandidate(
        calls.filter(({ name }) => available.has(name)),
        protocol,
      ),
    ]);
    if (start !== "flushed") {
      this.hangUp();
      leftovers.add("connection");
    }
    if (++this.plays % playsPerProcess === 0 || start === "restarted" || !flushed) await candidate.restart();
    return this.renamesKeys && start !== "restarted" ? `:${this.plays}` : "";
  }

  /** Empties only the reference, and gives it new connections if the last conversation has changed them. */
  async resetReference(protocol: Protocol): Promise<void> {
    if (this.leftovers.has("connection")) this.reference.hangUp();
    await this.flushReference(this.flushes(), protocol);
  }

  /** Notes what a conversation has left. After a difference, the candidate may be in a transaction that the reference has ended. */
  noteLeftovers({ calls, frames }: ReferenceReplies, differed: boolean): void {
    let isInTransaction = false;
    for (const [index, { name, second }] of calls.entries()) {
      this.leftovers.add(ruleFor(name).leaves);
      if (name === "MULTI" || isQueued(frames[index]?.reply)) isInTransaction = true;
      else if ((name === "EXEC" || name === "DISCARD") && !second && !differed) isInTransaction = false;
    }
    if (isInTransaction || frames.length < calls.length) this.leftovers.add("connection");
  }

  private flushes(): Call[] {
    const left = (["scripts", "functions"] as const).filter((what) => this.leftovers.has(what));
    return [call("FLUSHALL"), ...left.map((what) => call(undoers[what]))];
  }

  private hangUp(): void {
    this.reference.hangUp();
    this.candidate.hangUp();
  }

  /** What a reference says with old data in it would be held against the candidate. */
  private async flushReference(calls: readonly Call[], protocol: Protocol): Promise<void> {
    const { reference } = this;
    const attempt = () =>
      reference.send(calls, { protocol, pipelined: false, patienceMs: patienceMs.generous });
    let answers = await attempt();
    if (answers.breakdown) {
      await reviveReference(reference);
      answers = await attempt();
    }
    if (answers.frames[0]?.raw !== ok) throw reference.error(cannotBeEmptied(answers));
  }

  private async flushCandidate(calls: readonly Call[], protocol: Protocol): Promise<boolean> {
    const { candidate } = this;
    const attempt = (waitMs: number) =>
      candidate.send(calls, { protocol, pipelined: false, patienceMs: waitMs });
    if (areAllOk(await attempt(patienceMs.usual))) return true;
    // A late reply to the last conversation may have been in the way.
    candidate.hangUp();
    if (areAllOk(await attempt(patienceMs.usual))) return true;
    if (candidate.isOurs || !(await candidate.revive(patienceMs.generous))) return false;
    const answers = await attempt(patienceMs.generous);
    if (answers.frames[0]?.raw !== ok) throw candidate.error(cannotBeEmptied(answers));
    return true;
  }
}
