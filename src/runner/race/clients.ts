import { saysUnsupported } from "../../language/matchers/strings.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Frame, MalformedReply } from "../../protocol/resp/decoder.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import { formatWire } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import type { Clock } from "../clock.js";
import type { Peer } from "../peer.js";
import { nameOf } from "../steps/exchange.js";
import { prefixOf, type Sequence } from "./sequence.js";

/** For a whole pipeline, which a server may answer in one piece. */
const batchLimitMs = 10_000;
/** A server that is slow, but keeps answering, gets that time so often. */
const waitLimit = 12;
const batchLimitBytes = 16 * 2 ** 20;
/** A slow server gets fewer rounds. */
const racingLimitMs = 3000;
/** A server may serve several connections from one thread, where they never overlap. So roles move among more. */
const spareCount = 2;

export interface Batch {
  bytes: Bytes;
  /** How many replies it gets. */
  count: number;
}

/** Each sequence in turn, for one round after another. */
export const batchOf = (sequences: Sequence[], prefixes: Bytes[]): Batch => ({
  bytes: prefixes.map((prefix) => sequences.map((sequence) => sequence.bytesFor(prefix)).join("")).join(""),
  count: prefixes.length * sequences.reduce((sum, { length }) => sum + length, 0),
});

/** Fails for a command whose every reply was an error: a race of that would prove nothing. */
export function requireAccepted(sequence: Sequence, plays: Frame[][]): void {
  for (const [at, command] of sequence.commands.entries()) {
    const replies = plays.flatMap((frames) => frames[at]?.reply ?? []);
    const [received] = replies;
    if (received?.type !== "error" || replies.some(({ type }) => type !== "error")) continue;
    const text = `${nameOf(command)} returned -${formatWire(received.value)}`;
    throw new Fault(
      saysUnsupported(received.value)
        ? { kind: "unsupported", message: `The server does not support this: ${text}` }
        : { kind: "mismatch", message: `With no other client at work, ${text}` },
      { command, received },
    );
  }
}

/** The connections of a race. Their traffic stays out of the transcript, which it would fill. */
export class RaceClients {
  private readonly peers: Peer[] = [];
  private endsAt: number | undefined;

  constructor(
    /** Opens another connection to the server. Its owner closes it. */
    readonly open: () => Promise<Peer>,
    readonly clock: Clock,
  ) {}

  /** Opens enough connections, and has the commands checked once, since rounds differ only in their keys. */
  async prepare(count: number, sequences: Sequence[]): Promise<void> {
    while (this.peers.length < count + spareCount) this.peers.push(await this.open());
    await this.at(0).connection.checkOutput?.(batchOf(sequences, [prefixOf(0)]).bytes);
    this.endsAt = undefined;
  }

  at(place: number): Peer {
    return this.peers[place % this.peers.length] as Peer;
  }

  /** The time counts from the first call after `prepare`. */
  hasTime(): boolean {
    this.endsAt ??= performance.now() + this.clock.scaled(racingLimitMs);
    return performance.now() < this.endsAt;
  }

  ask(place: number, batch: Batch): Promise<Frame[]> {
    this.send(place, batch);
    return this.read(place, batch.count);
  }

  /** One round trip. Any reply will do. */
  async ping(place: number): Promise<void> {
    await this.ask(place, { bytes: encodeCommand(["PING"]), count: 1 });
  }

  async read(place: number, count: number): Promise<Frame[]> {
    const frames: Frame[] = [];
    await this.readEach(place, count, this.clock.scaled(batchLimitMs), (frame) => frames.push(frame));
    return frames;
  }

  /** Shows `see` each reply as it arrives. */
  async readEach(place: number, count: number, limitMs: number, see: (frame: Frame) => void): Promise<void> {
    const peer = this.at(place);
    const { decoder } = peer.connection;
    let bytes = 0;
    let left = count;
    function isDone(): boolean {
      for (; left > 0; left--) {
        const frame = decoder.next();
        if (!frame) return false;
        bytes += frame.raw.length;
        if (bytes > batchLimitBytes) throw tooLarge();
        see(frame);
      }
      return true;
    }
    for (let waits = 1; left > 0; waits++) {
      const before = left;
      await peer.waitFor("a reply", limitMs, isDone).catch((error: unknown) => {
        // The peer meets the same bytes, and says what is wrong with them.
        if (error instanceof MalformedReply) peer.poll();
        const isSlow = error instanceof Fault && error.failure.kind === "timeout" && left < before;
        if (!isSlow || waits === waitLimit) throw error;
      });
    }
    peer.requireSilence("after its replies", ["Each command gets exactly one reply."]);
  }

  send(place: number, { bytes }: Batch): void {
    this.at(place).connection.write(bytes);
  }
}

const tooLarge = (): Fault =>
  new Fault({
    kind: "limit",
    message: `The replies to one pipeline are more than the limit of ${batchLimitBytes / 2 ** 20} MB.`,
  });

/** Marks a fault as one that came while clients raced, and so may not come again. */
export function amongRivals(error: unknown, [first, ...others]: Sequence[]): unknown {
  if (!(error instanceof Fault)) return error;
  const rivals: Command[] = others.map(({ chief }) => chief);
  error.exchange = { command: first?.chief, rivals };
  return error;
}
