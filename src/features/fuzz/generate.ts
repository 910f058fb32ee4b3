import { hasWord } from "../../language/print/readings.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Protocol } from "../../protocol/resp/reply.js";
import { UsageError } from "../../util/errors.js";
import { CallMaker } from "./call-maker.js";
import type { CommandSpec } from "./catalogue.js";
import { type Call, type Conversation, call, keysOf } from "./conversation.js";
import { keysOfGroup } from "./keys.js";
import { plainestChoices, type RandomSource, seededSource } from "./random-source.js";
import { ruleFor, unsettles } from "./rules.js";

/** What conversations are made of. */
export interface Vocabulary {
  /** The commands to try. */
  specs: readonly CommandSpec[];
  /** Every command that both servers have. Some are used only to create keys. */
  available: ReadonlySet<string>;
  protocols: readonly Protocol[];
}

const length = 128;
const odds = {
  opening: 0.75,
  lifetime: 0.25,
  transaction: 0.015,
  watch: 0.4,
  unwatch: 0.1,
  secondWatch: 0.25,
  secondWatcher: 0.2,
  twinKey: 0.25,
  discard: 0.1,
  otherConnection: 0.1,
};

/** A call that times out costs as much as thousands of others, so only one conversation in this many has one. */
const waitEvery = 499;

/** Values to start from, so that most calls find an existing key. */
const openings: Record<string, string[][]> = {
  string: [["SET @ 10"], ["SET @ abcdef"], ["SET @ 1.5"]],
  list: [["RPUSH @ a b c a d"], ["RPUSH @ 10 1 2"], ["RPUSH @ a"]],
  set: [["SADD @ a b c"], ["SADD @ 1 10 2"], ["SADD @ a"]],
  hash: [["HSET @ a 1 b c d 1.5"], ["HSET @ a 10"]],
  zset: [["ZADD @ 1 a 2 b 2 c 3.5 d"], ["ZADD @ 0 a 0 b 0 c 0 d"], ["ZADD @ 1 a"]],
  geo: [["GEOADD @ 13.361389 38.115556 a", "GEOADD @ 15.087269 37.502669 b", "GEOADD @ 2.3 48.8 c"]],
  hll: [["PFADD @ a b c"]],
  stream: [
    [
      "XADD @ 1-1 a b",
      "XADD @ 1-2 c d",
      "XADD @ 5-3 a 1",
      "XGROUP.CREATE @ g 0",
      "XREADGROUP GROUP g alice COUNT 2 STREAMS @ >",
    ],
    ["XADD @ 1-1 a b", "XADD @ 2-0 c d", "XGROUP.CREATE @ g 0"],
    ["XADD @ 1-1 a b"],
  ],
};

function fromTemplate(template: string, key: Bytes): Call {
  const [name = "", ...words] = template.replace("@", key).split(" ");
  return call(name.replace(".", " "), ...words);
}

const blocks = ({ traits, arguments: grammar }: CommandSpec, { command }: Call): boolean =>
  traits.has("blocking") && (hasWord(command, "BLOCK") || !grammar.some(({ token }) => token === "BLOCK"));

/** The others come only as parts of whole transactions. */
export const standsAlone = ({ name }: CommandSpec): boolean => name !== "MULTI" && name !== "WATCH";

/** The conversation with this number. It depends on the seed and the vocabulary, and on nothing else. */
export type ConversationGenerator = (number: number) => Conversation;

export function createGenerator(vocabulary: Vocabulary, seed: number): ConversationGenerator {
  const specs = vocabulary.specs.filter(standsAlone);
  if (specs.length === 0) throw new UsageError("The server has none of the commands to fuzz.");
  const typed = specs.filter(({ group }) => keysOfGroup(group).length > 0);
  const untyped = specs.filter((spec) => !typed.includes(spec));
  // Each blocking command gets to time out once in each protocol, while all keys are still missing.
  const plain = new CallMaker(plainestChoices, []);
  const timeouts = typed.filter(({ traits }) => traits.has("blocking")).map((spec) => plain.make(spec));
  const { protocols } = vocabulary;
  return (number) => {
    const random = seededSource(seed, number);
    const protocol = protocols[number % protocols.length] as Protocol;
    const calls = new Composer(random, vocabulary, typed, untyped, number % waitEvery === 0).compose();
    return { protocol, pipelined: true, calls: number < protocols.length ? [...timeouts, ...calls] : calls };
  };
}

/** A conversation of just these commands, after what they need. It reaches those that chance is slow to get right. */
export function conversationOf(
  specs: readonly CommandSpec[],
  vocabulary: Vocabulary,
  seed: number,
  number: number,
): Conversation {
  const typed = specs.filter(({ group }) => keysOfGroup(group).length > 0);
  const untyped = specs.filter((spec) => !typed.includes(spec));
  // The stream is one that no other conversation of the seed uses.
  const calls = new Composer(seededSource(seed, -1 - number), vocabulary, typed, untyped, false).compose();
  const needs = new Set(specs.flatMap(({ name }) => ruleFor(name).needs ?? []));
  const opening = [...needs].filter(({ name }) => vocabulary.available.has(name));
  return { protocol: 2, pipelined: true, calls: [...opening, ...calls] };
}

/** Writes one conversation: an opening, calls from two groups and the general ones, and perhaps a last call. */
class Composer {
  private readonly calls: Call[] = [];
  private readonly keys: Bytes[];
  private readonly topic: CommandSpec[];
  private readonly general: CommandSpec[];
  private readonly maker: CallMaker;
  private last: Call | undefined;

