import { hasWord } from "../../language/print/readings.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Protocol } from "../../protocol/resp/reply.js";
import { UsageError } from "../../util/errors.js";
import { CallMaker } from "./call-maker.js";
import type { CommandSpec } from "./catalogue.js";
import { type Call, type Conversation, call, keysOf, kindOfKey } from "./conversation.js";
import { keysOfGroup } from "./keys.js";
import { largeOpening, smallOpening } from "./openings.js";
import { plainestChoices, type RandomSource, seededSource } from "./random-source.js";
import { ruleFor, unsettles } from "./rules.js";
import { expiryOf, wakingScene } from "./scenes.js";
import { drawSize, type Size } from "./sizes.js";

/** What conversations are made of. */
export interface Vocabulary {
  /** The commands to try. */
  specs: readonly CommandSpec[];
  /** Every command that both servers have. Some are used only to create keys. */
  available: ReadonlySet<string>;
  protocols: readonly Protocol[];
}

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
  largeKey: 0.6,
  expiry: 0.6,
};

/** A call that times out costs as much as thousands of others, so only one conversation in this many has one. */
const waitEvery = 499;

/** `large` has large keys and calls. In `timed`, keys expire and clients are woken. */
export type Flavour = "plain" | "large" | "timed";

export interface Style {
  flavour?: Flavour;
  /** How many calls, beside those that fill large keys. */
  length?: number;
  /** Whether one blocking call may time out. */
  mayWait?: boolean;
  /** Whether calls that leave different data on different servers may come anywhere. */
  mayDiverge?: boolean;
  /** Whether the rare commands are sure to be among those that it draws from. */
  allowsRare?: boolean;
}

const longestQuadratic = 2000;

export const blocks = ({ traits, arguments: grammar }: CommandSpec, { command }: Call): boolean =>
  traits.has("blocking") && (hasWord(command, "BLOCK") || !grammar.some(({ token }) => token === "BLOCK"));

/** The others come only as parts of whole transactions. */
export const standsAlone = ({ name }: CommandSpec): boolean => name !== "MULTI" && name !== "WATCH";

/** The conversation with this number. It depends on the seed and the vocabulary, and on nothing else. */
export type ConversationGenerator = (number: number) => Conversation;

