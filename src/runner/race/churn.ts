/**
 * Writers that all repeat the same commands on the same keys take them through one line of states, whoever goes when.
 * So one serial play gives every right reply, and in the race each command overlaps with some other.
 */
import { setImmediate as nextTurn } from "node:timers/promises";
import { ValueError } from "../../language/values/value.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { RaceOutcome, RaceTally } from "../../results/results.js";
import { nameOf } from "../steps/exchange.js";
import { amongRivals, type Batch, batchOf, type RaceClients } from "./clients.js";
import { type RaceData, RaceKeys, showData } from "./data.js";
import { prefixOf, requireTidy, type Sequence } from "./sequence.js";
import { waveRounds } from "./settings.js";
import { confirmations, raceFault, unrepeatable } from "./verdict.js";

export interface Churn extends RaceData {
  /** What a writer sends in one round. */
  commands: Command[];
  writers: number;
  /** One command or transaction that changes nothing. */
  reader: Command[];
  rounds: number;
}

const pieceCount = 12;
/** Reads are quicker than writes, so a batch has many, unless their replies are long. */
const [leastReads, mostReads, readBytes] = [4, 400, 24 * 1024];
/** The reader goes on until the writers are done, or its replies take up so much memory. */
const waveReadBytes = 2 ** 20;
const frameBytes = 100;
/** A server that runs each pipeline in one piece has little to show. One that does not gets so many times the rounds. */
const roundsFactor = 4;
const prefix = prefixOf(0);

/** The replies to one play of a sequence. */
interface Answered {
  signature: string;
  frames: Frame[];
}

interface Line {
  /** One for each round. */
  writes: Answered[];
  /** What the reader gets at first, and after each of the writers' commands. */
  reads: (Answered & { order: string })[];
  data: Answered;
}

interface Wrong {
  problem: string;
  received: RaceOutcome;
  right: RaceOutcome[];
}

const answerOf = (sequence: Sequence, frames: Frame[]): Answered => ({
  signature: sequence.signatureOf(frames),
  frames,
});

const answersOf = (sequence: Sequence, frames: Frame[]): Answered[] =>
  Array.from({ length: frames.length / sequence.length }, (_, at) =>
    answerOf(sequence, frames.slice(at * sequence.length, (at + 1) * sequence.length)),
  );

const signatureOfLine = ({ writes, reads, data }: Line): string =>
  [...writes, ...reads, data].map(({ signature }) => signature).join("");

/** The places of those answers that do not follow the line. Taking the earliest match leaves the most for the rest. */
export function strays(
  answers: Pick<Answered, "signature">[],
  line: Pick<Answered, "signature">[],
  step: 0 | 1,
): number[] {
  let reached = 0;
  return answers.flatMap(({ signature }, place) => {
    let at = reached;
    while (at < line.length && line[at]?.signature !== signature) at++;
    if (at === line.length) return [place];
    reached = at + step;
    return [];
  });
}

class ChurnPlay {
  private readonly keys: RaceKeys;
  private readonly writer: Sequence;
  private readonly reader: Sequence;
  private readonly turns: number;
  private reads: Sequence;
  private factor = 1;
  private rounds = 0;
  private judged = 0;
  private wrongCount = 0;
  private firstWrong: Wrong | undefined;
  private readonly seen = new Set<string>();

  constructor(
    private readonly churn: Churn,
    private readonly clients: RaceClients,
  ) {
    this.keys = new RaceKeys(churn, clients);
    this.writer = this.keys.sequence(churn.commands);
    this.reader = this.keys.sequence(churn.reader);
    this.reads = this.keys.sequence(churn.afterwards);
    this.turns = Math.ceil(waveRounds / churn.writers);
    if (this.reader.units.length > 1 || (churn.writers > 1 && this.writer.units.length > 1))
      throw new ValueError(
        "the reader, and writers if there are several, can have only one command or transaction",
      );
  }

  private get named(): [string, Sequence][] {
    const writers: [string, Sequence][] = [["writer", this.writer]];
    if (this.churn.writers > 1) writers.push(["another writer", this.writer]);
    return this.reader.length > 0 ? [["reader", this.reader], ...writers] : writers;
  }

