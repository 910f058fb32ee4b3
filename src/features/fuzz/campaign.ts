import type { CommandSpec } from "./catalogue.js";
import type { Difference } from "./compare.js";
import type { Conversation } from "./conversation.js";
import type { DifferentialRun, PlayResult } from "./differential-run.js";
import { type Finding, fatalFinding } from "./finding.js";
import { createGenerator, type Vocabulary } from "./generate.js";
import { type FailingConversation, failureOf, Minimiser } from "./minimiser.js";
import { independent, Triage } from "./triage.js";

export interface CampaignOptions {
  seed: number;
  /** Asked after each conversation and each attempt at shrinking. */
  isOver(tally: Tally): boolean;
  /** Whether a baseline lists the finding. */
  isKnown?(finding: Finding): boolean;
  onFinding?(finding: Finding): void;
}

export interface Tally {
  /** Commands of generated conversations whose replies were compared. Shrinking does not count. */
  compared: number;
  /** The commands that the reference has carried out at least once, not just refused. */
  covered: Set<string>;
  /** By slug. */
  findings: Map<string, Finding>;
  /** The slugs of those that a baseline lists. They are not among the findings. */
  known: Set<string>;
  /** Differences that did not come again on fresh state. */
  unconfirmed: number;
  /** Conversations that the reference itself did not get through. */
  abandoned: number;
  /** The commands that crash or stall the candidate: no longer sent at all, or only in forms that the reference accepts. */
  avoided: Map<string, "always" | "when refused">;
  /** Why the run ended before its time. */
  cutShort?: string;
}

const findingLimit = 2000;
/** How many failures may be shrunk with a restart before every trial. Each can take seconds. */
const restartingTryLimit = 3;
/** Shrinking may run this long past the end, since a half-shrunk failure cannot be told from a known one. */
const graceMs = 10_000;

/** The run itself: one conversation after another, with a stop to look into each new kind of difference. */
export class Campaign {
  private readonly tally: Tally = {
    compared: 0,
    covered: new Set(),
    findings: new Map(),
    known: new Set(),
    unconfirmed: 0,
    abandoned: 0,
    avoided: new Map(),
  };
  private readonly triage = new Triage();
  private readonly minimiser: Minimiser;
  private readonly restartingMinimiser: Minimiser;
  private restartingTries = 0;
  private readonly writes: Set<string>;
  private pipelined = true;
  private overSince: number | undefined;

  constructor(
    private readonly differential: DifferentialRun,
    specs: readonly CommandSpec[],
    private readonly options: CampaignOptions,
  ) {
    this.minimiser = new Minimiser(differential, () => this.isLongOver(), "reconnected");
    this.restartingMinimiser = new Minimiser(differential, () => this.isLongOver(), "restarted");
    this.writes = new Set(specs.filter(({ traits }) => !traits.has("readonly")).map(({ name }) => name));
  }

  async run(vocabulary: Vocabulary): Promise<Tally> {
    const generate = createGenerator(vocabulary, this.options.seed);
    const names = new Set(vocabulary.specs.map(({ name }) => name));
    for (let number = 0; !this.isOver(); number++) {
      const round = await this.differential.play(await this.withoutAvoided(generate(number)), {
        probe: true,
      });
      if (!round) this.tally.abandoned++;
      else {
        this.count(round, names);
        if (round.differences.length > 0) await this.lookInto(round);
      }
    }
    if (this.differential.fatalRound) this.add(fatalFinding(this.differential.fatalRound));
    return this.tally;
  }

  private isOver(): boolean {
    const { tally } = this;
    if (this.differential.fatalRound)
      tally.cutShort = "The server stopped answering, and respcheck did not start it.";
    if (tally.findings.size >= findingLimit) tally.cutShort = `A run stops at ${findingLimit} findings.`;
    return tally.cutShort !== undefined || this.options.isOver(tally);
  }

