/** `fuzz --mode replay`: generated writes, checked as the replay suite checks a case's. */
import { diagnose } from "../../../causes/diagnose.js";
import { symptomOf } from "../../../causes/group.js";
import type { Case } from "../../../language/model.js";
import { expect } from "../../../language/print/expectation.js";
import { copyTitles } from "../../../results/copies.js";
import { Fault, statusOf } from "../../../results/fault.js";
import type { Failure } from "../../../results/results.js";
import { keysOf, useOf } from "../../../runner/replay/commands.js";
import type { ReplayConversation } from "../../../runner/replay/conversation.js";
import { openTempDir } from "../../../sandbox/temp-dir.js";
import { type Backend, openBackend } from "../../../scheduler/backend.js";
import { askServerInfo, profileIn } from "../../../scheduler/profile.js";
import type { Checked } from "../../../scheduler/replay/batcher.js";
import { failureOf, failureOfBreakdown } from "../../../scheduler/replay/failure.js";
import { findFault, isWrong, type Tools } from "../../../scheduler/replay/narrow.js";
import { Replayer } from "../../../scheduler/replay/replayer.js";
import { loadOwnSuite } from "../../../suite/load.js";
import { groupBy } from "../../../util/collections.js";
import { UsageError } from "../../../util/errors.js";
import { patienceMs } from "../batch-client.js";
import type { CommandSpec } from "../catalogue.js";
import type { DiagnosedSymptom } from "../cause.js";
import { type Call, call } from "../conversation.js";
import type { SelfFinding } from "../finding.js";
import { compose, type Flavour, neededBy, standsAlone } from "../generate.js";
import { exchange, sentLine, startWaiting } from "../output.js";
import { seededSource } from "../random-source.js";
import { splitsCopies } from "../rules.js";
import { pausesAfter, waiterBefore } from "../scenes.js";
import { shrink } from "../shrink.js";
import type { Tally } from "../tally.js";
import { type SelfCheck, type SelfCheckOptions, selfCheck } from "./self-check.js";

interface LostWrite {
  /** Up to the call that makes a copy differ. */
  calls: readonly Call[];
  checked: Checked;
  failure: Failure;
  cause: DiagnosedSymptom;
}

/** A later write hides what an earlier one got wrong, so conversations are short. One that needs its own servers is not. */
const lengths = { shared: 16, alone: 64 };
/** A round shares one set of servers. The first is just enough for a verdict, since failures make it dear. */
const roundSizes = { first: 100, most: 500 };
const odds = { timed: 0.1, large: 0.02 };
/** So many conversations are also sent to a plain server, to see which commands it carries out. */
const coveringLimit = 400;
/** A case's pause is recorded in steps of this length. */
const pauseMs = 20;
const shrinkingWidth = 100;
const waiter = "waiter";

/** A script is taken to write, whatever it will be. */
const mayWrite = ({ name, traits }: CommandSpec): boolean =>
  !traits.has("readonly") && ["write", "context"].includes(useOf([...name.split(" "), "redis.call("]));

const staysApart = ({ name, command }: Call): boolean => name !== "SELECT" && keysOf(command) !== undefined;

/** Each waiting call goes before those that wake it, on a connection of its own. */
const inSendingOrder = (calls: readonly Call[]): Call[] =>
  calls.flatMap(({ wakes: _, ...one }, at) => {
    const { command = [], name = "" } = waiterBefore(calls, at) ?? {};
    const waiting = name ? [{ name, command, bounded: true, client: `${waiter}${at}` }] : [];
    return one.scene ? [] : [...waiting, one];
  });

const turnsOf = (calls: readonly Call[]): ReplayConversation =>
  calls.map(({ client, second, command }, at) => ({
    on: client ?? (second ? "second" : "client"),
    command,
    ...(pausesAfter(calls, at) && { pauseMs }),
  }));

