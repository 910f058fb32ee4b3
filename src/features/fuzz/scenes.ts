/** What takes time: keys that expire, and clients that are woken. */
import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Call, call, fromTemplate } from "./conversation.js";
import type { RandomSource } from "./random-source.js";

/** Redis promises that a key goes within a millisecond of its time. */
export const expiryPauseMs = 4;

/** A half-built server has the option of SET long before it has PEXPIRE. */
export const expiryOf = (key: Bytes, available: ReadonlySet<string>): Call => ({
  ...(available.has("PEXPIRE") ? call("PEXPIRE", key, "1") : call("SET", key, "a", "PX", "1")),
  bounded: true,
  expires: true,
});

export const pausesAfter = (calls: readonly Call[], at: number): boolean =>
  calls[at]?.expires === true && !calls[at + 1]?.expires;

interface Scenes {
  /** Each waits for `@1`. The timeout is longer than a reply may take, so it only frees a reference that nobody wakes. */
  waits: string[];
  /** Only the last call of each fills `@1`, so it does not matter if the waiting call is read late. */
  wakers: string[][];
}

const movers = (fill: string, ...moves: string[]): string[][] =>
  [...moves, "RENAME @src1 @1", "COPY @src1 @1"].map((move) => [fill, move]);

const scenes: Record<string, Scenes> = {
  list: {
    waits: [
      ...["BLPOP @1 5", "BLPOP @2 @1 5", "BRPOP @1 @2 5", "BRPOPLPUSH @1 @2 5"],
      ...["BLMOVE @1 @2 LEFT RIGHT 5", "BLMOVE @1 @1 RIGHT LEFT 5", "BLMPOP 5 2 @2 @1 RIGHT COUNT 2"],
    ],
    wakers: [
      ["RPUSH @1 a"],
      ["LPUSH @1 a b c"],
      ["MULTI", "RPUSH @1 a", "LPOP @1", "RPUSH @1 b c", "EXEC"],
      ["EVAL return(redis.call('RPUSH',KEYS[1],'a','b')) 1 @1"],
      ...movers(
        "RPUSH @src1 b a",
        "LMOVE @src1 @1 LEFT LEFT",
        "RPOPLPUSH @src1 @1",
        "SORT @src1 ALPHA STORE @1",
      ),
    ],
  },
  zset: {
    waits: ["BZPOPMIN @1 5", "BZPOPMAX @2 @1 5", "BZMPOP 5 2 @2 @1 MIN COUNT 2"],
    wakers: [
      ["ZADD @1 2 a 1 b 3 c"],
      ["ZINCRBY @1 1.5 a"],
      ["MULTI", "ZADD @1 2 a", "ZADD @1 1 b 3 c", "EXEC"],
      ...movers("ZADD @src1 1 a 2 b", "ZUNIONSTORE @1 1 @src1", "ZRANGESTORE @1 @src1 0 -1"),
    ],
  },
  stream: {
    waits: [
      "XREAD BLOCK 5000 STREAMS @1 0",
      "XREAD COUNT 1 BLOCK 5000 STREAMS @2 @1 0 0",
      "XREADGROUP GROUP g alice BLOCK 5000 STREAMS @1 >",
      "XREADGROUP GROUP g bob COUNT 1 BLOCK 5000 NOACK STREAMS @1 >",
    ],
    wakers: [["XADD @1 1-1 a b"], ["MULTI", "XADD @1 1-1 a b", "XADD @1 2-0 c d", "EXEC"]],
  },
};

/** Where the calls begin that wake the one at `at`. */
function wakersFrom(calls: readonly Call[], at: number): number {
  let from = at;
  while (calls[from - 1]?.wakes) from--;
  return from;
}

/** The waiting call at `at` and its wakers, as text. It tells whether any of them has been changed or dropped. */
const sceneAt = (calls: readonly Call[], at: number): string =>
  JSON.stringify(calls.slice(wakersFrom(calls, at), at + 1).map(({ command, second }) => [command, !second]));

/** A client blocks on an empty key, and another fills it. Nothing if no command that `isWanted` waits for this kind of key. */
export function wakingScene(
  kind: string,
  random: RandomSource,
  isWanted: (name: string) => boolean,
  available: ReadonlySet<string>,
): Call[] {
  const callsOf = (templates: string[]): Call[] => templates.map((template) => fromTemplate(template, kind));
  const areAvailable = (calls: Call[]): boolean => calls.every(({ name }) => available.has(name));
  const { waits = [], wakers = [] } = scenes[kind] ?? {};
  const wanted = callsOf(waits).filter(({ name }) => isWanted(name));
  const possible = wakers.map(callsOf).filter(areAvailable);
  if (wanted.length === 0 || possible.length === 0) return [];
  const waiting = { ...random.pick(wanted), second: true, bounded: true, endsBatch: true };
  const group = waiting.name === "XREADGROUP" ? ["XGROUP.CREATE @1 g 0 MKSTREAM"] : [];
  const before = callsOf(["DEL @1 @2 @src1", ...group]);
  const calls = [...before, ...random.pick(possible).map((waker) => ({ ...waker, wakes: true })), waiting];
  const scene = sceneAt(calls, calls.length - 1);
  return areAvailable(before) ? calls.with(-1, { ...waiting, scene }) : [];
}

/** The waiting call that must be sent before the call at `at`, if any. */
export function waiterBefore(calls: readonly Call[], at: number): Call | undefined {
  if (!calls[at]?.wakes || calls[at - 1]?.wakes) return undefined;
  const after = calls.find(({ wakes }, index) => index > at && !wakes);
  return after?.scene ? after : undefined;
}

/** Whether this is a waiting call that nothing is sure to wake any more. */
export function isStranded({ scene }: Call, at: number, calls: readonly Call[]): boolean {
  if (scene === undefined) return false;
  const own = calls.slice(0, wakersFrom(calls, at)).filter(({ second }) => !second);
  const isQueuing = own.findLast(({ name }) => ["MULTI", "EXEC", "DISCARD"].includes(name))?.name === "MULTI";
  return isQueuing || scene !== sceneAt(calls, at);
}

/** The same calls one after another, so that nobody has to be woken. */
export const withoutWaiting = (calls: readonly Call[]): Call[] =>
  calls.map(({ wakes: _, scene, ...rest }) =>
    scene ? { ...rest, command: rest.command.map((word) => shortTimeouts[word] ?? word) } : rest,
  );

const shortTimeouts: Record<Bytes, Bytes> = { 5: "0.01", 5000: "1" };
