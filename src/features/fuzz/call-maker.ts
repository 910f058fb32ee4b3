import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Argument, CommandSpec } from "./catalogue.js";
import { type Call, wrongWord } from "./conversation.js";
import {
  type Dictionary,
  dictionaryFor,
  rangeDictionaries,
  uniqueMilliseconds,
  uniqueSeconds,
} from "./dictionaries.js";
import { keysOfGroup } from "./keys.js";
import type { RandomSource } from "./random-source.js";
import { drawMany, placeIn, type Size, spareKey } from "./sizes.js";

const odds = {
  option: 0.35,
  edgeValue: 0.12,
  foreignKey: 0.08,
  conflict: 0.03,
  miscount: 0.04,
  mutation: 0.06,
  largeValue: 0.4,
  many: 0.3,
};

/** Past so many repetitions, keys are spare ones and values are short, or one call would move megabytes many times over. */
const fewTimes = 7;

export interface CallStyle {
  size?: Size;
  /** No edge values, and no mistakes on purpose. */
  isTame?: boolean;
}

const dictionaries = new WeakMap<Argument, Dictionary>();

/** `numkeys`, `numfields`, `numids`: how often the next argument repeats. */
const isCount = (argument: Argument): boolean => /^num(keys|fields|ids|-vertices)$/.test(argument.name);

/** These repeat as often as the keys before them did. */
const followsKeys = (spec: CommandSpec, { name }: Argument): boolean =>
  name === "weight" || (name === "id" && spec.name.startsWith("XREAD"));

const isOpenRange = (spec: CommandSpec): boolean =>
  spec.arguments.some(({ children }) => children.some(({ token }) => token === "BYSCORE"));

/** Makes the calls of one conversation, each by a walk through its command's grammar. */
export class CallMaker {
  private words: Bytes[] = [];
  private bounded = false;
  private announced: number | undefined;
  private keyCount = 1;
  /** Which repetition of an argument is being made. */
  private time = 0;
  private lifetimes: number;

  /** `keys` are the keys that this conversation uses. */
  constructor(
    private readonly random: RandomSource,
    private readonly keys: readonly Bytes[],
    private readonly style: CallStyle = {},
  ) {
    this.lifetimes = random.below(1000);
  }

  make(spec: CommandSpec): Call {
    this.words = spec.name.split(" ");
    this.bounded = false;
    this.announced = undefined;
    const nameLength = this.words.length;
    for (const argument of spec.arguments) this.add(spec, argument);
    if (isOpenRange(spec)) this.fitRange(spec);
    if (this.errs(odds.mutation)) this.mutate(nameLength);
    return { name: spec.name, command: this.words, bounded: this.bounded };
  }

  private errs(probability: number): boolean {
    return !this.style.isTame && this.random.chance(probability);
  }

  private howMany(): number {
    const { random } = this;
    return this.style.size && random.chance(odds.many) ? drawMany(random) : random.pick([1, 1, 2, 2, 3]);
  }

  private add(spec: CommandSpec, argument: Argument): void {
    const times = this.repetitions(spec, argument);
    if (argument.multiple && argument.type === "key") this.keyCount = times;
    for (let time = 0; time < times; time++) {
      const { token } = argument;
      if (argument.multiple) this.time = time;
      // Clients write units in lower case, as Redis's documentation does.
      if (token !== undefined && (time === 0 || argument.multipleToken))
        this.words.push(
          /^(M|KM|FT|MI)$/.test(token) && this.random.chance(0.7) ? token.toLowerCase() : token,
        );
      this.addValue(spec, argument);
    }
    if (argument.multiple) this.time = 0;
  }

  private repetitions(spec: CommandSpec, argument: Argument): number {
    const { random, announced } = this;
    if (argument.multiple && announced !== undefined) {
      this.announced = undefined;
      return announced;
    }
    if (argument.optional && !random.chance(odds.option)) return 0;
    // Each GET of SORT repeats the whole reply.
    if (argument.multiple && argument.multipleToken) return random.pick([1, 1, 2, 2, 3]);
    if (argument.multiple) return followsKeys(spec, argument) ? this.keyCount : this.howMany();
    return argument.optional && argument.type === "oneof" && this.errs(odds.conflict) ? 2 : 1;
  }

  private addValue(spec: CommandSpec, argument: Argument): void {
    const { random, words } = this;
    if (argument.type === "pure-token") return;
    if (argument.type === "oneof") this.add(spec, random.pick(argument.children));
    else if (argument.type === "block") for (const child of argument.children) this.add(spec, child);
    else if (argument.type === "key") words.push(this.key(spec));
    else if (isCount(argument)) {
      this.announced = this.howMany();
      words.push(this.errs(odds.miscount) ? random.pick(["0", "-1", "9", "abc"]) : `${this.announced}`);
    } else {
      if (!dictionaries.has(argument)) dictionaries.set(argument, dictionaryFor(spec, argument));
      words.push(this.draw(dictionaries.get(argument) as Dictionary));
    }
  }

  private key(spec: CommandSpec): Bytes {
    const own = keysOfGroup(spec.group);
    const key = this.random.pick(own.length === 0 || this.errs(odds.foreignKey) ? this.keys : own);
    // Counts are one past a power of two, so the last key holds something.
    return this.time < fewTimes || this.time % 16 === 0 ? key : spareKey(key, this.time);
  }

  private draw(dictionary: Dictionary): Bytes {
    this.bounded ||= dictionary.bounded === true;
    const { random, time } = this;
    const { size } = this.style;
    if (size && dictionary.large && time >= fewTimes)
      return dictionary.large(time, { ...size, bytes: 65 }, random);
    if (size && dictionary.large && random.chance(odds.largeValue))
      return dictionary.large(placeIn(size.members, random), size, random);
    const value = random.pick(this.errs(odds.edgeValue) ? dictionary.edge : dictionary.usual);
    if (value !== uniqueSeconds && value !== uniqueMilliseconds) return value;
    // 997 is prime, so the steps of 389 visit every remainder before one comes again.
    this.lifetimes = (this.lifetimes + 389) % 997;
    return `${10 + this.lifetimes}00${value === uniqueSeconds ? "" : "000"}`;
  }

  private fitRange(spec: CommandSpec): void {
    const { words } = this;
    const dictionary = rangeDictionaries[
      words.find((word) => word === "BYSCORE" || word === "BYLEX") ?? ""
    ] as Dictionary;
    const start = 1 + spec.arguments.findIndex(({ type }) => type !== "key");
    words.splice(start, 2, this.draw(dictionary), this.draw(dictionary));
  }

  /** Makes the call slightly wrong. No mutation moves a number to another place, where it might be a timeout or a size. */
  private mutate(nameLength: number): void {
    const { random, words } = this;
    const kind = random.below(4);
    if (kind === 0) this.words = words.map((word) => (/^[A-Z_]{2,}$/.test(word) ? word.toLowerCase() : word));
    else if (kind === 1 || words.length === nameLength) words.push("extra");
    else if (kind === 2) words.pop();
    else words[nameLength + random.below(words.length - nameLength)] = wrongWord;
  }
}
