/** Plays a batch of conversations on a new master, and holds each copy of its data to it. */

import { ValueError } from "../../language/values/value.js";
import { formatReply } from "../../protocol/resp/format.js";
import { type Copy, followsCommands } from "../../results/copies.js";
import { Fault } from "../../results/fault.js";
import type { Failure } from "../../results/results.js";
import type { ObserverKind } from "../observer.js";
import type { Session } from "../session.js";
import { withPrefix } from "./commands.js";
import { isCommand, type ReplayConversation } from "./conversation.js";
import { Copies, type FlagSet, Lacking, type Reached } from "./copies.js";
import { type CopyDifference, differenceIn } from "./difference.js";
import { type Holdings, readHoldings, unequalKeys } from "./holdings.js";
import { play, type Replies } from "./play.js";
import type { Occasion } from "./redis-gaps.js";

export interface ReplayBatch extends Pick<Occasion, "reached"> {
  conversations: ReplayConversation[];
  copies: Copy[];
  flags: FlagSet;
}

/** What has become of one conversation. */
export interface PlayOutcome {
  /** The first in each copy that has any. */
  differences: CopyDifference[];
  /** The turns that were still blocked at the end. */
  blocked: number[];
  /** Whether it has left nothing on the master. */
  leavesNothing?: boolean;
  /** The master's, as text, if there are differences. */
  replies?: (string | undefined)[];
}

export interface CopyBreakdown {
  /** Absent if it was the master that broke down. */
  copy?: Copy;
  failure: Failure;
  /** Set if it has happened to a batch, and to no part of that batch. */
  isInCompany?: boolean;
}

export interface BatchResult {
  outcomes: PlayOutcome[];
  /** The copies that the server does not have, and how that showed. */
  lacks: [Copy, string][];
  /** What ended the batch early. It is not known which conversation was to blame. */
  breakdown?: CopyBreakdown;
}

/** A replica with several threads may apply our mark before an earlier write. */
const settleMs = 100;
const settleRounds = 20;

class BatchRun {
  readonly lacks: BatchResult["lacks"] = [];
  /** The copy that is being made or read. */
  current: Copy | undefined;
  private readonly differences: Map<Copy, CopyDifference>[];
  private readonly servers: Copies;
  private copies: Copy[];

  constructor(
    private readonly batch: ReplayBatch,
    private readonly session: Session,
  ) {
    this.differences = batch.conversations.map(() => new Map());
    this.copies = batch.copies;
    this.servers = new Copies(session, batch.flags);
  }

  async run(): Promise<PlayOutcome[]> {
    const { servers, session } = this;
    let master = await servers.start("master", true);
    const replica = await this.attempt("replica", () => servers.replicaOf(master, "replica"));
    const replies = await this.playAll(replica !== undefined);
    let holdings = await readHoldings(master.peer, session);
    const owners = new Set([...holdings.values()].map(({ state }) => this.ownerOf(state[0])));
    // Where no data is left, there is none to save wrongly.
    if (holdings.size === 0 && replies.length > 0) this.copies = this.copies.filter(followsCommands);

    if (replica) {
      await this.attempt("replica", async () => {
        await servers.catchUp(replica, master);
        await this.compareSettled("replica", holdings, replica);
      });
    }
    await this.attempt("late-replica", async () => {
      await this.compareSettled("late-replica", holdings, await servers.replicaOf(master, "late-replica"));
    });
    await this.attempt("dump", async () => {
      const dumped = new Map(holdings);
      this.compare(
        "dump",
        dumped,
        await readHoldings((await servers.restored(master, dumped)).peer, session),
      );
    });
    await servers.endAllButMaster();

    // Each restart is held to the master before it, so that what one has lost does not count against the next.
    const restarts: [Copy, () => Promise<Reached>][] = [
      ["log", () => servers.fromLog(master)],
      ["rewritten-log", () => servers.fromRewrittenLog(master, false)],
      ["command-log", () => servers.fromRewrittenLog(master, true)],
      ["snapshot", () => servers.fromSnapshot(master)],
    ];
    for (const [copy, restart] of restarts) {
      await this.attempt(copy, async () => {
        master = await restart();
        const before = holdings;
        holdings = await readHoldings(master.peer, session);
        this.compare(copy, before, holdings);
      });
    }
    return replies.map((ofTurns, index) => {
      const differences = [...(this.differences[index]?.values() ?? [])];
      const shown = (reply: Replies[number]) =>
        reply && formatReply(reply).replaceAll(`"${this.prefixOf(index)}`, '"');
      return {
        differences,
        blocked: ofTurns.flatMap((reply, turn) => (reply ? [] : turn)),
        leavesNothing: !owners.has(index),
        replies: differences.length > 0 ? ofTurns.map(shown) : undefined,
      };
    });
  }

