/**
 * Commands that are sent at once must end as one of their serial orders ends. The orders are played first, on the same
 * server, and then the commands are raced on fresh keys, many rounds in one pipeline.
 */
import { ValueError } from "../../language/values/value.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { RaceOutcome, RaceTally } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import { nameOf } from "../steps/exchange.js";
import { amongRivals, type Batch, batchOf, type RaceClients } from "./clients.js";
import { type RaceData, RaceKeys, showData } from "./data.js";
import { prefixOf, requireTidy, type Sequence } from "./sequence.js";
import { confirmations, raceFault, unrepeatable } from "./verdict.js";

export interface Race extends RaceData {
  clients: [name: string, commands: Command[]][];
  rounds: number;
}

/** How one round ended. */
interface Ending {
  prefix: Bytes;
  /** By client. */
  replies: Frame[][];
  data: Frame[];
}

const orderLimit = 120;
/**
 * A wave's keys are filled and read in one pipeline each, and raced in heats of so many rounds. In a long heat clients of
 * one speed stay side by side. Clients of different speeds meet once in a heat at most, so most heats are short.
 */
const heatSizes = [...Array<number>(14).fill(2), 4, 8, 24];
const waveSize = heatSizes.reduce((sum, size) => sum + size);
const waveBytes = 256 * 1024;

/** Every way to merge the clients' turns, as lists of clients. */
export function serialOrders(turns: number[]): number[][] {
  const orders: number[][] = [];
  function extend(order: number[], left: number[]): void {
    if (left.every((count) => count === 0) && orders.push(order) > orderLimit)
      throw new ValueError(`a race can have at most ${orderLimit} serial orders`);
    for (const [client, count] of left.entries())
      if (count > 0) extend([...order, client], left.with(client, count - 1));
  }
  extend([], turns);
  return orders;
}

class RacePlay {
  private readonly keys: RaceKeys;
  private readonly sequences: Sequence[];
  private readonly units: Sequence[][];
  private readonly orders: number[][];
  private reads: Sequence;
  private readonly headStarts: number[] = [];
  private heats = 0;
  private rounds = 0;
  private wrongRounds = 0;
  private firstWrong: Ending | undefined;

  constructor(
    private readonly race: Race,
    private readonly clients: RaceClients,
  ) {
    this.keys = new RaceKeys(race, clients);
    this.reads = this.keys.sequence(race.afterwards);
    this.sequences = race.clients.map(([, commands]) => this.keys.sequence(commands));
    this.units = this.sequences.map(({ units }) => units);
    this.orders = serialOrders(this.units.map(({ length }) => length));
  }

  async run(): Promise<RaceTally> {
    const { keys, sequences, clients } = this;
    await clients.prepare(sequences.length, [keys.fill, ...sequences, this.reads, keys.remove]);
    const serial = await this.learn();
    const signatures = serial.map((ending) => this.signatureOf(ending));
    const allowed = new Set(signatures);
    const seen = new Set<string>();
    await this.raceAll((ending) => {
      const signature = this.signatureOf(ending);
      this.rounds++;
      if (allowed.has(signature)) return void seen.add(signature);
      this.wrongRounds++;
      this.firstWrong ??= ending;
    }).catch((error: unknown) => {
      throw amongRivals(error, sequences);
    });
    if (!this.firstWrong) return { rounds: this.rounds, orders: allowed.size, ordersSeen: seen.size };
    await this.requireRepeatable(this.firstWrong.prefix, signatures);
    throw this.faultOf(this.firstWrong, serial);
  }

  private async play(order: number[], prefix: Bytes): Promise<Frame[][]> {
    await this.keys.reset(prefix);
    const left = this.units.map((units) => [...units]);
    const replies = left.map((): Frame[] => []);
    for (const client of order) {
      const unit = left[client]?.splice(0, 1) ?? [];
      replies[client]?.push(...(await this.clients.ask(client, batchOf(unit, [prefix]))));
    }
    return replies;
  }

  private async learn(): Promise<Ending[]> {
    const played: Omit<Ending, "data">[] = [];
    for (const [at, order] of this.orders.entries())
      played.push({ prefix: prefixOf(at), replies: await this.play(order, prefixOf(at)) });
    for (const [client, sequence] of this.sequences.entries())
      this.keys.requireAccepted(
        sequence,
        played.map(({ replies }) => replies[client] ?? []),
      );
    const prefixes = played.map(({ prefix }) => prefix);
    this.reads = await this.keys.readsFor(prefixes);
    const data = await this.readAndRemove(prefixes);
    return played.map((each, at) => ({ ...each, data: data[at] ?? [] }));
  }

  /** Also fills the keys of the `next` rounds, which saves a round trip. */
  private async readAndRemove(prefixes: Bytes[], next: Bytes[] = []): Promise<Frame[][]> {
    const { reads, keys } = this;
    const old = batchOf([reads, keys.remove], prefixes);
    const fresh = batchOf([keys.fill], next);
    const frames = await this.clients.ask(0, {
      bytes: old.bytes + fresh.bytes,
      count: old.count + fresh.count,
    });
    return prefixes.map((_, at) => frames.slice(at * (reads.length + 1), (at + 1) * (reads.length + 1) - 1));
  }

