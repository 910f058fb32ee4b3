import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Reply, stringOf } from "../../protocol/resp/reply.js";
import { type Call, call, fromTemplate, keysOf } from "./conversation.js";
import { unsettles } from "./rules.js";

/** By type: what reads the content, and then what reads the rest. Servers keep a size apart from the members. */
const readers: Record<string, { content: string[]; details: string[] }> = {
  string: { content: ["GET @"], details: ["STRLEN @"] },
  // The bytes of a HyperLogLog differ between correct servers.
  hll: { content: ["PFCOUNT @"], details: [] },
  list: { content: ["LRANGE @ 0 -1"], details: ["LLEN @"] },
  set: { content: ["SMEMBERS @"], details: ["SCARD @"] },
  hash: { content: ["HGETALL @"], details: ["HLEN @", "HTTL @ FIELDS 6 a b c d 1 10"] },
  zset: { content: ["ZRANGE @ 0 -1 WITHSCORES"], details: ["ZCARD @"] },
  stream: {
    content: ["XRANGE @ - +", "XPENDING @ g"],
    details: [
      ...["XLEN @", "XINFO.STREAM @", "XINFO.GROUPS @"],
      ...["g", "h"].flatMap((group) => [`XINFO.CONSUMERS @ ${group}`, `XPENDING @ ${group} - + 1000`]),
    ],
  },
  array: { content: [], details: ["ARSCAN @ 0 18446744073709551614", "ARNEXT @"] },
};

const detailReaders = new Set(
  Object.values(readers).flatMap(({ details }) => details.map((template) => fromTemplate(template, "").name)),
);

/** Whether keys can be read back without this command, should it prove to be wrong itself. */
export const readsDetails = (name: string): boolean => detailReaders.has(name);

/** The keys that the calls name and on which right servers must agree afterwards. */
function settledKeys(calls: readonly Call[]): Bytes[] {
  const last = calls.at(-1);
  const unsettled = last && unsettles(last) ? keysOf(last) : [];
  return [...new Set(calls.flatMap(keysOf))].filter((key) => !unsettled.includes(key));
}

/** The first round of reading the keyspace: what each key holds. */
export const typeProbes = (calls: readonly Call[]): Call[] =>
  settledKeys(calls).map((key) => ({ ...call("TYPE", key), probe: true }));

/** The second round: the content and lifetime of a key, given the reference's answer to the first. */
export function contentProbes({ command: [, key = ""] }: Call, answer: Reply): Call[] {
  const type = stringOf(answer) ?? "";
  const { content = [], details = [] } = readers[type === "string" && /^hll/i.test(key) ? "hll" : type] ?? {};
  return [...content, "TTL @", ...details].map((template) => ({
    ...fromTemplate(template, key),
    probe: true,
  }));
}