export function createGenerator(vocabulary: Vocabulary, seed: number): ConversationGenerator {
  const specs = vocabulary.specs.filter(standsAlone);
  if (specs.length === 0) throw new UsageError("The server has none of the commands to fuzz.");
  const typed = specs.filter(({ group }) => keysOfGroup(group).length > 0);
  // Each blocking command gets to time out once in each protocol, while all keys are still missing.
  const plain = new CallMaker(plainestChoices, []);
  const timeouts = typed.filter(({ traits }) => traits.has("blocking")).map((spec) => plain.make(spec));
  const { protocols } = vocabulary;
  return (number) => {
    const random = seededSource(seed, number);
    const protocol = protocols[number % protocols.length] as Protocol;
    const calls = compose(specs, vocabulary, random, { mayWait: number % waitEvery === 0 });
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
  // The stream is one that no other conversation of the seed uses.
  const calls = compose(specs, vocabulary, seededSource(seed, -1 - number), {});
  return { protocol: 2, pipelined: true, calls: [...neededBy(specs, vocabulary), ...calls] };
}

export function neededBy(specs: readonly CommandSpec[], { available }: Vocabulary): Call[] {
  const needs = new Set(specs.flatMap(({ name }) => ruleFor(name).needs ?? []));
  return [...needs].filter(({ name }) => available.has(name));
}

/** The conversations that cost most. Large and timed ones take turns, and have streams of their own. */
export function costlyConversation(vocabulary: Vocabulary, seed: number, number: number): Conversation {
  const { specs, protocols } = vocabulary;
  const style: Style = { flavour: number % 2 === 0 ? "timed" : "large", length: 64 };
  const calls = compose(specs.filter(standsAlone), vocabulary, seededSource(seed, 2 ** 30 + number), style);
  return { protocol: protocols[(number >> 1) % protocols.length] as Protocol, pipelined: true, calls };
}

export const compose = (
  specs: readonly CommandSpec[],
  vocabulary: Vocabulary,
  random: RandomSource,
  style: Style,
): Call[] => new Composer(specs, vocabulary, random, style).compose();

/** Whether it can be sent in a conversation of this kind. A waiting client must be in the database of its waker. */
function suits({ name, group }: CommandSpec, flavour: Flavour | undefined, size: Size | undefined): boolean {
  const { quadratic, countsExpired, rare } = ruleFor(name);
  if (flavour === "timed") return !countsExpired && !rare && group !== "transactions";
  return !quadratic || !size || size.bytes <= longestQuadratic;
}

/** Writes one conversation: an opening, calls from two groups and the general ones, and perhaps a last call. */
class Composer {
  private readonly calls: Call[] = [];
  private readonly keys: Bytes[];
  private readonly topic: CommandSpec[];
  private readonly general: CommandSpec[];
  private readonly maker: CallMaker;
  private readonly size: Size | undefined;
  private last: Call | undefined;
  private mayWait: boolean;

  constructor(
    specs: readonly CommandSpec[],
    private readonly vocabulary: Vocabulary,
    private readonly random: RandomSource,
    private readonly style: Style,
  ) {
    this.mayWait = style.mayWait ?? false;
    this.size = style.flavour === "large" ? drawSize(random) : undefined;
    const suitable = specs.filter((spec) => suits(spec, style.flavour, this.size));
    const typed = suitable.filter(({ group }) => keysOfGroup(group).length > 0);
    const untyped = suitable.filter(({ group }) => keysOfGroup(group).length === 0);
    const groups = typed.length > 0 ? [random.pick(typed).group, random.pick(typed).group] : [];
    const otherGroup = random.pick(["string", "string", "list", "set", "hash", "sorted-set", "stream"]);
    this.keys = [...new Set([...groups, otherGroup].flatMap(keysOfGroup))];
    // The same name in another letter case must be a different key.
    if (random.chance(odds.twinKey))
      this.keys.push(random.pick(this.keys).replace(/^./, (letter) => letter.toUpperCase()));
    this.topic = typed.filter(({ group }) => groups.includes(group));

    const allowsRare = style.allowsRare ?? random.chance(0.1);
    const common = untyped.filter(({ name }) => allowsRare || !ruleFor(name).rare);
    this.general = common.length > 0 ? common : untyped;
    this.maker = new CallMaker(random, this.keys, { size: this.size });
  }

  compose(): Call[] {
    const { random, calls } = this;
    const { flavour, length = 128 } = this.style;
    if (this.topic.length + this.general.length === 0) return [];
    for (const key of this.keys) if (random.chance(odds.opening)) this.open(key);
    const transactions = flavour !== "timed" && this.isWanted("MULTI") && this.has("EXEC");
    const total = length + (this.size ? calls.length : 0);
    if (flavour === "timed") this.addTimed(length);
    for (let turn = 0; turn < length && calls.length < total; turn++) {
      if (transactions && random.chance(odds.transaction)) this.addTransaction();
      else this.addCall();
    }
    // EXEC ends every WATCH, but a server that forgets to must not spoil the next conversation.
    if (calls.some(({ name }) => name === "WATCH")) this.addAvailable(call("UNWATCH"));
    const defined = calls.filter((one, at) => !ruleFor(one.name).isUndefined?.(one, calls.slice(0, at)));
    return this.last ? [...defined, this.last] : defined;
  }

  private open(key: Bytes): void {
    const { random, size } = this;
    const isTopic = (): boolean =>
      this.topic.length === 0 || this.topic.some(({ group }) => keysOfGroup(group).includes(key));
    const isLarge = size && isTopic() && random.chance(odds.largeKey);
    const filling = isLarge ? largeOpening(key, random, size) : smallOpening(key, random);
    const lifetime = this.random.chance(odds.lifetime)
      ? [{ ...call("EXPIRE", key, "500"), bounded: true }]
      : [];
    this.addAvailable(...filling, ...lifetime);
  }

  /** Only the first call on a key meets it expired, so many keys expire at once. */
  private addTimed(length: number): void {
    const { random, vocabulary } = this;
    const addSome = (): void => {
      for (let count = 0; count < length / 8; count++) this.addCall();
    };
    addSome();
    const expiring = this.keys.filter(() => random.chance(odds.expiry));
    this.addAvailable(...expiring.map((key) => expiryOf(key, vocabulary.available)));
    addSome();
    for (const kind of new Set(this.keys.map(kindOfKey))) {
      this.calls.push(...wakingScene(kind, random, (name) => this.isWanted(name), vocabulary.available));
      addSome();
    }
  }

  private addCall(): void {
    const [spec, made] = this.draw();
    if (this.diverges(made)) this.last ??= made;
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
      if (!this.diverges(made) && spec.group !== "transactions") calls.push(made);
    }
    calls.push(call(random.chance(odds.discard) && this.has("DISCARD") ? "DISCARD" : "EXEC"));
  }

  /** A call on the second connection, which may trip a WATCH and must not see a queued write. */
  private addOnSecondConnection(): void {
    const [spec, made] = this.draw();
    if (this.diverges(made) || blocks(spec, made)) return;
    const calls =
      this.random.chance(0.15) && spec.group !== "transactions"
        ? [call("MULTI"), made, call("EXEC")]
        : [made];
    this.calls.push(...calls.map((one) => ({ ...one, second: true })));
  }

  private addAvailable(...calls: Call[]): void {
    this.calls.push(...calls.filter(({ name }) => this.has(name)));
  }

  private diverges(made: Call): boolean {
    return !this.style.mayDiverge && unsettles(made);
  }

  private isWanted(name: string): boolean {
    return this.vocabulary.specs.some((spec) => spec.name === name);
  }

  private has(name: string): boolean {
    return this.vocabulary.available.has(name);
  }
}
