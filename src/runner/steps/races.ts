import * as shape from "../../language/values/shape.js";
import { ValueError } from "../../language/values/value.js";
import { toText } from "../../protocol/resp/bytes.js";
import { formatCommand, formatReply } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import type { RaceTally } from "../../results/results.js";
import { addRaceTallies, describeRaceTally } from "../../results/tally.js";
import { Peer } from "../peer.js";
import type { RaceClients } from "../race/clients.js";
import type { RaceData } from "../race/data.js";
import { itemWord, producerCount, roundLimit, waveRounds } from "../race/settings.js";
import { Transcript } from "../transcript.js";
import type { Example } from "./example.js";
import { switchToResp3 } from "./exchange.js";
import { defineStep, type StepContext } from "./step.js";

const clientLimit = 16;
const usualRounds = 300;

/** One command line, or a list of them. */
const commands = shape.either(shape.command, shape.list(shape.command));

const listOf = (written: Command | Command[] = []): Command[] =>
  typeof written[0] === "string" ? [written as Command] : (written as Command[]);

const namedClients = (written: [string, Command | Command[]][]): [string, Command[]][] =>
  written.map(([name, own]) => [toText(name), listOf(own)]);

const shared = { keys: shape.words, given: commands, rounds: shape.count };
const judgedByData = { ...shared, afterwards: commands, mayRefuse: shape.flag };

type DataOptions = shape.MeaningsOf<typeof judgedByData>;

function dataOf({
  keys = [],
  given,
  afterwards,
  mayRefuse,
  rounds = usualRounds,
}: DataOptions): RaceData & { rounds: number } {
  if (keys.length === 0) throw new ValueError("a race needs a key");
  if (rounds < 1 || rounds > roundLimit) throw new ValueError(`rounds must be from 1 to ${roundLimit}`);
  return { keys, given: listOf(given), afterwards: listOf(afterwards), mayRefuse, rounds };
}

const declared = ({ keys }: DataOptions, problem?: string | false) => ({
  expects: true,
  races: true,
  problem: keys ? problem || undefined : "say which words are keys, with keys",
});

const isEmpty = (written: unknown): boolean => Array.isArray(written) && written.length === 0;

function showClients(
  example: Example,
  { given }: DataOptions,
  clients: [string, Command[]][],
  rule: string,
): void {
  for (const command of listOf(given)) example.command("sent", command);
  for (const [name, own] of clients.filter(([, { length }]) => length > 0))
    example.note(`${name}: ${own.map(formatCommand).join("; ")}`);
  example.note(rule);
}

/** Lends `play` connections of its own, to the server that the step is on. */
async function withClients(
  context: StepContext,
  data: RaceData,
  play: (clients: RaceClients) => Promise<RaceTally>,
): Promise<void> {
  const { nodes, peers, clock, transcript } = context;
  const { name, serverName, protocol } = await context.peer();
  const { RaceClients } = await import("../race/clients.js");
  const opened: Peer[] = [];
  async function open(): Promise<Peer> {
    const connection = peers.track(await nodes.connect(nodes.get(serverName)));
    const peer = new Peer(name, connection, new Transcript(), clock);
    opened.push(peer);
    if (protocol === 3) await switchToResp3(peer, context);
    return peer;
  }
  try {
    const tally = await play(new RaceClients(open, clock));
    Object.assign(context.raced, addRaceTallies([context.raced, tally]));
    transcript.note(name, describeRaceTally(tally));
  } catch (error) {
    const { command, received } = (error instanceof Fault && error.exchange) || {};
    if (!command || !received) throw error;
    // A refusal needs no race, so it is shown as a plain conversation.
    const at = data.given.indexOf(command);
    for (const sent of [...(at < 0 ? data.given : data.given.slice(0, at)), command])
      transcript.record(name, "sent", 0, () => formatCommand(sent), sent);
    transcript.record(name, "received", 0, () => formatReply(received));
    throw error;
  } finally {
    for (const { connection } of opened) connection.reset();
  }
}

export const race = defineStep({
  summary:
    "[Races](races.md) two or three clients, each with a command or a list of them. Every round has fresh `keys`, " +
    "filled by `given`, and must end as one of the serial orders does on this server: in its replies, in the data, " +
    `and in the replies to \`afterwards\`. There are ${usualRounds} \`rounds\` by default.`,
  example: "race: { alice: SETNX lock a, bob: SETNX lock b }\nkeys: [lock]",
  shape: shape.record(commands),
  reads: "replies",
  connectionFrom: "on",
  options: judgedByData,
  declares: (clients, options) =>
    declared(
      options,
      (clients.length < 2 || clients.length > 3 || clients.some(([, own]) => isEmpty(own))) &&
        "a race has two or three clients, each with a command",
    ),
  show(clients, options, example) {
    const named = namedClients(clients);
    showClients(example, options, named, "sent at once, these must end as one of their serial orders does");
  },
  async run(written, options, context) {
    const data = dataOf(options);
    const clients = namedClients(written);
    const { playRace } = await import("../race/race.js");
    return withClients(context, data, (lent) => playRace({ ...data, clients }, lent));
  },
});

