import { Avoidance } from "./avoidance.js";
import { type BatchClient, patienceMs, type Side } from "./batch-client.js";
import type { CommandSpec } from "./catalogue.js";
import { isBreakdown, isQueued } from "./compare.js";
import type { Conversation } from "./conversation.js";
import { type CandidateFacts, DifferentialRun, type PlayResult } from "./differential-run.js";
import { Examiner, type ExaminerOptions } from "./examiner.js";
import { fatalFinding } from "./finding.js";
import {
  type ConversationGenerator,
  conversationOf,
  costlyConversation,
  createGenerator,
  standsAlone,
  type Vocabulary,
} from "./generate.js";
import { failureOf } from "./minimiser.js";
import { emptyTally, type Tally, whyUndecided } from "./tally.js";
import { independent } from "./triage.js";
import { Workers } from "./workers.js";

export interface CampaignOptions extends ExaminerOptions {
  seed: number;
  /** Asked after each conversation and each attempt at shrinking. */
  isOver(tally: Tally): boolean;
  /** How long the run may go on after that, to shrink what it has met or to compare enough for a verdict. */
  graceMs?: number;
}

export type Clients = Record<Side, BatchClient>;

export const findingLimit = 2000;
/** Shrinking begins once every command is covered, or after this long, or after so many conversations that cover no more. */
const firstExploration = { limitMs: 10_000, fruitlessLimit: 100 };
/** Chance covers most commands in this many conversations. From then on, every other one is made of the rest. */
const unguidedConversations = 16;
/** One conversation in this many is a large or a timed one. */
const costlyEvery = 20;
/** The time for familiar differences, as a share of the time spent exploring. */
const familiarShare = 0.2;

/** The run itself. It explores until it has covered the commands, and from then on shrinks each new kind of difference first. */
export class Campaign {
  private readonly tally: Tally;
  private readonly generate: ConversationGenerator;
  private readonly avoidance: Avoidance;
  private readonly facts: CandidateFacts;
  private readonly examiner: Examiner;
  private readonly workers: Workers;
  private readonly writes: Set<string>;
  private readonly startedAt = performance.now();
  private overSince: number | undefined;
  private conversations = 0;
  private guided = 0;
  private costly = 0;
  private fruitless = 0;
  private familiarBudgetMs = 0;

  /** `openPair` starts another two servers, or gives nothing if there can be no more. */
  constructor(
    private readonly vocabulary: Vocabulary,
    all: readonly CommandSpec[],
    openPair: () => Promise<Clients | undefined>,
    private readonly options: CampaignOptions,
  ) {
    const { specs, available } = vocabulary;
    const tally = emptyTally(specs.map(({ name }) => name));
    this.tally = tally;
    this.generate = createGenerator(vocabulary, options.seed);
    this.writes = new Set(all.filter(({ traits }) => !traits.has("readonly")).map(({ name }) => name));
    this.avoidance = new Avoidance(tally.avoided, all);
    this.facts = {
      available,
      canRead: (name) =>
        available.has(name) && tally.avoided.get(name) !== "always" && !this.examiner.wrongReaders.has(name),
      hastyMs: patienceMs.hasty,
    };
    this.examiner = new Examiner(tally, this.avoidance, this.facts, () => this.isLongOver(), options);
    this.examiner.avoidKnownCrashes(tally.wanted);
    this.workers = new Workers(
      (differential) => this.work(differential),
      async () => {
        const clients = await openPair();
        return clients && this.pair(clients);
      },
    );
  }

  async run(clients: Clients): Promise<Tally> {
    const first = this.pair(clients);
    await this.workers.run(first);
    if (first.fatalRound) this.examiner.add(fatalFinding(first.fatalRound));
    this.tally.unexamined = this.examiner.triage.unexamined;
    return this.tally;
  }

  private pair({ reference, candidate }: Clients): DifferentialRun {
    return new DifferentialRun(reference, candidate, this.facts);
  }

