import type { Protocol } from "../../protocol/resp/reply.js";
import { type BatchClient, patienceMs } from "./batch-client.js";
import { isQueued, type ReferenceReplies } from "./compare.js";
import { type Call, call } from "./conversation.js";
import { type Leftover, ruleFor } from "./rules.js";

/** How thoroughly the servers are reset. Each level includes the earlier ones. Only a candidate that we started can be restarted. */
export type Freshness = "flushed" | "reconnected" | "restarted";

/** The commands that undo what FLUSHALL does not. */
export const undoers = { scripts: "SCRIPT FLUSH", functions: "FUNCTION FLUSH" };

/** A server that cannot be flushed grows, and one on a disk gets slower with every flush. */
const playsPerProcess = 1000;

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
    const { reference, candidate, leftovers, available } = this;
    if (leftovers.has("connection")) this.hangUp();
    const calls = [call("FLUSHALL")];
    for (const what of ["scripts", "functions"] as const)
      if (leftovers.has(what)) calls.push(call(undoers[what]));
    leftovers.clear();
    const [, flushed] = await Promise.all([
      reference.send(calls, { protocol, pipelined: false, patienceMs: patienceMs.generous }),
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

  private hangUp(): void {
    this.reference.hangUp();
    this.candidate.hangUp();
  }

  private async flushCandidate(calls: readonly Call[], protocol: Protocol): Promise<boolean> {
    const attempt = async (): Promise<boolean> => {
      const { frames, breakdown } = await this.candidate.send(calls, {
        protocol,
        pipelined: false,
        patienceMs: patienceMs.usual,
      });
      return !breakdown && frames.every(({ raw }) => raw === "+OK\r\n");
    };
    if (await attempt()) return true;
    // A late reply to the last conversation may have been in the way.
    this.candidate.hangUp();
    return attempt();
  }
}
