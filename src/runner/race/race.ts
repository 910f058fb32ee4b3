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
import { amongRivals, batchOf, type RaceClients, requireAccepted } from "./clients.js";
import { type RaceData, RaceKeys, showData } from "./data.js";
import { prefixOf, requireTidy, type Script } from "./script.js";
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
/** Clients begin a short wave together. In a long one they are sure to be at work at the same time. */
const waveSizes = [4, 16, 48];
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
  private readonly scripts: Script[];
  private readonly units: Script[][];
  private readonly orders: number[][];
  private reads: Script;
  private rounds = 0;
  private wrongRounds = 0;
  private firstWrong: Ending | undefined;

  constructor(
    private readonly race: Race,
    private readonly clients: RaceClients,
  ) {
    this.keys = new RaceKeys(race, clients);
    this.reads = this.keys.script(race.afterwards);
    this.scripts = race.clients.map(([, commands]) => this.keys.script(commands));
    this.units = this.scripts.map(({ units }) => units);
    this.orders = serialOrders(this.units.map(({ length }) => length));
  }

  async run(): Promise<RaceTally> {
    const { keys, scripts, clients } = this;
    await clients.prepare(scripts.length, [keys.fill, ...scripts, this.reads, keys.remove]);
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
      throw amongRivals(error, scripts);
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
    for (const [client, script] of this.scripts.entries())
      requireAccepted(
        script,
        played.map(({ replies }) => replies[client] ?? []),
      );
    const prefixes = played.map(({ prefix }) => prefix);
    this.reads = await this.keys.readsFor(prefixes);
    const data = await this.readAndRemove(0, prefixes);
    return played.map((each, at) => ({ ...each, data: data[at] ?? [] }));
  }

  /** Also fills the keys of the `next` rounds, which saves a round trip. */
  private async readAndRemove(place: number, prefixes: Bytes[], next: Bytes[] = []): Promise<Frame[][]> {
    const { reads, keys } = this;
    const old = batchOf([reads, keys.remove], prefixes);
    const fresh = batchOf([keys.fill], next);
    const frames = await this.clients.ask(place, {
      bytes: old.bytes + fresh.bytes,
      count: old.count + fresh.count,
    });
    return prefixes.map((_, at) => frames.slice(at * (reads.length + 1), (at + 1) * (reads.length + 1) - 1));
  }

  private async raceAll(judge: (ending: Ending) => void): Promise<void> {
    const { scripts, clients, race } = this;
    const roundBytes = batchOf([this.keys.fill, ...scripts], [prefixOf(0)]).bytes.length;
    let planned = 0;
    const plan = (wave: number): Bytes[] => {
      const size = Math.min(waveSizes[wave % waveSizes.length] ?? 1, Math.ceil(waveBytes / roundBytes));
      const length = clients.hasTime() ? Math.min(size, race.rounds - planned) : 0;
      return Array.from({ length }, () => prefixOf(orderLimit + planned++));
    };
    let next = plan(0);
    await this.readAndRemove(0, [], next);
    for (let wave = 0; next.length > 0; wave++) {
      const prefixes = next;
      const batches = scripts.map((script) => batchOf([script], prefixes));
      clients.sendTogether(wave, batches);
      const replies = await Promise.all(
        batches.map(({ count }, client) => clients.read(wave + client, count)),
      );
      next = plan(wave + 1);
      const data = await this.readAndRemove(wave, prefixes, next);
      for (const [at, prefix] of prefixes.entries()) {
        const own = scripts.map(
          ({ length }, client) => replies[client]?.slice(at * length, (at + 1) * length) ?? [],
        );
        judge({ prefix, replies: own, data: data[at] ?? [] });
      }
    }
  }

  /** On the very keys of the wrong round, in case an outcome turns on their names. */
  private async requireRepeatable(prefix: Bytes, signatures: string[]): Promise<void> {
    for (let count = 0; count < confirmations; count++) {
      for (const [at, order] of this.orders.entries()) {
        const replies = await this.play(order, prefix);
        const [data = []] = await this.readAndRemove(0, [prefix]);
        if (this.signatureOf({ prefix, replies, data }) !== signatures[at]) throw unrepeatable();
      }
    }
  }

  private signatureOf({ replies, data }: Ending): string {
    let signature = this.reads.signatureOf(data);
    for (const [client, script] of this.scripts.entries())
      signature += script.signatureOf(replies[client] ?? []);
    return signature;
  }

  private show({ replies, data }: Ending, order?: number[]): RaceOutcome {
    return {
      order: order?.map((client) => this.race.clients[client]?.[0]).join(", "),
      replies: this.scripts.map((script, client) => script.showReplies(replies[client] ?? [])),
      data: showData(this.reads, data),
    };
  }

  private faultOf(wrong: Ending, serial: Ending[]): unknown {
    const { rounds, wrongRounds, scripts } = this;
    const alike = groupBy([...serial.entries()], ([, ending]) => this.signatureOf(ending));
    const right = [...alike.values()].flatMap(([first]) =>
      first ? this.show(first[1], this.orders[first[0]]) : [],
    );
    const [own, ...others] = scripts.map(({ chief }) => nameOf(chief));
    return raceFault(
      `${own} beside ${others.join(" and ")} ended as no serial order does, in ${wrongRounds} of ${plural(rounds, "round")}.`,
      scripts.map((script, client) => [this.race.clients[client]?.[0] ?? "", script]),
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
