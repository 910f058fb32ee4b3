/** `fuzz --mode races`: generated commands, raced as the `race` and `churn` steps race them. */
import { diagnose } from "../../../causes/diagnose.js";
import { takeEvidence } from "../../../causes/take-evidence.js";
import { ValueError } from "../../../language/values/value.js";
import type { Command } from "../../../protocol/resp/reply.js";
import { Fault, Skip } from "../../../results/fault.js";
import type { Failure, RaceTally } from "../../../results/results.js";
import { Clock } from "../../../runner/clock.js";
import { Peer } from "../../../runner/peer.js";
import { playChurn } from "../../../runner/race/churn.js";
import { RaceClients } from "../../../runner/race/clients.js";
import { playRace } from "../../../runner/race/race.js";
import { Transcript } from "../../../runner/transcript.js";
import { patienceMs } from "../batch-client.js";
import type { CommandSpec } from "../catalogue.js";
import type { DiagnosedSymptom } from "../cause.js";
import { type Call, call, keysOf } from "../conversation.js";
import type { SelfFinding } from "../finding.js";
import { commandItem, sentLine } from "../output.js";
import { seededSource } from "../random-source.js";
import { shrink } from "../shrink.js";
import type { Tally } from "../tally.js";
import { type Contest, ContestMaker, canRace, churnClients, isFair } from "./generate-races.js";
import { type SelfCheck, type SelfCheckOptions, selfCheck } from "./self-check.js";

interface LostRace {
  contest: Contest;
  failure: Failure;
  cause: DiagnosedSymptom;
  /** How many rounds it takes, on average, to go wrong once. */
  rarity: number;
}

const writerCount = 3;
const rounds = { exploring: 120, mostInTrial: 2400, leastInStage: 2000, mostInStage: 100_000 };
/** How often a trial and a stage are expected to go wrong. A pass proves little, so a stage gets far more. */
const expectedLosses = { trial: 6, stage: 100 };
const trialLimit = 60;
/** A command that is the rival in so many causes is probably behind them all. */
const accusedLimit = 2;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

const commandsOf = (calls: readonly Call[], client?: string): Command[] =>
  calls.filter((one) => one.client === client).map(({ command }) => command);

/** The one under test comes first. */
const clientsOf = (calls: readonly Call[]): [string, Command[]][] =>
  [...new Set(calls.flatMap(({ client }) => client ?? []))]
    .reverse()
    .map((name) => [name, commandsOf(calls, name)]);

const keysIn = (calls: readonly Call[]): string[] => [...new Set(calls.flatMap(keysOf))];

/** Shrinking may drop a client, or every key. */
const isWhole = ({ calls }: Contest): boolean =>
  keysIn(calls).length > 0 && (clientsOf(calls).length > 1 || calls.at(-1)?.client === churnClients.writers);

function stepOf({ step, calls }: Contest, count: number): string[] {
  const list = (commands: Command[]): string => `[${commands.map(commandItem).join(", ")}]`;
  const [reader, writer, writers] = Object.values(churnClients).map((name) => commandsOf(calls, name));
  const given = commandsOf(calls);
  const clients =
    step === "race"
      ? ["race:", ...clientsOf(calls).map(([name, commands]) => `  ${name}: ${list(commands)}`)]
      : writers?.length
        ? [`churn: ${list(writers)}`, `writers: ${writerCount}`]
        : [`churn: ${list(writer ?? [])}`, `reader: ${list(reader ?? [])}`];
  return [
    ...clients,
    `keys: [${keysIn(calls).join(", ")}]`,
    ...(given.length > 0 ? [`given: ${list(given)}`] : []),
    `rounds: ${count}`,
    // Redis, or this server once it is mended, may refuse what it accepts today.
    "mayRefuse: true",
  ];
}

function findingOf({ contest, failure, cause, rarity }: LostRace): Omit<SelfFinding, "slug"> {
  const { subject = "", evidence } = cause.symptom;
  const beside = evidence?.rivals?.length ? ` beside ${evidence.rivals.join(" and ")}` : "";
  const count = clamp(
    1000 * Math.ceil((expectedLosses.stage * rarity) / 1000),
    rounds.leastInStage,
    rounds.mostInStage,
  );
  return {
    name: `${subject}${beside} ends as a serial order does`,
    cause,
    command: subject,
    sent: contest.calls.map(sentLine),
    message: failure.message,
    stepLines: [stepOf(contest, count)],
  };
}

class RaceCampaign {
  private readonly peers: Peer[] = [];
  private clients: RaceClients;
  /** By command: the causes in which it took part. */
  private readonly accused = new Map<string, Set<string>>();

  constructor(private readonly check: SelfCheck) {
    this.clients = this.newClients();
  }

  async run(): Promise<void> {
    const { check } = this;
    const { tally, scope, options } = check;
    for (let number = 0; check.goesOn; number++) {
      const specs = scope.specs.filter(({ name }) => !tally.avoided.has(name));
      if (specs.length === 0) return;
      const rivals = scope.all.filter(({ name }) => !tally.avoided.has(name) && !this.isCulprit(name));
      const subject = specs[number % specs.length] as CommandSpec;
      const maker = new ContestMaker(subject, rivals, scope.available, seededSource(options.seed, number));
      const contest = maker.make(Math.floor(number / specs.length) % 4 === 0);
      const result = await this.play(contest, rounds.exploring);
      if (!result) continue;
      tally.compared += "failure" in result ? rounds.exploring : result.rounds;
      for (const { name, client } of contest.calls)
        if (client && tally.wanted.has(name)) tally.covered.add(name);
      if ("failure" in result) await this.examine(result);
    }
  }

