import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Reply, stringOf } from "../../protocol/resp/reply.js";
import { type Call, call, keysOf } from "./conversation.js";
import { unsettles } from "./rules.js";

const probe = (name: string, ...words: Bytes[]): Call => ({ ...call(name, ...words), probe: true });

const readers: Record<string, (key: Bytes) => Call[]> = {
  // The bytes of a HyperLogLog differ between correct servers.
  string: (key) => [probe(/^hll/i.test(key) ? "PFCOUNT" : "GET", key)],
  list: (key) => [probe("LRANGE", key, "0", "-1")],
  set: (key) => [probe("SMEMBERS", key)],
  hash: (key) => [probe("HGETALL", key)],
  zset: (key) => [probe("ZRANGE", key, "0", "-1", "WITHSCORES")],
  stream: (key) => [probe("XRANGE", key, "-", "+"), probe("XPENDING", key, "g")],
};

/** The keys that the calls name and on which right servers must agree afterwards. */
function settledKeys(calls: readonly Call[]): Bytes[] {
  const last = calls.at(-1);
  const unsettled = last && unsettles(last) ? keysOf(last) : [];
  return [...new Set(calls.flatMap(keysOf))].filter((key) => !unsettled.includes(key));
}

/** The first round of reading the keyspace: what each key holds. */
export const typeProbes = (calls: readonly Call[]): Call[] =>
  settledKeys(calls).map((key) => probe("TYPE", key));

/** The second round: the content and lifetime of a key, given the reference's answer to the first. */
export function contentProbes({ command: [, key = ""] }: Call, answer: Reply): Call[] {
  return [...(readers[stringOf(answer) ?? ""]?.(key) ?? []), probe("TTL", key)];
}
