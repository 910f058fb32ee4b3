/** The keys of a race: how they are filled before a round, and read and removed after it. */
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import { type Command, stringOf } from "../../protocol/resp/reply.js";
import { batchOf, type RaceClients, requireAccepted } from "./clients.js";
import { Sequence } from "./sequence.js";

export interface RaceData {
  /** The words of the commands that are keys. */
  keys: Bytes[];
  /** Fill the keys before each round. */
  given: Command[];
  /** Sent after a round, before the keys are read. Their replies count as data. */
  afterwards: Command[];
  /** Whether a command may get an error in every serial order. */
  mayRefuse?: boolean;
}

/** A size is asked for too, since servers keep it apart from the members, and a race can set the two at odds. */
const readsByType = new Map([
  ["string", ["GET"]],
  ["list", ["LRANGE 0 -1", "LLEN"]],
  ["set", ["SMEMBERS", "SCARD"]],
  ["hash", ["HGETALL", "HLEN"]],
  ["zset", ["ZRANGE 0 -1 WITHSCORES", "ZCARD"]],
  ["stream", ["XRANGE - +", "XLEN", "XINFO GROUPS"]],
]);

function readOf(key: Bytes, read: string): Command {
  const [name = "", ...rest] = read.split(" ");
  return name === "XINFO" ? [name, ...rest, key] : [name, key, ...rest];
}

export class RaceKeys {
  readonly fill: Sequence;
  readonly remove: Sequence;

  constructor(
    private readonly data: RaceData,
    private readonly clients: RaceClients,
  ) {
    this.fill = this.sequence(data.given);
    this.remove = this.sequence([["DEL", ...data.keys]]);
  }

  sequence(commands: Command[]): Sequence {
    return new Sequence(commands, this.data.keys);
  }

  requireAccepted(sequence: Sequence, plays: Frame[][]): void {
    if (!this.data.mayRefuse) requireAccepted(sequence, plays);
  }

  /** Puts one round's keys as they are given, and fails if the server refuses that. */
  async reset(prefix: Bytes): Promise<void> {
    const frames = await this.clients.ask(0, batchOf([this.remove, this.fill], [prefix]));
    requireAccepted(this.remove, [frames]);
    this.requireAccepted(this.fill, [frames.slice(1)]);
  }

  /** The reads that fit every type that the keys have in these rounds, so that later rounds need not ask. */
  async readsFor(prefixes: Bytes[]): Promise<Sequence> {
    const { keys, afterwards } = this.data;
    const types = await this.clients.ask(
      0,
      batchOf([this.sequence(keys.map((key) => ["TYPE", key]))], prefixes),
    );
    const reads = keys.flatMap((key, place) => {
      const own = types
        .filter((_, at) => at % keys.length === place)
        .map(({ reply }) => stringOf(reply) ?? "");
      const byType = [...new Set(own)].flatMap((type) => readsByType.get(type) ?? []);
      // PTTL also tells whether the key exists.
      return [...byType, "PTTL"].map((read) => readOf(key, read));
    });
    return this.sequence([...afterwards, ...reads]);
  }
}

/** One line for each read, such as `GET x → "1"`. */
export function showData(reads: Sequence, frames: Frame[]): string[] {
  const replies = reads.showReplies(frames);
  return reads.shown.map((read, at) => `${read} → ${replies[at]}`);
}