  hangUp(): void {
    for (const { connection } of this.peers.splice(0)) connection.reset();
  }

  /** As a rival it would go on to spoil the races of other commands. */
  private isCulprit(name: string): boolean {
    return (this.accused.get(name)?.size ?? 0) >= accusedLimit;
  }

  private async examine(first: LostRace): Promise<void> {
    const { check } = this;
    const isNew = check.isNew(first.cause);
    // Each trial of a hang would take seconds.
    const lost = isNew && first.failure.kind !== "timeout" ? await this.shrink(first) : first;
    if (isNew && lost.failure.race && !(await this.isRepeatable(lost))) return void check.tally.unconfirmed++;
    if (isNew) check.add(findingOf(lost));
    const { calls } = lost.contest;
    const raced = calls.filter(
      ({ name, client }) => client && check.scope.all.some((spec) => spec.name === name),
    );
    for (const { name, client } of raced) {
      const causes = this.accused.get(name) ?? new Set();
      this.accused.set(name, causes.add(lost.cause.id));
      if (client === churnClients.writers) causes.add("against itself");
      if (!lost.failure.race) check.tally.avoided.set(name, "always");
    }
  }

  /** A lost race need not show again. But a reply that varies by itself, if rarely, must not pass for one. */
  private async isRepeatable({ contest }: LostRace): Promise<boolean> {
    this.hangUp();
    this.clients = this.newClients();
    await this.check.client.restart();
    for (let count = 0; count < 3; count++) if (!(await this.play(contest, rounds.exploring))) return false;
    return true;
  }

  private async shrink(first: LostRace): Promise<LostRace> {
    const count = Math.ceil(clamp(expectedLosses.trial * first.rarity, rounds.exploring, rounds.mostInTrial));
    let best = first;
    let trials = 0;
    await shrink({ protocol: 2, pipelined: false, calls: first.contest.calls }, async ({ calls }) => {
      const contest = { ...first.contest, calls };
      if (trials >= trialLimit || this.check.isLongOver) return undefined;
      const result = await this.play(contest, count);
      if (result) trials++;
      if (!result || !("failure" in result) || result.failure.kind !== first.failure.kind) return undefined;
      // A shorter race that hardly ever shows would make a worse stage.
      if (result.failure.race?.wrongRounds === 1) return undefined;
      best = result;
      return calls.length - 1;
    });
    return best;
  }

  /** Nothing if it is no race: the server refuses a command, or its serial orders vary. */
  private async play(contest: Contest, count: number): Promise<RaceTally | LostRace | undefined> {
    if (!isWhole(contest) || !isFair(contest)) return undefined;
    try {
      return await this.race(contest, count);
    } catch (error) {
      if (error instanceof Skip || error instanceof ValueError) return undefined;
      if (!(error instanceof Fault)) throw error;
      const { race } = error.failure;
      if (!race && error.exchange?.received?.type === "error") return undefined;
      const failure = race ? error.failure : await this.recoverFrom(error.failure);
      const evidence = takeEvidence({ command: contest.calls.at(-1)?.command, ...error.exchange }, []);
      const symptom = { kind: failure.kind, evidence, subject: evidence.command?.name };
      return {
        contest,
        failure,
        cause: { ...diagnose(symptom), symptom },
        rarity: count / (race?.wrongRounds ?? 1),
      };
    }
  }

  private race({ step, calls }: Contest, count: number): Promise<RaceTally> {
    const data = { keys: keysIn(calls), given: commandsOf(calls), afterwards: [], rounds: count };
    if (step === "race") return playRace({ ...data, clients: clientsOf(calls) }, this.clients);
    const [reader = [], writer = [], writers = []] = Object.values(churnClients).map((name) =>
      commandsOf(calls, name),
    );
    const commands = [...writer, ...writers];
    return playChurn(
      { ...data, commands, reader, writers: writers.length > 0 ? writerCount : 1 },
      this.clients,
    );
  }

  /** Gets the server back to no keys and no replies on their way. Says so if it had crashed. */
  private async recoverFrom(failure: Failure): Promise<Failure> {
    const { client, host, tally } = this.check;
    this.hangUp();
    this.clients = this.newClients();
    const isDying = host.isDying?.(0);
    const isUp = await client.revive(patienceMs.usual);
    if (!client.isOurs && !isUp) tally.cutShort = "server-stopped";
    else if (!client.isOurs)
      await client.send([call("FLUSHALL")], {
        protocol: 2,
        pipelined: false,
        patienceMs: patienceMs.generous,
      });
    else if (isUp) await client.restart();
    const hasCrashed = isDying || (!isUp && failure.kind !== "timeout");
    return hasCrashed ? { kind: "crashed", message: "The server crashed." } : failure;
  }

  private newClients(): RaceClients {
    const { host, options } = this.check;
    const clock = new Clock(1, () => [], options.signal);
    return new RaceClients(async () => {
      const connection = await host.connect();
      if (!connection) throw new Fault({ kind: "closed", message: "The server refused a connection." });
      const peer = new Peer("client", connection, new Transcript(), clock);
      this.peers.push(peer);
      return peer;
    }, clock);
  }
}

export function fuzzRaces(options: SelfCheckOptions): Promise<Tally<SelfFinding>> {
  return selfCheck({ name: "races", unit: "raced rounds", takes: canRace }, options, (check) => {
    const campaign = new RaceCampaign(check);
    return campaign.run().finally(() => campaign.hangUp());
  });
}