  private async raceAll(judge: (ending: Ending) => void): Promise<void> {
    const { sequences, clients, race } = this;
    const roundBytes = batchOf([this.keys.fill, ...sequences], [prefixOf(0)]).bytes.length;
    let planned = 0;
    const size = Math.min(waveSize, Math.ceil(waveBytes / roundBytes));
    const plan = (): Bytes[] => {
      const length = clients.hasTime() ? Math.min(size, race.rounds - planned) : 0;
      return Array.from({ length }, () => prefixOf(orderLimit + planned++));
    };
    let next = plan();
    await this.readAndRemove([], next);
    while (next.length > 0) {
      const prefixes = next;
      const replies: Frame[][][] = [];
      for (const heatSize of heatSizes) {
        const heat = prefixes.slice(replies.length, replies.length + heatSize);
        if (heat.length > 0) replies.push(...(await this.raceHeat(heat)));
      }
      next = plan();
      const data = await this.readAndRemove(prefixes, next);
      for (const [at, prefix] of prefixes.entries())
        judge({ prefix, replies: replies[at] ?? [], data: data[at] ?? [] });
    }
  }

  /**
   * Returns the replies by round and client. A quick command would be over before a slow one has reached its weak spot.
   * So the leader's head start grows from heat to heat, until it is done before the others begin. It is counted in round
   * trips to the server, which are as slow as the server is.
   */
  private async raceHeat(prefixes: Bytes[]): Promise<Frame[][][]> {
    const { sequences, clients, headStarts } = this;
    const heat = this.heats++;
    // The first client is the one under test, and leads two heats in three.
    const leader = heat % 3 < 2 ? 0 : 1 + (Math.floor(heat / 3) % (sequences.length - 1));
    const batches = sequences.map((sequence) => batchOf([sequence], prefixes));
    const ask = (client: number): Promise<Frame[]> => clients.ask(heat + client, batches[client] as Batch);
    const headStart = headStarts[leader] ?? 0;
    let isLeaderDone = false;
    const leading = ask(leader).finally(() => {
      isLeaderDone = true;
    });
    const follow = (): Promise<Frame[][]> => {
      headStarts[leader] = isLeaderDone ? 0 : Math.floor(headStart * 1.25) + 1;
      return Promise.all(batches.map((_, client) => (client === leader ? leading : ask(client))));
    };
    const wait = async (): Promise<void> => {
      for (let count = 0; count < headStart && !isLeaderDone; count++)
        await clients.ping(heat + sequences.length);
    };
    const [replies] = await Promise.all([headStart === 0 ? follow() : wait().then(follow), leading]);
    return prefixes.map((_, at) =>
      sequences.map(({ length }, client) => replies[client]?.slice(at * length, (at + 1) * length) ?? []),
    );
  }

  /** On the very keys of the wrong round, in case an outcome turns on their names. */
  private async requireRepeatable(prefix: Bytes, signatures: string[]): Promise<void> {
    for (let count = 0; count < confirmations; count++) {
      for (const [at, order] of this.orders.entries()) {
        const replies = await this.play(order, prefix);
        const [data = []] = await this.readAndRemove([prefix]);
        if (this.signatureOf({ prefix, replies, data }) !== signatures[at]) throw unrepeatable();
      }
    }
  }

  private signatureOf({ replies, data }: Ending): string {
    let signature = this.reads.signatureOf(data);
    for (const [client, sequence] of this.sequences.entries())
      signature += sequence.signatureOf(replies[client] ?? []);
    return signature;
  }

  private show({ replies, data }: Ending, order?: number[]): RaceOutcome {
    return {
      order: order?.map((client) => this.race.clients[client]?.[0]).join(", "),
      replies: this.sequences.map((sequence, client) => sequence.showReplies(replies[client] ?? [])),
      data: showData(this.reads, data),
    };
  }

  private faultOf(wrong: Ending, serial: Ending[]): unknown {
    const { rounds, wrongRounds, sequences } = this;
    const alike = groupBy([...serial.entries()], ([, ending]) => this.signatureOf(ending));
    const right = [...alike.values()].flatMap(([first]) =>
      first ? this.show(first[1], this.orders[first[0]]) : [],
    );
    const [own, ...others] = sequences.map(({ chief }) => nameOf(chief));
    return raceFault(
      `${own} beside ${others.join(" and ")} ended as no serial order does, in ${wrongRounds} of ${plural(rounds, "round")}.`,
      sequences.map((sequence, client) => [this.race.clients[client]?.[0] ?? "", sequence]),
      { rounds, wrongRounds, given: this.keys.fill.shown, received: this.show(wrong), right },
    );
  }
}

/**
 * Throws a `Fault` whose failure has `race` if a round ends as no serial order does, another `Fault` if the server
 * refuses a command or breaks down, and `Skip` if the serial orders themselves vary. It leaves none of its keys behind.
 */
export function playRace(race: Race, clients: RaceClients): Promise<RaceTally> {
  for (const commands of [race.given, race.afterwards, ...race.clients.map(([, own]) => own)])
    requireTidy(commands);
  return new RacePlay(race, clients).run();
}
