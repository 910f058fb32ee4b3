import { MachineError } from "../text/errors.js";
import { type Difference, isQueued, Transcript } from "./compare.js";
import { type Call, type Conversation, call, isKey } from "./conversation.js";
import type { Answers } from "./link.js";
import type { Manner, Peer } from "./peer.js";
import { contentProbes, typeProbes } from "./probes.js";
import { type Rule, ruleFor } from "./rules.js";

/** One conversation, played on both servers. */
export interface Round {
  /** With the probes that were added. */
  conversation: Conversation;
  transcript: Transcript;
  differences: Difference[];
}

export interface PlayOptions {
  /** Reads the keyspace back afterwards. */
  probe?: boolean;
  /** Gives up early on a missing reply: for when one is expected. */
  hasty?: boolean;
  /** Starts as a stage would: on new connections, and on a new process if there is no other way to empty it. */
  fresh?: boolean;
  pauseMs?: number;
}

const patienceMs = { full: 2000, hasty: 300, reference: 10_000 };

/** A server that cannot be flushed is restarted this often, so that its memory stays bounded. */
const playsPerProcess = 2000;

export const resets = { scripts: "SCRIPT FLUSH", functions: "FUNCTION FLUSH" };

/** Holds the same conversations with both servers, and brings them back to an empty state in between. */
export class Duel {
  /** Set once the candidate has died and cannot be restarted. */
  candidateGone = false;
  private plays = 0;
  private leftovers = new Set<Rule["leaves"]>(["connection", "scripts", "functions"]);

  /** `available` are the commands that both have. */
  constructor(
    private readonly reference: Peer,
    private readonly candidate: Peer,
    private readonly available: ReadonlySet<string>,
  ) {}

  /** Gives nothing if the reference itself broke down, since then nobody knows the right answers. */
  async play(conversation: Conversation, options: PlayOptions = {}): Promise<Round | undefined> {
    const manner = {
      ...conversation,
      pauseMs: options.pauseMs ?? 0,
      patienceMs: patienceMs[options.hasty ? "hasty" : "full"],
    };
    const suffix = await this.reset(manner, options.fresh ?? false);
    const calls: Call[] = [];
    const expected: Answers = { frames: [] };
    const received: Answers = { frames: [] };
    const hold = async (more: readonly Call[]): Promise<void> => {
      const sent = suffix ? more.map((one) => withSuffix(one, suffix)) : more;
      calls.push(...more);
      await Promise.all([
        extend(expected, () => this.reference.send(sent, { ...manner, patienceMs: patienceMs.reference })),
        extend(received, () => this.candidate.send(sent, manner)),
      ]);
    };

    const types = options.probe ? typeProbes(conversation.calls) : [];
    const sharesTypes = this.available.has("TYPE");
    await hold(sharesTypes ? [...conversation.calls, ...types] : conversation.calls);
    if (types.length > 0 && !expected.breakdown) {
      const { frames } = sharesTypes
        ? expected
        : await this.askReference(
            types.map((one) => withSuffix(one, suffix)),
            manner,
          );
      const probes = frames
        .slice(-types.length)
        .flatMap(({ reply }, index) => contentProbes(types[index] as Call, reply));
      await hold(probes.filter(({ name }) => this.available.has(name)));
    }

    if (
      received.breakdown &&
      !(await this.revive(this.candidate, manner)) &&
      received.breakdown === "closed"
    ) {
      received.breakdown = "crashed";
    }
    const transcript = new Transcript(calls, expected.frames);
    const differences = expected.breakdown ? [] : transcript.differencesFrom(received);
    this.noteLeftovers(transcript, differences.length > 0);
    if (!expected.breakdown) return { conversation: { ...conversation, calls }, transcript, differences };
    this.leftovers.add("connection");
    await this.revive(this.reference, manner);
    return undefined;
  }

  /** The calls that the reference answers with an error. */
  async refusedCalls(conversation: Conversation): Promise<Set<Call>> {
    const manner = { ...conversation, pipelined: true, patienceMs: patienceMs.reference };
    const { frames } = await this.askReference([call("FLUSHALL"), ...conversation.calls], manner);
    this.noteLeftovers(new Transcript(conversation.calls, frames.slice(1)), false);
    return new Set(conversation.calls.filter((_, index) => frames[index + 1]?.reply.type === "error"));
  }

  private askReference(calls: readonly Call[], manner: Manner): Promise<Answers> {
    return this.reference.send(calls, { ...manner, patienceMs: patienceMs.reference });
  }

  /** Returns what to add to every key: a server without FLUSHALL gets keys that it has never seen instead. */
  private async reset(manner: Manner, fresh: boolean): Promise<string> {
    const { reference, candidate, leftovers, available } = this;
    if (fresh || leftovers.has("connection")) for (const peer of [reference, candidate]) peer.hangUp();
    const names = Object.entries(resets).flatMap(([what, name]) =>
      leftovers.has(what as Rule["leaves"]) ? name : [],
    );
    const calls = ["FLUSHALL", ...names].map((name) => call(name));
    leftovers.clear();
    const careful = { protocol: manner.protocol, pipelined: false, patienceMs: patienceMs.full };
    const [, flushed] = await Promise.all([
      this.askReference(calls, careful),
      candidate.send(
        calls.filter(({ name }) => available.has(name)),
        careful,
      ),
    ]);
    this.plays++;
    const canFlush = available.has("FLUSHALL");
    if (flushed.breakdown || (!canFlush && (fresh || this.plays % playsPerProcess === 0))) {
      candidate.hangUp();
      await candidate.target.restart?.();
    }
    return canFlush || fresh ? "" : `:${this.plays}`;
  }

  private noteLeftovers({ calls, frames }: Transcript, differed: boolean): void {
    let mayBeInTransaction = false;
    for (const [index, { name, second }] of calls.entries()) {
      this.leftovers.add(ruleFor(name).leaves);
      if (name === "MULTI" || isQueued(frames[index]?.reply)) mayBeInTransaction = true;
      else if ((name === "EXEC" || name === "DISCARD") && !second && !differed) mayBeInTransaction = false;
    }
    if (mayBeInTransaction) this.leftovers.add("connection");
  }

  /** Says whether the server was still alive. If it was not, it is started again. */
  private async revive(peer: Peer, { patienceMs }: Manner): Promise<boolean> {
    const { target } = peer;
    if (await peer.isAlive(target.restart ? patienceMs : 5000)) return true;
    if (target.restart) await target.restart();
    else if (peer === this.candidate) this.candidateGone = true;
    else throw new MachineError("The reference server stopped answering.");
    return false;
  }
}

const withSuffix = (one: Call, suffix: string): Call => ({
  ...one,
  command: one.command.map((word) => (isKey(word) ? word + suffix : word)),
});

async function extend(answers: Answers, send: () => Promise<Answers>): Promise<void> {
  if (answers.breakdown) return;
  const more = await send();
  answers.frames.push(...more.frames);
  if (more.breakdown) answers.breakdown = more.breakdown;
}