  async run(): Promise<RaceTally> {
    const { keys, clients, churn, writer, reader } = this;
    await clients.prepare(churn.writers + 1, [keys.fill, writer, reader, this.reads, keys.remove]);
    const line = await this.learn();
    for (let wave = 0; this.rounds < churn.rounds * this.factor && clients.hasTime(); wave++) {
      await this.raceWave(wave, line).catch((error: unknown) => {
        throw amongRivals(
          error,
          this.named.map(([, sequence]) => sequence),
        );
      });
    }
    for (let count = 0; this.firstWrong && count < confirmations; count++)
      if (signatureOfLine(await this.learn()) !== signatureOfLine(line)) throw unrepeatable();
    await clients.ask(0, batchOf([keys.remove], [prefix]));
    if (this.firstWrong) throw this.faultOf(this.firstWrong);
    const orders = new Set(line.reads.map(({ signature }) => signature)).size;
    return { rounds: this.rounds, orders, ordersSeen: Math.max(1, this.seen.size) };
  }

  private repeated(sequences: Sequence[], times: number): Batch {
    const { bytes, count } = batchOf(sequences, [prefix]);
    return { bytes: bytes.repeat(times), count: count * times };
  }

  private async learn(): Promise<Line> {
    const { clients, keys, writer, reader } = this;
    const { units } = writer;
    const total = this.turns * this.churn.writers;
    await keys.reset(prefix);
    const atFirst = await clients.ask(0, this.repeated([reader], 1));
    const frames = await clients.ask(
      0,
      this.repeated(
        units.flatMap((unit) => [unit, reader]),
        total,
      ),
    );
    const reads = [{ ...answerOf(reader, atFirst), order: "at first" }];
    const orders = units.map(({ chief }) => `after ${nameOf(chief)}`);
    let taken = 0;
    const take = ({ length }: Sequence): Frame[] => {
      taken += length;
      return frames.slice(taken - length, taken);
    };
    const writes = Array.from({ length: total }, () => {
      const own = units.flatMap((unit, at) => {
        const replies = take(unit);
        reads.push({ ...answerOf(reader, take(reader)), order: orders[at] ?? "" });
        return replies;
      });
      return answerOf(writer, own);
    });
    this.keys.requireAccepted(
      reader,
      reads.map((each) => each.frames),
    );
    this.keys.requireAccepted(
      writer,
      writes.map((each) => each.frames),
    );
    this.reads = await keys.readsFor([prefix]);
    return { writes, reads, data: await this.readData() };
  }

  private async readData(): Promise<Answered> {
    return answerOf(this.reads, await this.clients.ask(0, this.repeated([this.reads], 1)));
  }

  /** Each has one unit more than a whole number of rounds, so that the writer rests at each place of a round in turn. */
  private piecesOfWave(): Batch[] {
    const { units } = this.writer;
    const all = Array.from({ length: this.turns }, () => units).flat();
    const size = Math.ceil(this.turns / pieceCount) * units.length + 1;
    return Array.from({ length: Math.ceil(all.length / size) }, (_, at) =>
      batchOf(all.slice(at * size, (at + 1) * size), [prefix]),
    );
  }

  /**
   * In one wave clients go piece by piece, so that a quick one is still at work when a slow one is in the middle of a
   * command. In the next each sends all it has at once, which overlaps most if they are equally quick.
   */
  private async raceWave(wave: number, line: Line): Promise<void> {
    const { clients, writer, reader } = this;
    const { writers } = this.churn;
    const isPaced = wave % 2 === 0;
    const pieces = isPaced ? this.piecesOfWave() : [this.repeated([writer], this.turns)];
    const replyBytes = Math.max(...line.reads.map(({ signature }) => signature.length));
    const readCount = Math.min(mostReads, readBytes / replyBytes) / pieces.length;
    const reading = this.repeated([reader], Math.ceil(Math.max(leastReads, readCount)));
    let writing = writers;
    async function write(place: number): Promise<Frame[]> {
      const frames: Frame[] = [];
      try {
        for (const [at, piece] of pieces.entries()) {
          frames.push(...(await clients.ask(place, piece)));
          // At an even pace, each piece could meet the same part of the reader's command.
          for (let turn = 0; turn < at % 3; turn++) await nextTurn();
        }
      } finally {
        writing--;
      }
      return frames;
    }
    async function read(): Promise<Frame[]> {
      const frames: Frame[] = [];
      let bytes = 0;
      while (reading.count > 0 && writing > 0 && bytes < waveReadBytes) {
        for (const frame of await clients.ask(wave + writers, reading)) {
          frames.push(frame);
          bytes += frame.raw.length + frameBytes;
        }
      }
      return frames;
    }
    await this.keys.reset(prefix);
    // The reader and the writers take turns to go first.
    const early = wave % 4 < 2 ? read() : undefined;
    const written = Promise.all(Array.from({ length: writers }, (_, at) => write(wave + at)));
    const [writes, reads] = await Promise.all([written, early ?? read()]);
    const data = await this.readData();
    this.rounds += line.writes.length;
    const wrongBefore = this.wrongCount;
    this.judgeWrites(
      writes.map((frames) => answersOf(writer, frames)),
      line,
    );
    const answers = reads.length > 0 ? answersOf(reader, reads) : [];
    this.judgeReads(answers, line);
    const ends = [line.reads[0]?.signature, line.reads.at(-1)?.signature];
    if (!isPaced && answers.some(({ signature }) => !ends.includes(signature))) this.factor = roundsFactor;
    if (this.firstWrong) this.factor = 1;
    if (data.signature === line.data.signature || this.wrongCount > wrongBefore) return;
    const shown = ({ frames }: Answered): RaceOutcome => ({
      replies: [],
      data: showData(this.reads, frames),
    });
    this.note(() => ({
      problem: "left data that no serial order leaves",
      received: shown(data),
      right: [shown(line.data)],
    }));
  }