  constructor(
    private readonly random: RandomSource,
    private readonly vocabulary: Vocabulary,
    typed: CommandSpec[],
    untyped: CommandSpec[],
    private mayWait: boolean,
  ) {
    const groups = typed.length > 0 ? [random.pick(typed).group, random.pick(typed).group] : [];
    const otherGroup = random.pick(["string", "string", "list", "set", "hash", "sorted-set", "stream"]);
    this.keys = [...new Set([...groups, otherGroup].flatMap(keysOfGroup))];
    // The same name in another letter case must be a different key.
    if (random.chance(odds.twinKey))
      this.keys.push(random.pick(this.keys).replace(/^./, (letter) => letter.toUpperCase()));
    this.topic = typed.filter(({ group }) => groups.includes(group));

    const allowsRare = random.chance(0.1);
    const common = untyped.filter(({ name }) => allowsRare || !ruleFor(name).rare);
    this.general = common.length > 0 ? common : untyped;
    this.maker = new CallMaker(random, this.keys);
  }

  compose(): Call[] {
    const { random, calls } = this;
    for (const key of this.keys) if (random.chance(odds.opening)) this.open(key);
    const transactions = this.vocabulary.specs.some(({ name }) => name === "MULTI") && this.has("EXEC");
    for (let turn = 0; turn < length && calls.length < length; turn++) {
      if (transactions && random.chance(odds.transaction)) this.addTransaction();
      else this.addCall();
    }
    // EXEC ends every WATCH, but a server that forgets to must not spoil the next conversation.
    if (calls.some(({ name }) => name === "WATCH")) this.addAvailable(call("UNWATCH"));
    const defined = calls.filter((one, at) => !ruleFor(one.name).isUndefined?.(one, calls.slice(0, at)));
    return this.last ? [...defined, this.last] : defined;
  }

  private open(key: Bytes): void {
    const templates = this.random.pick(openings[key.slice(0, -1).toLowerCase()] ?? [[]]);
    const lifetime = this.random.chance(odds.lifetime)
      ? [{ ...call("EXPIRE", key, "500"), bounded: true }]
      : [];
    this.addAvailable(...templates.map((template) => fromTemplate(template, key)), ...lifetime);
  }

  private addCall(): void {
    const [spec, made] = this.draw();
    if (unsettles(made)) this.last ??= made;
    else if (blocks(spec, made)) this.addBlocking(made);
    else this.calls.push(made);
  }

  private draw(): [CommandSpec, Call] {
    const { random, topic, general } = this;
    const specs = general.length === 0 || (topic.length > 0 && random.chance(0.78)) ? topic : general;
    const spec = random.pick(specs);
    return [spec, this.maker.make(spec)];
  }

  private addBlocking(blocking: Call): void {
    const [key] = keysOf(blocking);
    const feed = key === undefined ? undefined : ruleFor(blocking.name).feed?.(key);
    if (this.mayWait) {
      this.mayWait = false;
      this.calls.push(blocking);
    } else if (feed && this.has(feed.name) && this.random.chance(0.7)) this.calls.push(feed, blocking);
    // Nothing blocks in a transaction.
    else if (this.has("MULTI") && this.has("EXEC")) this.calls.push(call("MULTI"), blocking, call("EXEC"));
  }

  private addTransaction(): void {
    const { random, calls } = this;
    if (random.chance(odds.watch))
      this.addAvailable(call("WATCH", random.pick(this.keys), random.pick(this.keys)));
    const watch = calls.at(-1);
    if (watch?.name === "WATCH") {
      if (random.chance(odds.secondWatch)) calls.push(call("WATCH", random.pick(this.keys)));
      if (random.chance(odds.secondWatcher) && this.has("UNWATCH"))
        calls.push({ ...watch, second: true }, { ...call("UNWATCH"), second: true });
      for (let more = random.below(4); more > 0; more--) {
        if (random.chance(0.7)) this.addOnSecondConnection();
        else this.addCall();
      }
      if (random.chance(odds.unwatch)) this.addAvailable(call("UNWATCH"));
    }
    calls.push(call("MULTI"));
    for (let more = random.below(5); more > 0; more--) {
      const [spec, made] = this.draw();
      if (random.chance(odds.otherConnection)) this.addOnSecondConnection();
      if (random.chance(0.02))
        this.addAvailable(random.pick([call("MULTI"), call("WATCH", random.pick(this.keys))]));
      if (!unsettles(made) && spec.group !== "transactions") calls.push(made);
    }
    calls.push(call(random.chance(odds.discard) && this.has("DISCARD") ? "DISCARD" : "EXEC"));
  }

  /** A call on the second connection, which may trip a WATCH and must not see a queued write. */
  private addOnSecondConnection(): void {
    const [spec, made] = this.draw();
    if (unsettles(made) || blocks(spec, made)) return;
    const calls =
      this.random.chance(0.15) && spec.group !== "transactions"
        ? [call("MULTI"), made, call("EXEC")]
        : [made];
    this.calls.push(...calls.map((one) => ({ ...one, second: true })));
  }

  private addAvailable(...calls: Call[]): void {
    this.calls.push(...calls.filter(({ name }) => this.has(name)));
  }

  private has(name: string): boolean {
    return this.vocabulary.available.has(name);
  }
}