  private async attempt<Result>(copy: Copy, work: () => Promise<Result>): Promise<Result | undefined> {
    if (!this.copies.includes(copy)) return undefined;
    this.current = copy;
    const result = await work().catch((error: unknown) => {
      if (!(error instanceof Lacking)) throw error;
      this.lacks.push([copy, error.message]);
      return undefined;
    });
    this.current = undefined;
    return result;
  }

  /** It must be fit for the name of a function. */
  private prefixOf(index: number): string {
    return this.batch.conversations.length > 1 ? `${index}_` : "";
  }

  private ownerOf(key: string): number {
    return this.batch.conversations.length > 1 ? Number.parseInt(key, 10) : 0;
  }

  private async playAll(hasReplica: boolean): Promise<Replies[]> {
    const { session, batch } = this;
    const { nodes, clock } = session;
    const migrates = batch.conversations.some((turns) => turns.some((turn) => isCommand(turn, "MIGRATE")));
    if (migrates) await this.servers.start("target");
    const target = ["127.0.0.1", `${nodes.portOf("target")}`];
    const conversations = batch.conversations.map((turns, index) =>
      turns.map((turn) => {
        const command = withPrefix(turn.command, this.prefixOf(index));
        return {
          ...turn,
          command: isCommand(turn, "MIGRATE") ? command.toSpliced(1, 2, ...target) : command,
        };
      }),
    );
    // The replica is kept behind, so that a write that depends on the clock differs there every time.
    const replica = hasReplica ? nodes.get("replica").server : undefined;
    replica?.signal("SIGSTOP");
    const replies = await play(conversations, "master", session);
    await clock.sleep(3);
    replica?.signal("SIGCONT");
    return replies;
  }

  private differencesIn(copy: Copy, master: Holdings, held: Holdings): [number, CopyDifference][] {
    const { conversations, reached } = this.batch;
    return unequalKeys(master, held).flatMap((unequal) => {
      const index = this.ownerOf(unequal.key);
      const conversation = conversations[index];
      const prefix = this.prefixOf(index);
      if (!conversation || !unequal.key.startsWith(prefix))
        throw new Fault({ kind: "mismatch", message: "It differs in a key that no command has named." });
      const key = unequal.key.slice(prefix.length);
      const difference = differenceIn({ ...unequal, key }, { copy, conversation, reached });
      return difference ? [[index, difference] as [number, CopyDifference]] : [];
    });
  }

  private compare(copy: Copy, master: Holdings, held: Holdings): void {
    for (const [index, difference] of this.differencesIn(copy, master, held).reverse())
      this.differences[index]?.set(copy, difference);
  }

  private async compareSettled(copy: Copy, master: Holdings, { peer }: Reached): Promise<void> {
    let held = await readHoldings(peer, this.session);
    for (let round = 0; round < settleRounds && this.differencesIn(copy, master, held).length > 0; round++) {
      const before = held;
      await this.session.clock.pause({ afterMs: settleMs });
      held = await readHoldings(peer, this.session);
      if (unequalKeys(before, held).length === 0) break;
    }
    this.compare(copy, master, held);
  }
}

/** It is given a case without steps, which has `replayPlaces`. */
export const batchPlayer: ObserverKind<ReplayBatch, BatchResult> = {
  name: "batch player",
  create: (_, batch) => ({
    async finish(session) {
      const { nodes, receiveLimit } = session;
      const run = new BatchRun(batch, session);
      try {
        return { outcomes: await run.run(), lacks: run.lacks };
      } catch (error) {
        const isOurs = !(error instanceof Fault || error instanceof ValueError);
        if (isOurs || receiveLimit.excess || nodes.lackOfRoom()) throw error;
        const seen: Failure =
          error instanceof Fault
            ? error.failure
            : { kind: "mismatch", message: `A reply cannot be used: ${error.message}.` };
        const failure = (await nodes.crashBehind(seen, true)) ?? seen;
        const output = nodes.dead?.server.output.tail(12);
        return {
          outcomes: [],
          lacks: run.lacks,
          breakdown: { copy: run.current, failure: { output, ...failure } },
        };
      }
    },
  }),
};