  private note(describe: () => Wrong): void {
    this.wrongCount++;
    this.firstWrong ??= describe();
  }

  private judgeReads(answers: Answered[], line: Line): void {
    const shown = (...own: Answered[]): RaceOutcome => ({
      replies: [own.flatMap(({ frames }) => this.reader.showReplies(frames))],
      data: [],
    });
    this.judged += answers.length;
    for (const { signature } of answers) if (this.seen.size <= line.reads.length) this.seen.add(signature);
    for (const place of strays(answers, line.reads, 0)) {
      this.note(() => {
        const answer = answers[place] as Answered;
        const distinct = line.reads.filter(
          ({ signature }, at) => line.reads.findIndex((each) => each.signature === signature) === at,
        );
        const right = distinct.map((each) => ({ ...shown(each), order: each.order }));
        return distinct.some(({ signature }) => signature === answer.signature)
          ? {
              problem: "went back to an earlier state",
              received: shown(...answers.slice(place - 1, place + 1)),
              right,
            }
          : { problem: "got a reply that no serial order gives", received: shown(answer), right };
      });
    }
  }

  /** Between them the writers must get the serial play's replies, and each its share in that order. */
  private judgeWrites(byWriter: Answered[][], line: Line): void {
    const shown = (...own: Answered[]): RaceOutcome => ({
      replies: [
        ...(this.reader.length > 0 ? [[]] : []),
        ...own.map(({ frames }) => this.writer.showReplies(frames)),
      ],
      data: [],
    });
    const left = new Map<string, number>();
    for (const { signature } of line.writes) left.set(signature, (left.get(signature) ?? 0) + 1);
    const surplus = byWriter.flat().filter(({ signature }) => {
      const count = left.get(signature) ?? 0;
      left.set(signature, count - 1);
      return count <= 0;
    });
    this.judged += line.writes.length;
    for (const answer of surplus) {
      this.note(() => {
        const missed = line.writes.find(({ signature }) => (left.get(signature) ?? 0) > 0) as Answered;
        return byWriter.length > 1 && line.writes.some(({ signature }) => signature === answer.signature)
          ? {
              problem: "got one reply more often than any serial order gives it",
              received: shown(answer, answer),
              right: [shown(answer, missed)],
            }
          : {
              problem: "got a reply that no serial order gives",
              received: shown(answer),
              right: [shown(missed)],
            };
      });
    }
    for (const answers of surplus.length > 0 ? [] : byWriter) {
      for (const place of strays(answers, line.writes, 1))
        this.note(() => ({
          problem: "got its replies out of order",
          received: shown(answers[place] as Answered),
          right: [],
        }));
    }
  }

  private faultOf({ problem, received, right }: Wrong): unknown {
    const { named, judged, wrongCount } = this;
    const [own, other] = named.map(([, { chief }]) => nameOf(chief));
    return raceFault(
      `${own} beside ${other} ${problem}. Of ${judged} tries, ${wrongCount} went wrong.`,
      named,
      {
        rounds: judged,
        wrongRounds: wrongCount,
        given: this.keys.fill.shown,
        received,
        right,
      },
    );
  }
}

/** Throws as `playRace` does. */
export function playChurn(churn: Churn, clients: RaceClients): Promise<RaceTally> {
  for (const commands of [churn.given, churn.afterwards, churn.commands, churn.reader]) requireTidy(commands);
  return new ChurnPlay(churn, clients).run();
}