/** What has to stay the same while a conversation is shrunk. */
const wayOf = ({ differences: [first], breakdown }: Checked): string =>
  JSON.stringify([first?.copy, first?.aspect, breakdown?.copy, breakdown?.failure.kind]);

function findingOf({ calls, failure, cause }: LostWrite): Omit<SelfFinding, "slug"> {
  const command = failure.evidence?.command?.name;
  const [copy] = failure.evidence?.replay?.copies ?? [];
  const stepLines = calls.flatMap((one, at) => {
    if (one.client) return startWaiting(one);
    const step = [
      ...exchange({ call: one, expectation: expect("any", "reply") }),
      ...(one.second ? ["on: second"] : []),
    ];
    return pausesAfter(calls, at) ? [step, [`wait: ${pauseMs}ms`]] : [step];
  });
  return {
    name: `after ${command ?? "an expiry"}, ${copy ? `${copyTitles[copy]} holds the master's data` : "the master goes on"}`,
    cause,
    command: command ?? "Expiry",
    sent: calls.map(sentLine),
    message: failure.message,
    settings: "{ server: reused, replay: true }",
    stepLines,
  };
}

class ReplayCampaign {
  private conversations = 0;

  constructor(
    private readonly check: SelfCheck,
    private readonly tools: Tools,
  ) {}

  async run(): Promise<void> {
    const { check, tools } = this;
    for (let size = roundSizes.first; check.goesOn; size = Math.min(2 * size, roundSizes.most)) {
      const round: Call[][] = [];
      for (let place = 0; place < size; place++) round.push(inSendingOrder(await this.next(place === 0)));
      const results = await Promise.all(round.map((calls) => tools.check(turnsOf(calls))));
      check.tally.compared += round.flat().length;
      const wrong = round.filter((_, at) => isWrong(results[at] as Checked));
      const traced = await Promise.all(wrong.map((calls) => this.trace(calls)));
      check.tally.unconfirmed += traced.filter((lost) => !lost).length;
      const shortestFirst = traced
        .flatMap((lost) => lost ?? [])
        .sort((a, b) => a.calls.length - b.calls.length);
      const byCause = groupBy(shortestFirst, ({ cause }) => cause.id);
      await Promise.all([...byCause.values()].map(([lost]) => this.examine(lost as LostWrite)));
    }
  }

  /** Only a conversation that `isAlone` on its servers may flush, change database, or reach other keys than it names. */
  private async next(isAlone: boolean): Promise<Call[]> {
    const { scope, options, tally } = this.check;
    const random = seededSource(options.seed, this.conversations++);
    const flavour: Flavour = random.chance(odds.timed)
      ? "timed"
      : random.chance(odds.large)
        ? "large"
        : "plain";
    const specs = scope.specs.filter(standsAlone);
    const style = isAlone ? { length: lengths.alone, allowsRare: true } : { length: lengths.shared, flavour };
    const composed = compose(specs, scope, random, { ...style, mayDiverge: true });
    const used = specs.filter(({ name }) => composed.some((one) => one.name === name));
    const calls = [...neededBy(used, scope), ...composed].filter(
      (one) => !tally.avoided.has(one.name) && !splitsCopies(one) && (isAlone || staysApart(one)),
    );
    const mayCoverMore = this.conversations <= coveringLimit || isAlone;
    if (mayCoverMore && used.some(({ name }) => !tally.covered.has(name))) await this.cover(calls);
    return calls;
  }

  /** A replay does not look at replies, and would pass a server that refuses every write. */
  private async cover(calls: readonly Call[]): Promise<void> {
    const { client, tally } = this.check;
    const all = [call("FLUSHALL"), ...calls.filter(({ scene }) => !scene)];
    const { frames, breakdown } = await client.send(all, {
      protocol: 2,
      pipelined: true,
      patienceMs: patienceMs.usual,
    });
    if (breakdown) await client.restart();
    for (const [at, { reply }] of frames.entries()) {
      const { name } = all[at] as Call;
      if (at > 0 && reply.type !== "error" && tally.wanted.has(name)) tally.covered.add(name);
    }
  }