  private async work(differential: DifferentialRun): Promise<void> {
    const { examiner, tally } = this;
    const { triage } = examiner;
    while (!this.isLongOver()) {
      const isOver = this.isOver();
      const mayShrink = isOver || this.hasExplored();
      const first = triage.take("urgent") ?? (mayShrink ? triage.take("new") : undefined);
      const again = !first && mayShrink && !isOver && this.familiarBudgetMs > 0 && triage.take("familiar");
      const began = performance.now();
      if (first) await examiner.examine(first, differential);
      else if (again) {
        await examiner.examine(again, differential);
        this.familiarBudgetMs -= performance.now() - began;
      } else if (isOver && !whyUndecided(tally)) return;
      else {
        await this.explore(differential);
        this.familiarBudgetMs += familiarShare * (performance.now() - began);
      }
      if (differential.fatalRound) tally.cutShort = "server-stopped";
    }
  }

  private isOver(): boolean {
    return this.options.isOver(this.tally) || this.overSince !== undefined;
  }

  private isLongOver(): boolean {
    const { tally } = this;
    if (tally.findings.size >= findingLimit) tally.cutShort = "finding-limit";
    if (tally.cutShort || this.workers.hasFailed) return true;
    if (!this.isOver()) return false;
    this.overSince ??= performance.now();
    return performance.now() - this.overSince >= (this.options.graceMs ?? 10_000);
  }

  private hasExplored(): boolean {
    return (
      this.tally.covered.size === this.tally.wanted.size ||
      this.fruitless >= firstExploration.fruitlessLimit ||
      performance.now() - this.startedAt >= firstExploration.limitMs
    );
  }

  private next(): Conversation {
    const { vocabulary, tally, conversations } = this;
    const isTurn =
      conversations - this.guided > unguidedConversations &&
      this.fruitless < firstExploration.fruitlessLimit &&
      tally.covered.size < tally.wanted.size;
    const rest = isTurn
      ? vocabulary.specs.filter((spec) => standsAlone(spec) && !tally.covered.has(spec.name))
      : [];
    if (rest.length > 0) return conversationOf(rest, vocabulary, this.options.seed, this.guided++);
    if (conversations >= costlyEvery * (this.costly + 1))
      return costlyConversation(vocabulary, this.options.seed, this.costly++);
    return this.generate(this.conversations++);
  }

  private async explore(differential: DifferentialRun): Promise<void> {
    const conversation = await this.avoidance.apply(this.next(), differential);
    // A server that is merely slow loses nothing by a restart, but one at a URL would be left at work.
    const hasty = differential.candidate.isOurs;
    const round = await differential.play(conversation, { probe: true, hasty });
    if (!round) {
      this.tally.abandoned++;
      return;
    }
    const breakdown = round.differences.find(isBreakdown);
    // Only without a pipeline is it clear which call got no reply.
    const stepwise =
      breakdown && conversation.pipelined
        ? await differential.play(
            { ...round.conversation, pipelined: false },
            { hasty, start: "reconnected" },
          )
        : round;
    this.takeIn(stepwise ?? round);
    if (!breakdown) return;
    if (stepwise && !stepwise.differences.some(isBreakdown)) this.examiner.offer(failureOf(round, breakdown));
    if (["timeout", "dying", "crashed"].includes(breakdown.received as string)) await this.workers.add();
  }

  private takeIn(round: PlayResult): void {
    this.count(round);
    if (round.differences.length === 0) return;
    for (const difference of independent(round, this.writes))
      this.examiner.offer(failureOf(round, difference));
  }

  private count({ transcript, differences }: PlayResult): void {
    const { covered, wanted } = this.tally;
    const last = differences.at(-1);
    const compared = last && isBreakdown(last) ? last.index + 1 : transcript.calls.length;
    this.tally.compared += compared;
    if (covered.size === wanted.size) return;
    const before = covered.size;
    for (const [index, { name }] of transcript.calls.slice(0, compared).entries()) {
      const reply = transcript.replyAt(index);
      if (wanted.has(name) && reply.type !== "error" && !isQueued(reply)) covered.add(name);
    }
    this.fruitless = covered.size > before ? 0 : this.fruitless + 1;
  }
}
