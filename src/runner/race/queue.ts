/** Producers put numbered items while consumers take them. Each must be taken once, and no consumer may sleep through one. */
import { blockingTimeoutMs } from "../../protocol/resp/blocking.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { RaceOutcome, RaceTally } from "../../results/results.js";
import { plural } from "../../util/format.js";
import { replyLimitMs } from "../clock.js";
import { nameOf } from "../steps/exchange.js";
import { amongRivals, batchOf, type RaceClients, requireAccepted } from "./clients.js";
import { type RaceData, RaceKeys, showData } from "./data.js";
import { prefixOf, requireTidy, type Sequence } from "./sequence.js";
import { itemWord, producerCount } from "./settings.js";
import { raceFault } from "./verdict.js";

export interface Queue extends RaceData {
  /** One of its words is `itemWord`. */
  put: Command[];
  consumers: Command[][];
  /** Sent again and again by clients that then hang up. */
  leaver: Command[];
  rounds: number;
}

/** Items for each producer. A later item would wake a consumer that has slept through one, so most waves are small. */
const waveSizes = [1, 1, 1, 1, 1, 1, 12];
/** A consumer that has been served asks again at once, just as the next item comes. */
const takesInFlight = 4;
/** A wave comes just as a timeout runs out, if that is as short as this. */
const racedTimeoutMs = 20;
const lastChanceMs = 250;
/** A consumer may block for as long as the step lasts. */
const consumerLimitMs = 3_600_000;
const prefix = prefixOf(0);
const anyItem = /item:\d{7}/g;

interface Taking {
  consumer: number;
  frame: Frame;
}

class QueuePlay {
  private readonly keys: RaceKeys;
  private readonly producer: Sequence;
  private readonly consumers: Sequence[];
  private readonly leaver: Sequence;
  private readonly waiting = new Set<string>();
  private readonly takers = new Map<string, number>();
  private rounds = 0;
  private repeats = 0;
  private firstRepeat: { item: string; consumers: number[] } | undefined;
  private isOver = false;
  private breakdown: unknown;
  private wake: (() => void) | undefined;

  constructor(
    private readonly queue: Queue,
    private readonly clients: RaceClients,
  ) {
    this.keys = new RaceKeys(queue, clients);
    this.producer = this.keys.sequence(queue.put);
    this.consumers = queue.consumers.map((commands) => this.keys.sequence(commands));
    this.leaver = this.keys.sequence(queue.leaver);
  }

  async run(): Promise<RaceTally> {
    const { clients, keys, consumers, producer, leaver } = this;
    await clients.prepare(producerCount + consumers.length, [
      keys.fill,
      producer,
      ...consumers,
      leaver,
      keys.remove,
    ]);
    await keys.reset(prefix);
    // Alone at first, so that a command that the server lacks or gets wrong anyway is not taken for a race.
    for (const sequence of [...consumers, leaver].filter(({ length }) => length > 0)) {
      requireAccepted(producer, [await clients.ask(0, batchOf([producer], [prefix]))]);
      requireAccepted(sequence, [await clients.ask(0, batchOf([sequence], [prefix]))]);
      await keys.reset(prefix);
    }
    for (const consumer of consumers.keys()) {
      this.keepTaking(consumer).catch((error: unknown) => {
        this.breakdown ??= error;
        this.wake?.();
      });
    }
    try {
      for (let wave = 0; this.rounds < this.queue.rounds && clients.hasTime(); wave++)
        await this.putWave(wave);
    } catch (error) {
      throw amongRivals(error, [...consumers, producer]);
    } finally {
      this.isOver = true;
    }
    if (this.firstRepeat) throw this.repeatFault(this.firstRepeat);
    return { rounds: this.rounds, orders: 0, ordersSeen: 0 };
  }

  private async keepTaking(consumer: number): Promise<void> {
    const place = producerCount + consumer;
    const sequence = this.consumers[consumer] as Sequence;
    // Some servers drop what waits behind a command that times out. That is a fault, but no race.
    const count = blockingTimeoutMs(sequence.chief) === undefined ? takesInFlight : 1;
    const batch = batchOf([sequence], Array(count).fill(prefix));
    while (!this.isOver) {
      this.clients.send(place, batch);
      await this.clients.readEach(place, batch.count, consumerLimitMs, (frame) =>
        this.see({ consumer, frame }),
      );
    }
  }

