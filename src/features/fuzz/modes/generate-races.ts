/** Makes up races: which commands meet, and on what data. */
import { inAnyOrder, pairsInAnyOrder, same } from "../../../language/print/expectation.js";
import { hasWord, readingFor } from "../../../language/print/readings.js";
import { CallMaker } from "../call-maker.js";
import type { Argument, CommandSpec } from "../catalogue.js";
import { type Call, call } from "../conversation.js";
import { blocks } from "../generate.js";
import { keysOfGroup } from "../keys.js";
import { largeOpening, smallOpening } from "../openings.js";
import { plainestChoices, type RandomSource } from "../random-source.js";
import { ruleFor, unsettles } from "../rules.js";

/** A `race` or `churn` step. */
export interface Contest {
  step: "race" | "churn";
  /** Those without a client fill the keys. The last is the command under test. */
  calls: readonly Call[];
}

/** Several `writers` all send the same. */
export const churnClients = { reader: "reader", writer: "writer", writers: "writers" };
const raceClients = ["ann", "ben", "cat"];

const odds = { given: 0.85, large: 0.25, churn: 0.5, third: 0.2, transaction: 0.15, generalRival: 0.25 };
/** Large values make commands slow, so that they overlap. */
const size = { members: 150, bytes: 1500 };
const typedGroups = ["string", "list", "set", "hash", "sorted-set", "stream"];
const drawLimit = 10;

const takesKey = (grammar: Argument[]): boolean =>
  grammar.some(({ type, children }) => type === "key" || takesKey(children));

/** Whether its reply and its effect follow from its keys, and stay within them. */
function isSteady(one: Call): boolean {
  const leavesDatabase = one.name === "MOVE" || (one.name === "COPY" && hasWord(one.command, "DB"));
  return (
    [same, inAnyOrder, pairsInAnyOrder].includes(readingFor(one.command)) &&
    !unsettles(one) &&
    !leavesDatabase
  );
}

export function canRace(spec: CommandSpec): boolean {
  const { needs, rare, global } = ruleFor(spec.name);
  const plainest = new CallMaker(plainestChoices, ["string1"]).make(spec);
  const isApart = needs || rare || global || spec.group === "transactions";
  return takesKey(spec.arguments) && !isApart && isSteady(plainest) && !blocks(spec, plainest);
}

/** Sent again and again, it would compare two equal lifetimes by the clock, or multiply its key. */
const cannotRepeat = ({ name, command, bounded }: Call): boolean =>
  (bounded === true && (hasWord(command, "GT") || hasWord(command, "LT"))) ||
  (name === "SORT" && hasWord(command, "STORE") && hasWord(command, "GET"));

/** Whether a right server is sure to pass. */
export const isFair = ({ step, calls }: Contest): boolean =>
  calls.every(
    (one) =>
      isSteady(one) &&
      !ruleFor(one.name).isUndefined?.(one, calls) &&
      !(step === "churn" && cannotRepeat(one)),
  );

/** PFCOUNT keeps its result in the value. */
const onlyReads = ({ name, traits }: CommandSpec): boolean => traits.has("readonly") && name !== "PFCOUNT";

const sentBy = (client: string, calls: Call[]): Call[] => calls.map((one) => ({ ...one, client }));

export class ContestMaker {
  private readonly keys: string[];
  private readonly maker: CallMaker;

  /** `rivals` are the commands that may meet the `subject`. */
  constructor(
    private readonly subject: CommandSpec,
    private readonly rivals: readonly CommandSpec[],
    private readonly available: ReadonlySet<string>,
    private readonly random: RandomSource,
  ) {
    const own = keysOfGroup(subject.group);
    this.keys = own.length > 0 ? own : keysOfGroup(random.pick(typedGroups));
    this.maker = new CallMaker(random, this.keys, { isTame: true });
  }

  /** A writer that goes wrong against itself is to blame by itself, so that is worth trying first. */
  make(againstItself: boolean): Contest {
    const { random, subject } = this;
    const given = this.keys.flatMap((key) => {
      if (!random.chance(odds.given)) return [];
      const isLarge =
        random.chance(odds.large) && subject.group !== "stream" && !ruleFor(subject.name).quadratic;
      return this.ifAvailable(isLarge ? largeOpening(key, random, size) : smallOpening(key, random));
    });
    const own = this.draw(subject);
    if (!onlyReads(subject) && againstItself)
      return { step: "churn", calls: [...given, ...sentBy(churnClients.writers, own)] };
    if (onlyReads(subject) && random.chance(odds.churn)) {
      const cycle = sentBy(churnClients.writer, [...this.rival(true), ...this.refill()]);
      return { step: "churn", calls: [...given, ...cycle, ...sentBy(churnClients.reader, own)] };
    }
    const others = raceClients.slice(1, random.chance(odds.third) ? 3 : 2);
    const rivals = others.flatMap((client) =>
      sentBy(client, this.perhapsInTransaction(this.rival(onlyReads(subject)))),
    );
    return { step: "race", calls: [...given, ...rivals, ...sentBy("ann", this.perhapsInTransaction(own))] };
  }

  private draw(spec: CommandSpec): Call[] {
    for (let count = 0; count < drawLimit; count++) {
      const made = this.maker.make(spec);
      if (isSteady(made) && !blocks(spec, made)) return [made];
    }
    return [];
  }

  private rival(mustWrite: boolean): Call[] {
    const { random, keys } = this;
    const key = random.chance(odds.generalRival) ? undefined : keys[0];
    const writes = mustWrite || random.chance(0.7);
    const specs = this.rivals.filter(
      (spec) => keysOfGroup(spec.group)[0] === key && onlyReads(spec) !== writes,
    );
    return specs.length > 0 ? this.draw(random.pick(specs)) : this.refill();
  }

  /** Gives the writer's next round something to change. */
  private refill(): Call[] {
    const { random, keys } = this;
    const emptying = random.chance(0.5) || keys[0] === "stream1" ? [call("DEL", ...keys)] : [];
    const filled = random.chance(0.5) ? keys : [random.pick(keys)];
    return this.ifAvailable([...emptying, ...filled.flatMap((key) => smallOpening(key, random).slice(0, 1))]);
  }

  private perhapsInTransaction(calls: Call[]): Call[] {
    const { random } = this;
    if (!random.chance(odds.transaction)) return calls;
    const watch = random.chance(0.3) ? [call("WATCH", random.pick(this.keys))] : [];
    const whole = [...watch, call("MULTI"), ...calls, ...this.rival(false), call("EXEC")];
    return this.ifAvailable(whole).length === whole.length ? whole : calls;
  }

  private ifAvailable(calls: Call[]): Call[] {
    return calls.filter(({ name }) => this.available.has(name));
  }
}