  private isLongOver(): boolean {
    if (!this.isOver()) return false;
    this.overSince ??= performance.now();
    return performance.now() - this.overSince > graceMs;
  }

  /** Removes calls that are known to crash or hang the candidate, since each costs a restart or a long wait. */
  private async withoutAvoided(generated: Conversation): Promise<Conversation> {
    const { avoided } = this.tally;
    const conversation = { ...generated, pipelined: this.pipelined };
    if (!conversation.calls.some(({ name }) => avoided.has(name))) return conversation;
    const allowed = {
      ...conversation,
      calls: conversation.calls.filter(({ name }) => avoided.get(name) !== "always"),
    };
    const refused = await this.differential.refusedCalls(allowed);
    return {
      ...allowed,
      calls: allowed.calls.filter((call) => !(avoided.has(call.name) && refused.has(call))),
    };
  }

  private count({ transcript, differences }: PlayResult, names: ReadonlySet<string>): void {
    const last = differences.at(-1);
    const compared = last && typeof last.received === "string" ? last.index + 1 : transcript.calls.length;
    this.tally.compared += compared;
    if (this.tally.covered.size === names.size) return;
    for (const [index, { name }] of transcript.calls.slice(0, compared).entries()) {
      if (names.has(name) && transcript.replyAt(index).type !== "error") this.tally.covered.add(name);
    }
  }

  private async lookInto(round: PlayResult): Promise<void> {
    const { sideFailures } = this.minimiser;
    for (const difference of independent(round, this.writes)) {
      await this.follow(failureOf(round, difference));
      for (const failure of sideFailures.splice(0)) await this.follow(failure);
    }
  }

  private async follow(failure: FailingConversation): Promise<void> {
    const { minimiser, tally, triage } = this;
    if (this.isAvoided(failure.difference) || !triage.isDue(failure) || this.isOver()) return;
    const narrowed = await minimiser.narrow(failure);
    const preview = await minimiser.preview(narrowed);
    const isFamiliar = preview && (tally.findings.has(preview.slug) || this.options.isKnown?.(preview));
    let finding = isFamiliar ? preview : await minimiser.confirm(narrowed);
    // It differs after FLUSHALL but not on a new process, so the server remembers something about flushed keys.
    if (preview && !finding && this.differential.distrustFlush()) return;
    finding ??= await this.traceOnNewProcesses(failure);
    if (finding) this.avoid(finding);
    else tally.unconfirmed++;
    triage.record(failure, finding !== undefined && this.add(finding));
  }

  /** State that outlasts a connection, such as a queue that all share, misleads trials on one process. */
  private async traceOnNewProcesses(failure: FailingConversation): Promise<Finding | undefined> {
    if (this.restartingTries++ >= restartingTryLimit) return undefined;
    const minimiser = this.restartingMinimiser;
    return minimiser.confirm(await minimiser.narrow(failure));
  }

  /** An avoided call still turns up in the shrinking of a conversation that began before the command was avoided. */
  private isAvoided({ call, expected, received }: Difference): boolean {
    const when = typeof received === "string" && this.tally.avoided.get(call.name);
    return when === "always" || (when === "when refused" && expected.type === "error");
  }

  private avoid({ command, pipelined, failing: { expected, received } }: Finding): void {
    const { avoided } = this.tally;
    if (typeof received !== "string") return;
    if (pipelined) this.pipelined &&= received === "stray-bytes";
    else if (expected.type === "error" && !avoided.has(command)) avoided.set(command, "when refused");
    else {
      avoided.set(command, "always");
      this.differential.readers.delete(command);
    }
  }

  /** Says whether this run had not met the finding before. */
  private add(finding: Finding): boolean {
    const { findings, known } = this.tally;
    if (findings.has(finding.slug) || known.has(finding.slug)) return false;
    if (this.options.isKnown?.(finding)) known.add(finding.slug);
    else {
      findings.set(finding.slug, finding);
      this.options.onFinding?.(finding);
    }
    return true;
  }
}