  private async trace(calls: readonly Call[]): Promise<LostWrite | undefined> {
    const finding = await findFault(turnsOf(calls), this.tools);
    if (!finding) return undefined;
    const failure = failureOf(finding, { conversation: [], steps: [] });
    if (statusOf(failure) !== "failed") throw new Fault(failure);
    const { conversation, checked } = finding;
    const symptom = symptomOf(failure, { name: failure.evidence?.command?.name ?? "" });
    const last = conversation.length - 1;
    const upTo = calls
      .slice(0, last)
      .concat({ ...(calls[last] as Call), expires: conversation[last]?.pauseMs ? true : undefined });
    return { calls: upTo, checked, failure, cause: { ...diagnose(symptom), symptom } };
  }

  private async examine(first: LostWrite): Promise<void> {
    const { check, tools } = this;
    const { breakdown } = first.checked;
    const culprit = first.failure.evidence?.command?.name;
    if (breakdown && culprit) check.tally.avoided.set(culprit, "always");
    if (!check.isNew(first.cause)) return;
    const { calls } = await shrink(
      { protocol: 2, pipelined: false, calls: first.calls },
      async (variant) => {
        const checked = check.isLongOver ? undefined : await tools.check(turnsOf(variant.calls));
        return checked && wayOf(checked) === wayOf(first.checked) ? variant.calls.length - 1 : undefined;
      },
      // One breakdown spoils its whole batch.
      { width: breakdown ? 1 : shrinkingWidth },
    );
    const shrunk = await this.trace(calls);
    check.add(findingOf(shrunk?.cause.id === first.cause.id ? shrunk : first));
  }
}

/** Throws unless the server has some copy to check, and all that it has work while they are empty. */
async function toolsOf(
  backend: Backend,
  like: Case,
  { seed, signal, onNotice }: SelfCheckOptions,
): Promise<Tools> {
  const settings = { seed, timeScale: 1, dialect: "current", startLimitMs: backend.startLimitMs } as const;
  const context = { pool: backend.pool, signal };
  const replayer = new Replayer(settings, context, profileIn(await askServerInfo(like, settings, context)));
  const { copies, lacks, breakdowns } = await replayer.batcher.capabilities;
  if (breakdowns[0]) throw new Fault(failureOfBreakdown(breakdowns[0]));
  for (const [copy, how] of lacks) onNotice?.(`The replay does without ${copyTitles[copy]}: ${how}`);
  if (copies.length === 0)
    throw new UsageError("The server makes no copy of its data, so there is nothing to replay.");
  return {
    async check(conversation) {
      const checked = await replayer.batcher.check(conversation);
      const { copy, failure } = checked.breakdown ?? {};
      // Data that is too large for us to read is no fault of the server's.
      return !copy && failure?.kind === "limit" ? { ...checked, breakdown: undefined } : checked;
    },
    trace: (conversation) => replayer.trace(conversation, like),
  };
}

export async function fuzzReplay(options: SelfCheckOptions): Promise<Tally<SelfFinding>> {
  if (options.candidate.url !== undefined)
    throw new UsageError(
      "--mode replay starts and restarts servers. Give a directory or --command, not --url.",
    );
  const suite = await loadOwnSuite("replay", "stages/replay/suite.yml");
  return selfCheck({ name: "replay", unit: "replayed commands", takes: mayWrite }, options, async (check) => {
    const tempDir = openTempDir();
    let backend: Backend | undefined;
    try {
      backend = await openBackend({ ...options, reference: undefined, suite, timeScale: 1 }, tempDir);
      const tools = await toolsOf(backend, suite.stages[0]?.cases[0] as Case, options);
      await new ReplayCampaign(check, tools).run();
    } finally {
      await backend?.pool.close();
      tempDir.close();
    }
  });
}
