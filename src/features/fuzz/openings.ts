/** The calls that fill a key at the start of a conversation. */
import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Call, call, fromTemplate, kindOfKey } from "./conversation.js";
import type { RandomSource } from "./random-source.js";
import { longValue, memberAt, type Size, streamIdAt } from "./sizes.js";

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

export const smallOpening = (key: Bytes, random: RandomSource): Call[] =>
  random.pick(openings[kindOfKey(key)] ?? [[]]).map((template) => fromTemplate(template, key));

/** Each entry takes a call, and Redis's nodes hold 100. */
const entryLimit = 101;

/** The command that adds to a collection, and its words for one member. No two places are equally far from a third. */
const fillers: Record<string, [string, (member: Bytes, at: number) => Bytes[]]> = {
  list: ["RPUSH", (member) => [member]],
  set: ["SADD", (member) => [member]],
  hash: ["HSET", (member, at) => [member, `${at}`]],
  zset: ["ZADD", (member, at) => [`${at}`, member]],
  geo: [
    "GEOADD",
    (member, at) => [(13 + Math.sqrt(at) / 40).toFixed(6), (38 + Math.sin(at)).toFixed(6), member],
  ],
  hll: ["PFADD", (member) => [member]],
};

/** Many words, many integers, or a few members of which one is long. */
function membersOf(size: Size, random: RandomSource): Bytes[] {
  const form = random.below(4);
  if (form === 0) return ["a", longValue(size.bytes), "b"];
  return Array.from({ length: size.members }, (_, at) => (form === 1 ? `${at}` : memberAt(at)));
}

export function largeOpening(key: Bytes, random: RandomSource, size: Size): Call[] {
  const kind = kindOfKey(key);
  if (kind === "string") return [call("SET", key, longValue(size.bytes))];
  const members = membersOf(size, random);
  const [name, wordsOf] = fillers[kind] ?? [];
  if (name && wordsOf) return [{ name, command: [name, key, ...members.flatMap(wordsOf)] }];
  if (kind !== "stream") return [];
  return [
    ...members.slice(0, entryLimit).map((member, at) => call("XADD", key, streamIdAt(at), "a", member)),
    ...["XGROUP.CREATE @ g 0", "XREADGROUP GROUP g alice STREAMS @ >"].map((each) => fromTemplate(each, key)),
  ];
}
