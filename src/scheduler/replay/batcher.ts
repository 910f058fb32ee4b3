/** Gathers conversations into batches, so that one set of servers and restarts serves many. */

import { setMaxListeners } from "node:events";
import { allCopies, type Copy } from "../../results/copies.js";
import { statusOf } from "../../results/fault.js";
import type { CaseSettings } from "../../runner/open-session.js";
import {
  type BatchResult,
  batchPlayer,
  type CopyBreakdown,
  type PlayOutcome,
  type ReplayBatch,
} from "../../runner/replay/batch.js";
import { keysOf } from "../../runner/replay/commands.js";
import { isCommand, type ReplayConversation, sizeOf } from "../../runner/replay/conversation.js";
import { type FlagSet, flagSets, replayPlaces } from "../../runner/replay/copies.js";
import { fingerprint } from "../../util/digest.js";
import { probeCase } from "../probe.js";
import { type JudgeContext, judgeCase } from "../reruns.js";

export interface Checked extends PlayOutcome {
  breakdown?: CopyBreakdown;
}

/** What a batch without conversations shows of a server. */
export interface Capabilities {
  flags: FlagSet;
  /** Those that work. */
  copies: Copy[];
  lacks: BatchResult["lacks"];
  /** Of the copies that it has, but that do not work. */
  breakdowns: CopyBreakdown[];
}

interface Waiting {
  conversation: ReplayConversation;
  resolve(checked: Checked): void;
  reject(error: unknown): void;
}

const batchLimits = { conversations: 400, bytes: 2 ** 20 };
/** The replies of a larger batch would outgrow the memory quota. */
const largeBytes = 100_000;

export const needsOwnServers = (conversation: ReplayConversation): boolean =>
  conversation.some(({ command }) => keysOf(command) === undefined);

/** Conversations share a batch only if they change the same settings, and all or none of them change database. */
const kindOf = (conversation: ReplayConversation): string =>
  JSON.stringify([
    conversation.filter((turn) => isCommand(turn, "CONFIG")).map(({ command }) => command),
    conversation.some((turn) => isCommand(turn, "SELECT")),
  ]);

export class Batcher {
  private readonly checked = new Map<string, Promise<Checked>>();
  private readonly waiting = new Map<string, { members: Waiting[]; bytes: number }>();
  private probing: Promise<Capabilities> | undefined;
  private holds = 0;

  constructor(
    private readonly settings: CaseSettings,
    private readonly context: JudgeContext,
    private readonly reached: ReplayBatch["reached"],
  ) {
    setMaxListeners(0, context.signal);
  }

  get capabilities(): Promise<Capabilities> {
    this.probing ??= this.probe();
    return this.probing;
  }

  /** Keeps batches that are not full from starting until `work` is done, since it may bring more conversations. */
  async holdFor<Result>(work: Promise<Result>): Promise<Result> {
    this.holds++;
    try {
      return await work;
    } finally {
      this.holds--;
      this.startRestSoon();
    }
  }

  /** Many cases begin alike, so a conversation is played only once in a run. */
  check(conversation: ReplayConversation): Promise<Checked> {
    const id = fingerprint(conversation);
    const checked =
      this.checked.get(id) ?? new Promise((resolve, reject) => this.add({ conversation, resolve, reject }));
    this.checked.set(id, checked);
    return checked;
  }

  private add(member: Waiting): void {
    const isAlone = needsOwnServers(member.conversation);
    const kind = isAlone ? "alone" : kindOf(member.conversation);
    const batch = this.waiting.get(kind) ?? { members: [], bytes: 0 };
    batch.members.push(member);
    batch.bytes += sizeOf(member.conversation);
    if (isAlone || batch.members.length >= batchLimits.conversations || batch.bytes >= batchLimits.bytes) {
      this.waiting.delete(kind);
      this.start(batch.members);
    } else {
      this.waiting.set(kind, batch);
      this.startRestSoon();
    }
  }

  private startRestSoon(): void {
    if (this.holds > 0) return;
    setImmediate(() => {
      if (this.holds > 0) return;
      for (const { members } of this.waiting.values()) this.start(members);
      this.waiting.clear();
    });
  }

  private start(members: Waiting[]): void {
    const playing = this.play(members.map(({ conversation }) => conversation));
    for (const [index, { resolve, reject }] of members.entries())
      playing.then((all) => resolve(all[index] as Checked), reject);
  }

  /** A batch that breaks down is halved, until the conversations that are to blame stand alone. */
  private async play(conversations: ReplayConversation[]): Promise<Checked[]> {
    const { copies, flags } = await this.capabilities;
    const { outcomes, breakdown } = await this.run({ conversations, copies, flags });
    if (!breakdown) return outcomes;
    if (conversations.length === 1 || statusOf(breakdown.failure) !== "failed")
      return conversations.map(() => ({ differences: [], blocked: [], breakdown }));
    const half = Math.ceil(conversations.length / 2);
    const halves = [conversations.slice(0, half), conversations.slice(half)];
    const all = (await Promise.all(halves.map((each) => this.play(each)))).flat();
    // A limit may come from the batch's size. A crash is a fault even if it does not come again.
    if (breakdown.failure.kind !== "crashed" || all.some((each) => each.breakdown)) return all;
    return all.with(0, { differences: [], blocked: [], breakdown: { ...breakdown, isInCompany: true } });
  }

  private async run(batch: Omit<ReplayBatch, "reached">): Promise<BatchResult> {
    const testCase = {
      ...probeCase("replay", { places: [] }, []),
      places: replayPlaces,
      implicit: undefined,
    };
    const observer = { kind: batchPlayer, options: { ...batch, reached: this.reached } };
    const job = { testCase, settings: this.settings, observer };
    const isLarge = sizeOf(batch.conversations.flat()) > largeBytes;
    const attempt = await judgeCase(job, { ...this.context, placement: { isUrgent: true, isLarge } });
    const failure = attempt?.result.failure ?? { kind: "harness", message: "The replay was cancelled." };
    return (
      (attempt?.observed as BatchResult | undefined) ?? { outcomes: [], lacks: [], breakdown: { failure } }
    );
  }

  private async probe(): Promise<Capabilities> {
    const breakdowns: CopyBreakdown[] = [];
    let copies = allCopies;
    for (const flags of flagSets) {
      for (;;) {
        const { lacks, breakdown } = await this.run({ conversations: [], copies, flags });
        const isLacking = (copy: Copy): boolean => lacks.some(([each]) => each === copy);
        if (!breakdown)
          return { flags, copies: copies.filter((copy) => !isLacking(copy)), lacks, breakdowns };
        if (!breakdown.copy && flags !== "none" && statusOf(breakdown.failure) === "failed") break;
        breakdowns.push(breakdown);
        if (!breakdown.copy) return { flags, copies: [], lacks, breakdowns };
        copies = copies.filter((copy) => copy !== breakdown.copy);
      }
    }
    return { flags: "none", copies: [], lacks: [], breakdowns };
  }
}