export const churn = defineStep({
  summary:
    "One or more `writers` send these commands again and again on the same `keys`, while a `reader` repeats its own. " +
    `Replies and data must be those of a serial play. After every ${waveRounds} rounds the keys are as \`given\` again.`,
  example: "churn: [SMOVE a b m, SMOVE b a m]\nreader: SUNION a b\nkeys: [a, b]\ngiven: SADD a m",
  shape: commands,
  reads: "replies",
  connectionFrom: "on",
  options: { writers: shape.count, reader: commands, ...judgedByData },
  declares: (own, options) =>
    declared(
      options,
      isEmpty(own)
        ? "churn needs a command"
        : (options.writers ?? 1) === 1 &&
            !options.reader &&
            "one writer races nobody: add writers or a reader",
    ),
  show(own, options, example) {
    const { writers = 1, reader } = options;
    const clients: [string, Command[]][] = [
      [writers > 1 ? `${writers} writers` : "writer", listOf(own)],
      ["reader", listOf(reader)],
    ];
    showClients(
      example,
      options,
      clients,
      "sent again and again, these must get the replies of a serial play",
    );
  },
  async run(own, { writers = 1, reader, ...options }, context) {
    if (writers < 1 || writers > clientLimit)
      throw new ValueError(`writers must be from 1 to ${clientLimit}`);
    const data = dataOf(options);
    const described = { ...data, commands: listOf(own), writers, reader: listOf(reader) };
    const { playChurn } = await import("../race/churn.js");
    return withClients(context, data, (lent) => playChurn(described, lent));
  },
});

export const queue = defineStep({
  summary:
    `${producerCount} producers send this command with a new item for the word \`${itemWord}\`, while the \`consumers\` ` +
    "repeat theirs. Each item must come in exactly one of their replies. Clients that hang up at once send `leaver`.",
  example: `queue: RPUSH jobs ${itemWord}\nconsumers: [BLPOP jobs 0, LPOP jobs]\nkeys: [jobs]`,
  shape: commands,
  reads: "replies",
  connectionFrom: "on",
  options: { consumers: shape.list(commands), leaver: commands, ...shared },
  declares: (_, { consumers = [], ...options }) =>
    declared(
      options,
      (consumers.length < 1 || consumers.length > clientLimit || consumers.some(isEmpty)) &&
        `a queue has from 1 to ${clientLimit} consumers, each with a command`,
    ),
  show(put, { consumers = [], leaver, ...options }, example) {
    const clients: [string, Command[]][] = [
      ["producers", listOf(put)],
      ...consumers.map((own): [string, Command[]] => ["consumer", listOf(own)]),
      ["clients that hang up", listOf(leaver)],
    ];
    showClients(example, options, clients, "each item must reach exactly one consumer");
  },
  async run(written, { consumers = [], leaver, ...options }, context) {
    const put = listOf(written);
    if (!put.flat().includes(itemWord))
      throw new ValueError(`the producers' command needs the word ${itemWord}`);
    const data = dataOf(options);
    const described = { ...data, put, consumers: consumers.map(listOf), leaver: listOf(leaver) };
    const { playQueue } = await import("../race/queue.js");
    return withClients(context, data, (lent) => playQueue(described, lent));
  },
});

export const racing = defineStep({
  summary:
    "A block whose outcome turns on timing. A failure in it counts as a race: it is never tried again, and a " +
    "baseline knows it whether or not it shows.",
  example:
    "racing:\n  - parallel:\n      - { BLPOP jobs 0: [jobs, a], on: alice }\n      - { RPUSH jobs a: 1, on: bob }",
  shape: "steps",
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: () => ({ races: true }),
  show: (_, __, example) => example.showInner(),
  async run(_, __, { inner, run, raced }) {
    await run(inner).catch((error: unknown) => {
      // A refusal comes every time.
      if (error instanceof Fault && error.exchange?.received?.type !== "error")
        error.exchange = { rivals: [], ...error.exchange };
      throw error;
    });
    raced.rounds++;
  },
});
