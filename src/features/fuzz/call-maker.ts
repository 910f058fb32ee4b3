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

const odds = {
  option: 0.35,
  edgeValue: 0.12,
  foreignKey: 0.08,
  conflict: 0.03,
  miscount: 0.04,
  mutation: 0.06,
};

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
  private lifetimes: number;

  /** `keys` are the keys that this conversation uses. */
  constructor(
    private readonly random: RandomSource,
    private readonly keys: readonly Bytes[],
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
    if (this.random.chance(odds.mutation)) this.mutate(nameLength);
    return { name: spec.name, command: this.words, bounded: this.bounded };
  }

  private add(spec: CommandSpec, argument: Argument): void {
    const times = this.repetitions(spec, argument);
    if (argument.multiple && argument.type === "key") this.keyCount = times;
    for (let time = 0; time < times; time++) {
      const { token } = argument;
      // Clients write units in lower case, as Redis's documentation does.
      if (token !== undefined && (time === 0 || argument.multipleToken))
        this.words.push(
          /^(M|KM|FT|MI)$/.test(token) && this.random.chance(0.7) ? token.toLowerCase() : token,
        );
      this.addValue(spec, argument);
    }
  }

  private repetitions(spec: CommandSpec, argument: Argument): number {
    const { random, announced } = this;
    if (argument.multiple && announced !== undefined) {
      this.announced = undefined;
      return announced;
    }
    if (argument.optional && !random.chance(odds.option)) return 0;
    if (argument.multiple) return followsKeys(spec, argument) ? this.keyCount : random.pick([1, 1, 2, 2, 3]);
    return argument.optional && argument.type === "oneof" && random.chance(odds.conflict) ? 2 : 1;
  }

  private addValue(spec: CommandSpec, argument: Argument): void {
    const { random, words } = this;
    if (argument.type === "pure-token") return;
    if (argument.type === "oneof") this.add(spec, random.pick(argument.children));
    else if (argument.type === "block") for (const child of argument.children) this.add(spec, child);
    else if (argument.type === "key") words.push(this.key(spec));
    else if (isCount(argument)) {
      this.announced = random.pick([1, 1, 2, 2, 3]);
      words.push(random.chance(odds.miscount) ? random.pick(["0", "-1", "9", "abc"]) : `${this.announced}`);
    } else {
      if (!dictionaries.has(argument)) dictionaries.set(argument, dictionaryFor(spec, argument));
      words.push(this.draw(dictionaries.get(argument) as Dictionary));
    }
  }

  private key(spec: CommandSpec): Bytes {
    const own = keysOfGroup(spec.group);
    return this.random.pick(own.length === 0 || this.random.chance(odds.foreignKey) ? this.keys : own);
  }

  private draw(dictionary: Dictionary): Bytes {
    this.bounded ||= dictionary.bounded === true;
    const value = this.random.pick(this.random.chance(odds.edgeValue) ? dictionary.edge : dictionary.usual);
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
