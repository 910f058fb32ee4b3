import type { Reply } from "../../protocol/resp/reply.js";
import {
  type Answers,
  type BatchClient,
  type Breakdown,
  patienceMs,
  type SendOptions,
} from "./batch-client.js";
import { type Difference, isQueued, ReferenceReplies } from "./compare.js";
import { type Call, type Conversation, isKey, wrongWord } from "./conversation.js";
import { contentProbes, typeProbes } from "./probes.js";
import { type Freshness, Resetter, reviveReference } from "./reset.js";
import { isStranded } from "./scenes.js";

/** One conversation, played on both servers. */
export interface PlayResult {
  /** With the probes that were added. */
  conversation: Conversation;
  transcript: ReferenceReplies;
  differences: Difference[];
}

export interface PlayOptions {
  /** Reads the keyspace back afterwards. */
  probe?: boolean;
  /** Gives up early on a missing reply. A timeout seen this way must still be confirmed. */
  hasty?: boolean;
  start?: Freshness;
  pauseMs?: number;
}

/** What has been found out about the candidate. It holds for every process of it. */
export interface CandidateFacts {
  /** The commands that both servers have. */
  available: ReadonlySet<string>;
  /** Whether the command may be used to read keys back. */
  canRead(name: string): boolean;
  /** How long a hasty play waits for a reply. */
  hastyMs: number;
}

/** A conversation that is being played. */
interface PlayState {
  sending: SendOptions;
  keySuffix: string;
  calls: Call[];
  expected: Answers;
  received: Answers;
}

const withSuffix = (calls: readonly Call[], suffix: string): readonly Call[] =>
  suffix === ""
    ? calls
    : calls.map((call) => ({
        ...call,
        command: call.command.map((word) => (isKey(word) || word === wrongWord ? word + suffix : word)),
      }));

async function extend(answers: Answers, send: () => Promise<Answers>): Promise<void> {
  if (answers.breakdown) return;
  const more = await send();
  answers.frames.push(...more.frames);
  if (more.breakdown) answers.breakdown = more.breakdown;
}

/** Plays the same conversations on both servers. */
export class DifferentialRun {
  /** The round that crashed a candidate that we cannot restart. */
  fatalRound: PlayResult | undefined;
  private readonly resetter: Resetter;

  constructor(
    private readonly reference: BatchClient,
    readonly candidate: BatchClient,
    private readonly facts: CandidateFacts,
  ) {
    this.resetter = new Resetter(reference, candidate, facts.available);
  }

  /** Gives nothing if the reference itself broke down, since then nobody knows the right answers. */
  async play(conversation: Conversation, options: PlayOptions = {}): Promise<PlayResult | undefined> {
    if (this.fatalRound || conversation.calls.some(isStranded)) return undefined;
    const play = await this.begin(conversation, options);
    if (options.probe) await this.sendAndProbe(play, conversation.calls);
    else await this.send(play, conversation.calls);

    const { calls, expected, received } = play;
    const isDown =
      received.breakdown !== undefined && !(await this.survived(received.breakdown, play.sending));
    if (isDown && received.breakdown === "closed") received.breakdown = "crashed";
    const transcript = new ReferenceReplies(calls, expected.frames, conversation.protocol);
    const differences = expected.breakdown ? [] : transcript.differencesFrom(received);
    this.resetter.noteLeftovers(transcript, differences.length > 0);
    if (expected.breakdown) {
      await reviveReference(this.reference);
      return undefined;
    }
    const round = { conversation: { ...conversation, calls }, transcript, differences };
    if (isDown && !this.candidate.isOurs) this.fatalRound = round;
    const hasWaitedInVain = calls.some(
      ({ scene }, at) => scene && transcript.replyAt(at).type.startsWith("null"),
    );
    return hasWaitedInVain ? undefined : round;
  }

  get renamesKeys(): boolean {
    return this.resetter.renamesKeys;
  }

  /** Switches from FLUSHALL to new key names for each conversation. Returns false if nothing changed. */
  distrustFlush(): boolean {
    if (this.renamesKeys || !this.candidate.isOurs) return false;
    this.resetter.renamesKeys = true;
    return true;
  }

  /** The calls that the reference carries out at once: it neither refuses nor queues them. */
  async acceptedCalls({ calls, protocol }: Conversation): Promise<Set<Call>> {
    await this.resetter.resetReference(protocol);
    const { frames } = await this.reference.send(calls, {
      protocol,
      pipelined: true,
      patienceMs: patienceMs.generous,
    });
    this.resetter.noteLeftovers(new ReferenceReplies(calls, frames, protocol), false);
    const isAccepted = (reply?: Reply): boolean => reply?.type !== "error" && !isQueued(reply);
    return new Set(calls.filter((_, index) => isAccepted(frames[index]?.reply)));
  }

  hangUp(): void {
    this.reference.hangUp();
    this.candidate.hangUp();
  }

  private async begin({ protocol, pipelined }: Conversation, options: PlayOptions): Promise<PlayState> {
    const { hasty, start = "flushed", pauseMs = 0 } = options;
    return {
      sending: {
        protocol,
        pipelined,
        pauseMs,
        watchesLog: hasty,
        patienceMs: hasty ? this.facts.hastyMs : patienceMs.usual,
      },
      keySuffix: await this.resetter.reset(protocol, start),
      calls: [],
      expected: { frames: [] },
      received: { frames: [] },
    };
  }

  private async send(play: PlayState, calls: readonly Call[]): Promise<void> {
    play.calls.push(...calls);
    await Promise.all([
      extend(play.expected, () => this.askReference(play, calls)),
      extend(play.received, () => this.candidate.send(withSuffix(calls, play.keySuffix), play.sending)),
    ]);
  }

  private async sendAndProbe(play: PlayState, calls: readonly Call[]): Promise<void> {
    const types = typeProbes(calls);
    const hasType = this.facts.canRead("TYPE");
    await this.send(play, hasType ? [...calls, ...types] : calls);
    if (types.length === 0 || play.expected.breakdown) return;
    const { frames } = hasType ? play.expected : await this.askReference(play, types);
    const probes = frames
      .slice(-types.length)
      .flatMap(({ reply }, index) => contentProbes(types[index] as Call, reply));
    await this.send(
      play,
      probes.filter(({ name }) => this.facts.canRead(name)),
    );
  }

  private askReference({ sending, keySuffix }: PlayState, calls: readonly Call[]): Promise<Answers> {
    return this.reference.send(withSuffix(calls, keySuffix), {
      ...sending,
      watchesLog: false,
      patienceMs: patienceMs.generous,
    });
  }

  /** A thread that hangs can hold a lock while others still answer PING, so a process that timed out is restarted. */
  private async survived(breakdown: Breakdown, { patienceMs }: SendOptions): Promise<boolean> {
    const hasStalled = breakdown === "timeout" || breakdown === "dying";
    if (!hasStalled || !this.candidate.isOurs) return this.candidate.revive(patienceMs);
    await this.candidate.restart();
    return false;
  }
}