  private see({ consumer, frame }: Taking): void {
    for (const item of frame.raw.match(anyItem) ?? []) {
      if (this.waiting.delete(item)) {
        this.takers.set(item, consumer);
        continue;
      }
      this.repeats++;
      this.firstRepeat ??= { item, consumers: [this.takers.get(item) ?? consumer, consumer] };
    }
    if (this.waiting.size === 0) this.wake?.();
  }

  private async putWave(wave: number): Promise<void> {
    const { clients, leaver, producer } = this;
    const size = waveSizes[wave % waveSizes.length] ?? 1;
    const batches = Array.from({ length: producerCount }, () => {
      const items = Array.from({ length: size }, () => `item:${`${this.rounds++}`.padStart(7, "0")}`);
      for (const item of items) this.waiting.add(item);
      const puts = items.flatMap((item) =>
        producer.commands.map((command) => command.map((word) => (word === itemWord ? item : word))),
      );
      return batchOf([this.keys.sequence(puts)], [prefix]);
    });
    const timeoutMs = blockingTimeoutMs(this.consumers[0]?.chief ?? []) ?? Infinity;
    if (timeoutMs <= racedTimeoutMs) await clients.clock.sleep(timeoutMs);
    const leaving = leaver.length > 0 ? (await clients.open()).connection : undefined;
    leaving?.write(leaver.bytesFor(prefix));
    // A round trip gives it the time to block. In every other wave it has none.
    if (leaving && wave % 2 === 0) await clients.ping(0);
    for (const [place, batch] of batches.entries()) {
      if (place === wave % 3) leaving?.close();
      clients.send(place, batch);
    }
    leaving?.reset();
    await Promise.all(batches.map(({ count }, place) => clients.read(place, count)));
    if (await this.drains(replyLimitMs)) return;
    const reads = await this.keys.readsFor([prefix]);
    const data = await clients.ask(0, batchOf([reads], [prefix]));
    if (!(await this.drains(lastChanceMs))) throw this.lossFault(showData(reads, data));
  }

  /** Whether all items are taken before the consumers have got nowhere for this long. */
  private async drains(limitMs: number): Promise<boolean> {
    const { clock } = this.clients;
    const isSettled = (): boolean => this.waiting.size === 0 || this.breakdown !== undefined;
    for (let before = Infinity; !isSettled() && this.waiting.size < before; ) {
      before = this.waiting.size;
      await clock.allow(clock.scaled(limitMs), async (ms) => {
        if (isSettled()) return true;
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, ms);
          this.wake = () => resolve(clearTimeout(timer));
        });
        return isSettled();
      });
    }
    if (this.breakdown) throw this.breakdown;
    return this.waiting.size === 0;
  }

  private fault(message: string, wrongRounds: number, received: RaceOutcome, right: RaceOutcome): unknown {
    const { consumers, producer, leaver, rounds } = this;
    const named = consumers.map((sequence, at): [string, Sequence] => [`consumer ${at + 1}`, sequence]);
    named.push(["producers", producer]);
    if (leaver.length > 0) named.push(["clients that hang up", leaver]);
    const own = nameOf(consumers[0]?.chief ?? []);
    return raceFault(`${own} beside ${nameOf(producer.chief)} ${message}`, named, {
      rounds,
      wrongRounds,
      given: this.keys.fill.shown,
      received,
      right: [right],
    });
  }

  private takenBy(item: string, takers: number[]): RaceOutcome {
    const replies = this.consumers.map((_, at) => takers.filter((taker) => taker === at).map(() => item));
    return { replies, data: [] };
  }

  private repeatFault({ item, consumers }: { item: string; consumers: number[] }): unknown {
    const message = `handed out an item again, ${plural(this.repeats, "time")} among ${plural(this.rounds, "item")}.`;
    return this.fault(
      message,
      this.repeats,
      this.takenBy(item, consumers),
      this.takenBy(item, consumers.slice(0, 1)),
    );
  }

  private lossFault(data: string[]): unknown {
    const [item = ""] = this.waiting;
    const fate = data.some((line) => line.includes(item))
      ? "left the consumers waiting beside"
      : "never handed out";
    const message = `${fate} ${this.waiting.size} of ${plural(this.rounds, "item")}, such as ${item}.`;
    const received = { replies: this.consumers.map(() => ["no item"]), data };
    return this.fault(message, this.waiting.size, received, this.takenBy(item, [0]));
  }
}

/** Throws as `playRace` does. The consumers' connections are still in use afterwards, and must be closed. */
export function playQueue(queue: Queue, clients: RaceClients): Promise<RaceTally> {
  for (const commands of [queue.given, queue.put, queue.leaver, ...queue.consumers]) requireTidy(commands);
  return new QueuePlay(queue, clients).run();
}
