import type { Bytes } from "../../protocol/resp/bytes.js";
import { fingerprint } from "../../util/digest.js";
import { type Call, type Conversation, call as callOf, isKey, keysOf } from "./conversation.js";
import { withoutWaiting } from "./scenes.js";

/** Plays a conversation. If it still shows the fault, gives the index of the call that does. */
export type Reproduces = (conversation: Conversation) => Promise<number | undefined>;

/** Simpler variants of a conversation, the boldest first. */
type Pass = (conversation: Conversation) => Iterable<Conversation>;

/** Of a command or a conversation that is longer than this, only the ends are taken apart word by word. */
const longRun = 24;
const endWidth = 6;
const longWord = 80;

const isNearEnd = (at: number, length: number): boolean =>
  length <= longRun || at < endWidth || at >= length - endWidth;

/** `unit` times each power of two, below `limit`, the largest first. */
function stepsBelow(limit: number, unit: number): number[] {
  return unit < limit ? [...stepsBelow(limit, 2 * unit), unit] : [];
}

const withCalls = (conversation: Conversation, calls: readonly Call[]): Conversation => ({
  ...conversation,
  calls,
});
const isNumber = (word: Bytes | undefined): boolean => word !== undefined && /^[-+#]?[\d.]/.test(word);
const replaced = (call: Call, from: Bytes, to: Bytes): Call => ({
  ...call,
  command: call.command.map((word) => (word === from ? to : word)),
});

export const withoutTransactions = (calls: readonly Call[]): Call[] =>
  calls.filter(({ name }) => !["MULTI", "EXEC", "DISCARD", "WATCH"].includes(name));

function* dropUnrelated(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  const keys = keysOf(calls.at(-1) as Call);
  for (const kept of [
    calls.slice(-1),
    calls.filter((call) => keysOf(call).some((key) => keys.includes(key))),
    withoutTransactions(calls),
  ]) {
    if (kept.length > 0 && kept.length < calls.length) yield withCalls(conversation, kept);
  }
}

function* dropRuns(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  for (let size = calls.length >> 1; size >= 1; size = size > 3 ? size >> 1 : size - 1) {
    for (let end = calls.length - 1; end > 0; end -= size > 3 ? size : 1) {
      yield withCalls(conversation, calls.toSpliced(Math.max(0, end - size), Math.min(size, end)));
    }
  }
  // Only a pipeline keeps calls after the one that shows the fault.
  if (calls.length > 1 && conversation.pipelined) yield withCalls(conversation, calls.slice(0, -1));
}

function* simplerTransport(conversation: Conversation): Iterable<Conversation> {
  const { calls, protocol, pipelined } = conversation;
  if (pipelined) yield { ...conversation, pipelined: false };
  if (calls.some(({ wakes }) => wakes)) yield withCalls(conversation, withoutWaiting(calls));
  if (protocol === 3) yield { ...conversation, protocol: 2 };
  if (calls.some(({ second }) => second))
    yield withCalls(
      conversation,
      calls.map((call) => ({ ...call, second: false })),
    );
}

/** Where a pipeline loses whichever call comes next, it is always the same one, and so always the same cause. */
function* pingLast(conversation: Conversation): Iterable<Conversation> {
  const { calls, pipelined } = conversation;
  const last = calls.at(-1) as Call;
  if (pipelined && last.name !== "PING")
    yield withCalls(conversation, calls.with(-1, { ...callOf("PING"), second: last.second }));
}

/** Drops a call that carries a value from one key to another, and makes the two keys one. */
function* mergeKeys(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  for (const [index, carrier] of calls.slice(0, -1).entries()) {
    const [kept, merged] = new Set(keysOf(carrier));
    if (kept && merged)
      yield withCalls(
        conversation,
        calls.toSpliced(index, 1).map((call) => replaced(call, merged, kept)),
      );
  }
}

/** Where any write will do, as after WATCH, the call that made a key can take the place of one that needed it. */
function* moveLater(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  const watch = calls.findIndex(({ name }) => name === "WATCH");
  for (const [from, early] of calls.slice(0, Math.max(0, watch)).entries()) {
    for (let to = watch + 1; to < calls.length - 1; to++)
      yield withCalls(
        conversation,
        calls.with(to, { ...early, second: calls[to]?.second }).toSpliced(from, 1),
      );
  }
}

/** The command without one run of words, and also with its count of keys or fields lowered to fit. */
function* shorterCommands({ name, command, bounded }: Call): Iterable<Bytes[]> {
  const first = name.split(" ").length;
  const isCountOfMany = (word: Bytes): boolean => Number(word) > 3 && Number(word) < command.length;
  // Dropping sixes keeps pairs and triples whole.
  for (const size of [...stepsBelow(command.length - first, 6), 4, 3, 2, 1]) {
    for (let start = command.length - size; start >= first; start--) {
      if (!isNearEnd(start, command.length) && !isNearEnd(start + size, command.length)) continue;
      if (bounded && isNumber(command[start + size])) continue;
      const shorter = command.toSpliced(start, size);
      yield shorter;
      const count = shorter.findLastIndex((word, index) => index < start && /^[23]$/.test(word));
      if (size === 1 && count >= 0 && !bounded) yield shorter.with(count, `${Number(shorter[count]) - 1}`);
      const many = shorter.slice(0, Math.min(start, endWidth)).findLastIndex(isCountOfMany);
      for (const left of many < 0 ? [] : [size, size / 2].map((fewer) => Number(shorter[many]) - fewer))
        if (left >= 1 && Number.isInteger(left)) yield shorter.with(many, `${left}`);
    }
  }
}

function* dropWords(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  for (const [index, call] of [...calls.entries()].reverse()) {
    if (call.probe || call.expires || !isNearEnd(index, calls.length)) continue;
    for (const command of shorterCommands(call))
      yield withCalls(conversation, calls.with(index, { ...call, command }));
  }
}

/** Anything but a key, a keyword, a sign or a single character. */
const isOdd = (word: Bytes): boolean => !isKey(word) && !/^([A-Z_]{2,}|-?\w|[-+*~=>$])$/.test(word);

function plainerThan(word: Bytes): Bytes[] {
  if (/^[a-z_]+$/.test(word)) return ["a", "1", word.toUpperCase()];
  return isNumber(word) ? ["1"] : ["a", "1"];
}

const wordsNearEnds = (calls: readonly Call[]): Bytes[] =>
  calls
    .filter((_, at) => isNearEnd(at, calls.length))
    .flatMap(({ command }) => command.filter((_, at) => isNearEnd(at, command.length)));

/** Finds the least length of a long value that the fault needs. */
function* shorterValues(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  for (const long of new Set(
    calls.flatMap(({ command }) => command.filter(({ length }) => length > longWord)),
  )) {
    for (const less of stepsBelow(long.length, 1))
      yield withCalls(
        conversation,
        calls.map((call) => replaced(call, long, long.slice(0, -less))),
      );
  }
}

/** Replaces an odd value with a plain one, everywhere at once so that the calls still refer to the same value. */
function* plainerWords(conversation: Conversation): Iterable<Conversation> {
  const { calls } = conversation;
  for (const odd of new Set(wordsNearEnds(calls).filter(isOdd))) {
    const isName = calls.some(({ name }) => name.split(" ").includes(odd.toUpperCase()));
    for (const plain of isName ? [odd.toUpperCase()] : plainerThan(odd)) {
      const mayChange = (call: Call): boolean =>
        call.command.includes(odd) && !call.probe && !(call.bounded && isNumber(plain));
      if (!calls.some(mayChange)) continue;
      yield withCalls(
        conversation,
        calls.map((call) => (mayChange(call) ? replaced(call, odd, plain) : call)),
      );
    }
  }
}

const callPasses: Pass[] = [dropUnrelated, dropRuns, simplerTransport, pingLast, mergeKeys, moveLater];
const wordPasses: Pass[] = [dropWords, plainerWords, shorterValues];

export interface ShrinkOptions {
  /** How many trials run at once, where many cost little more than one. */
  width?: number;
  /** Drops calls, and leaves their words as they are. */
  keepsWords?: boolean;
}

/** Makes a conversation simpler until no pass helps. fast-check can shrink only what it generated itself. */
export async function shrink(
  start: Conversation,
  trial: Reproduces,
  { width = 1, keepsWords }: ShrinkOptions = {},
): Promise<Conversation> {
  const tried = new Set<string>();
  const passes = keepsWords ? callPasses : [...callPasses, ...wordPasses];
  let best = start;

  function* everyPass(conversation: Conversation): Iterable<Conversation> {
    for (const pass of passes) yield* pass(conversation);
  }

  async function takeFirst(variants: Conversation[]): Promise<boolean> {
    const indexes = await Promise.all(variants.map(trial));
    const first = indexes.findIndex((index) => index !== undefined);
    const variant = variants[first];
    if (!variant) return false;
    best = variant.pipelined
      ? variant
      : withCalls(variant, variant.calls.slice(0, (indexes[first] ?? 0) + 1));
    return true;
  }

  async function improve(pass: Pass): Promise<boolean> {
    const waiting: Conversation[] = [];
    for (const variant of pass(best)) {
      const identity = fingerprint(variant);
      if (tried.has(identity)) continue;
      tried.add(identity);
      if (waiting.push(variant) === width && (await takeFirst(waiting.splice(0)))) return true;
    }
    return takeFirst(waiting);
  }

  for (let before: Conversation | undefined; before !== best; ) {
    before = best;
    for (const pass of width > 1 ? [everyPass] : passes) while (await improve(pass));
  }
  return best;
}
