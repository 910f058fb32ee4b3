import { UsageError } from "../text/errors.js";
import type { CommandSpec } from "./catalogue.js";
import type { Difference } from "./compare.js";
import type { Conversation } from "./conversation.js";
import { Duel, type Round } from "./duel.js";
import { type Finding, findingOf } from "./finding.js";
import { createGenerator, type Vocabulary } from "./generate.js";
import { Investigator } from "./investigate.js";
import { Peer, type Target } from "./peer.js";
import { type Selection, select } from "./selection.js";
import { canReset, commandsOf, fetchCatalogue, protocolsOf } from "./survey.js";
import { independent, Triage } from "./triage.js";

export interface FuzzOptions extends Selection {
  candidate: Target;
  reference: Target;
  seed: number;
  /** Asked after each conversation and each attempt at shrinking. */
  isOver(tally: Tally): boolean;
  onStart?(scope: Scope): void;
  onFinding?(finding: Finding): void;
}

/** What a run covers, as found out from the two servers. */
export interface Scope extends Vocabulary {
  /** The commands that were asked for and that the candidate lacks. */
  missing: string[];
}

export interface Tally {
  /** Commands of generated conversations whose replies were compared. Shrinking does not count. */
  compared: number;
  /** The commands that the reference has carried out at least once, not just refused. */
  covered: Set<string>;
  findings: Map<string, Finding>;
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

async function survey(
  reference: Peer,
  candidate: Peer,
  selection: Selection,
): Promise<Scope & { all: CommandSpec[] }> {
  const catalogue = await fetchCatalogue(reference);
  const asked = select(catalogue, selection);
  const all = select(catalogue, {});
  const available = await commandsOf(candidate, all);
  if (!available.has("FLUSHALL") && !candidate.target.restart) {
    throw new UsageError(
      "The server has no FLUSHALL, so only a restart can empty it. Give its directory or --command, not --url.",
    );
  }
  const specs = asked.filter((spec) => available.has(spec.name) && canReset(spec, available));
  if (specs.length === 0) throw new UsageError("The server has none of the commands to fuzz.");
  const missing = asked.filter(({ name }) => !available.has(name)).map(({ name }) => name);
  return { all, specs, available, missing, protocols: await protocolsOf(candidate) };
}

/** Compares two servers until `isOver`, and goes on after each finding. Both are flushed over and over. */
export async function fuzz(options: FuzzOptions): Promise<Tally> {
  const [reference, candidate] = [new Peer(options.reference), new Peer(options.candidate)];
  try {
    const { all, ...scope } = await survey(reference, candidate, options);
    options.onStart?.(scope);
    return await new Campaign(new Duel(reference, candidate, scope.available), all, options).run(scope);
  } finally {
    reference.hangUp();
    candidate.hangUp();
  }
}

class Campaign {
  private readonly tally: Tally = {
    compared: 0,
    covered: new Set(),
    findings: new Map(),
    unconfirmed: 0,
    abandoned: 0,
    avoided: new Map(),
  };
  private readonly triage = new Triage();
  private readonly investigator: Investigator;
  private readonly writes: Set<string>;
  private pipelined = true;

  constructor(
    private readonly duel: Duel,
    specs: readonly CommandSpec[],
    private readonly options: FuzzOptions,
  ) {
    this.investigator = new Investigator(duel, () => this.isOver());
    this.writes = new Set(specs.filter(({ traits }) => !traits.has("readonly")).map(({ name }) => name));
  }

  async run(vocabulary: Vocabulary): Promise<Tally> {
    const generate = createGenerator(vocabulary, this.options.seed);
    const names = new Set(vocabulary.specs.map(({ name }) => name));
    for (let number = 0; !this.isOver(); number++) {
      const round = await this.duel.play(await this.spare(generate(number)), { probe: true });
      if (!round) this.tally.abandoned++;
      else {
        this.count(round, names);
        if (round.differences.length > 0) await this.lookInto(round);
      }
    }
    return this.tally;
  }

  private isOver(): boolean {
    const { tally } = this;
    if (this.duel.candidateGone)
      tally.cutShort = "The server stopped answering, and respcheck did not start it.";
    if (tally.findings.size >= findingLimit) tally.cutShort = `A run stops at ${findingLimit} findings.`;
    return tally.cutShort !== undefined || this.options.isOver(tally);
  }

  /** Takes out what is known to bring the candidate down, since each time costs a restart or a long wait. */
  private async spare(generated: Conversation): Promise<Conversation> {
    const { avoided } = this.tally;
    const conversation = { ...generated, pipelined: this.pipelined };
    if (!conversation.calls.some(({ name }) => avoided.has(name))) return conversation;
    const allowed = {
      ...conversation,
      calls: conversation.calls.filter(({ name }) => avoided.get(name) !== "always"),
    };
    const refused = await this.duel.refusedCalls(allowed);
    return {
      ...allowed,
      calls: allowed.calls.filter((call) => !(avoided.has(call.name) && refused.has(call))),
    };
  }

  private count({ transcript, differences }: Round, names: ReadonlySet<string>): void {
    const last = differences.at(-1);
    const compared = last && typeof last.received === "string" ? last.index + 1 : transcript.calls.length;
    this.tally.compared += compared;
    if (this.tally.covered.size === names.size) return;
    for (const [index, { name }] of transcript.calls.slice(0, compared).entries()) {
      if (names.has(name) && transcript.replyAt(index).type !== "error") this.tally.covered.add(name);
    }
  }

  private async lookInto(round: Round): Promise<void> {
    if (this.duel.candidateGone) {
      this.add(findingOf(round, round.differences.at(-1) as Difference));
      return;
    }
    for (const difference of independent(round, this.writes)) {
      if (!this.triage.isDue(difference) || this.isOver()) continue;
      const finding = await this.investigator.investigate(round, difference);
      // Shrinking that was stopped halfway cannot tell a new cause from a known one.
      if (this.isOver() && this.tally.findings.size > 0) return;
      if (!finding) this.tally.unconfirmed++;
      this.triage.record(difference, finding !== undefined && this.add(finding));
    }
  }

  /** Says whether the finding is new. */
  private add(finding: Finding): boolean {
    const { findings, avoided } = this.tally;
    const { expected, received } = finding.failing;
    if (finding.pipelined) this.pipelined = false;
    else if (typeof received === "string") {
      const onlyRefused = expected.type === "error" && !avoided.has(finding.command);
      avoided.set(finding.command, onlyRefused ? "when refused" : "always");
    }
    if (findings.has(finding.slug)) return false;
    findings.set(finding.slug, finding);
    this.options.onFinding?.(finding);
    return true;
  }
}
