/** Reads all that a client can know of keys, into a form that does not depend on how a server stores them. */

import {
  asList,
  asText,
  flatten,
  parseNumber,
  type Value,
  valueOfReply,
} from "../../language/values/value.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatWire, pairsOf } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";
import { type Ask, allEnded, askerOn, unrecorded } from "./ask.js";
import { nameOf, requireNothingStray } from "./exchange.js";
import { collect } from "./scan.js";

/**
 * A hash's item is a field, its value and, if it has one, its expiry time. A stream's entries are followed by facts,
 * each of which begins with its name, as in `["lag", "2", "of the group", "g"]`.
 */
export type KeyState = [key: Bytes, type: Bytes, expiresAtMs: Bytes, content: Value[]];

export interface ReadKeysOptions {
  /** Adds when a stream's entries were delivered and its consumers seen, which no two plays have alike. */
  streamTimes?: boolean;
}

interface Source extends ReadKeysOptions {
  ask: Ask;
  read(...command: Command): Promise<Value>;
  /** For what a server may lack. Empty if it refuses. */
  readIfKnown(command: Command): Promise<Value[]>;
}

const keyLimit = 10_000;
const pendingLimit = "100000";
const lastArrayIndex = "18446744073709551614";
const [noExpiry, gone] = ["-1", "-2"];

/** The rest of XINFO STREAM repeats the entries, or tells of Redis's radix tree and statistics. */
const streamFacts = [
  "length",
  "last-generated-id",
  "max-deleted-entry-id",
  "entries-added",
  "recorded-first-entry-id",
  "idmp-duration",
  "idmp-maxsize",
  "pids-tracked",
  "iids-tracked",
];
const groupFacts = ["last-delivered-id", "entries-read", "lag", "pending", "consumers"];

/** Two versions of Redis tell different facts of a stream. Only those that both tell are kept. */
export function withSharedFacts(
  one: KeyState,
  other: KeyState | undefined,
): [KeyState, KeyState | undefined] {
  if (one[1] !== "stream" || other?.[1] !== "stream") return [one, other];
  const tells = ([, , , content]: KeyState, fact: string): boolean => content.some(([name]) => name === fact);
  const unshared: Value[] = [...streamFacts, ...groupFacts].filter(
    (fact) => tells(one, fact) !== tells(other, fact),
  );
  const narrowed = ([key, type, expiry, content]: KeyState): KeyState => [
    key,
    type,
    expiry,
    content.filter(([name = ""]) => !unshared.includes(name)),
  ];
  return [narrowed(one), narrowed(other)];
}

const byFirst = ([a]: Bytes[], [b]: Bytes[]): number => ((a ?? "") < (b ?? "") ? -1 : 1);

const fieldOf = (map: Value, name: Bytes): Value | undefined =>
  pairsOf(asList(map)).find(([each]) => each === name)?.[1];

const listIn = (map: Value, name: Bytes): Value[] => asList(fieldOf(map, name) ?? []);

const byName = (maps: Value[]): [name: Bytes, map: Value][] =>
  maps
    .map((map): [Bytes, Value] => [asText(fieldOf(map, "name") ?? ""), map])
    .sort(([a], [b]) => (a < b ? -1 : 1));

const factsOf = (map: Value, names: string[], ...owner: Bytes[]): Value[] =>
  names.flatMap((name) => {
    const value = fieldOf(map, name);
    return value === undefined ? [] : [[name, value, ...owner]];
  });

async function readGroup(key: Bytes, name: Bytes, group: Value, source: Source): Promise<Value[]> {
  const [pending = [], consumers = []] = await allEnded([
    source.read("XPENDING", key, name, "-", "+", pendingLimit).then(asList),
    source.readIfKnown(["XINFO", "CONSUMERS", key, name]),
  ]);
  const owner = ["of the group", name];
  return [
    ["group", name],
    ...pending.flatMap((entry) => {
      const [id = "", consumer = "", _idleMs, deliveries = ""] = asList(entry);
      return [
        ["pending entry", id, "with", consumer, ...owner],
        ["deliveries", deliveries, "of", id, ...owner],
      ];
    }),
    ...byName(consumers).flatMap(([consumer, map]) => [
      ["consumer", consumer, ...owner],
      ["pending count", fieldOf(map, "pending") ?? "", "of", consumer, ...owner],
    ]),
    ...factsOf(group, groupFacts, ...owner),
  ];
}

/** Only XINFO STREAM FULL gives these as times, and not as ages. */
async function readStreamTimes(key: Bytes, { readIfKnown }: Source): Promise<Value[]> {
  const full = await readIfKnown(["XINFO", "STREAM", key, "FULL", "COUNT", "0"]);
  return byName(listIn(full, "groups")).flatMap(([name, group]) => [
    ...listIn(group, "pending").map((entry) => {
      const [id = "", _consumer, atMs = ""] = asList(entry);
      return ["delivery-time", atMs, "of", id, "of the group", name];
    }),
    ...byName(listIn(group, "consumers")).flatMap(([consumer, map]) =>
      factsOf(map, ["seen-time", "active-time"], "of", consumer, "of the group", name),
    ),
  ]);
}

async function readStream(key: Bytes, source: Source): Promise<Value[]> {
  const [entries = [], info = [], groups = []] = await allEnded([
    source.read("XRANGE", key, "-", "+").then(asList),
    source.readIfKnown(["XINFO", "STREAM", key]),
    source.readIfKnown(["XINFO", "GROUPS", key]),
  ]);
  const ofGroups = await allEnded([
    ...byName(groups).map(([name, group]) => readGroup(key, name, group, source)),
    ...(source.streamTimes && groups.length > 0 ? [readStreamTimes(key, source)] : []),
  ]);
  return [...entries, ...factsOf(info, streamFacts), ...ofGroups.flat()];
}

async function readHash(key: Bytes, { read, readIfKnown }: Source): Promise<Value[]> {
  const pairs = pairsOf(flatten(await read("HGETALL", key))).sort(byFirst);
  const fields = pairs.map(([field]) => field);
  const expiries = await readIfKnown(["HPEXPIRETIME", key, "FIELDS", `${fields.length}`, ...fields]);
  return pairs.flatMap((pair, index) => {
    const expiry = expiries[index] ?? noExpiry;
    return expiry === gone ? [] : [expiry === noExpiry ? pair : [...pair, expiry]];
  });
}

const readers = new Map<Bytes, (key: Bytes, source: Source) => Promise<Value[]>>([
  ["string", async (key, { read }) => [await read("GET", key)]],
  ["list", async (key, { read }) => asList(await read("LRANGE", key, "0", "-1"))],
  ["set", async (key, { read }) => flatten(await read("SMEMBERS", key)).sort()],
  ["hash", readHash],
  [
    "zset",
    // Redis versions write one score with different digits.
    async (key, { read }) =>
      pairsOf(flatten(await read("ZRANGE", key, "0", "-1", "WITHSCORES"))).map(([member, score]) => [
        member,
        Number.isNaN(parseNumber(score)) ? score : `${parseNumber(score)}`,
      ]),
  ],
  ["stream", readStream],
  [
    "array",
    async (key, { read }) => [
      ...asList(await read("ARSCAN", key, "0", lastArrayIndex)),
      ["next insert", await read("ARNEXT", key)],
    ],
  ],
  // Some servers do not keep these as strings.
  ["bitmap", async (key, { read }) => [await read("GET", key)]],
  ["hyperloglog", async (key, { read }) => [await read("PFCOUNT", key)]],
  ["ReJSON-RL", async (key, { read }) => [await read("JSON.GET", key)]],
]);

function sourceOf(ask: Ask, options: ReadKeysOptions): Source {
  return {
    ...options,
    ask,
    async read(...command) {
      const reply = await ask(command);
      if (reply.type !== "error") return valueOfReply(reply);
      const message = `${nameOf(command)} returned -${formatWire(reply.value.slice(0, 200))}`;
      throw new Fault({ kind: "mismatch", message }, { command, received: reply });
    },
    async readIfKnown(command) {
      const reply = await ask(command);
      return "items" in reply ? reply.items.map(valueOfReply) : [];
    },
  };
}

/** Without PEXPIRETIME, as in Redis 6.2, the time is known only roughly. It then begins with `~`. */
async function readExpiry(key: Bytes, { ask, read }: Source): Promise<Bytes> {
  const exact = await ask(["PEXPIRETIME", key]);
  if (exact.type !== "error") return asText(valueOfReply(exact));
  const leftMs = asText(await read("PTTL", key));
  // A greater number could be rounded to more than RESTORE takes.
  return Number(leftMs) < 0 ? leftMs : `~${Math.min(Date.now() + Number(leftMs), Number.MAX_SAFE_INTEGER)}`;
}

async function readKey(key: Bytes, source: Source): Promise<KeyState[]> {
  const type = asText(await source.read("TYPE", key));
  const reading = readers.get(type)?.(key, source) ?? Promise.resolve([]);
  await reading.catch(() => {});
  // This comes last, to show if the key expired while it was being read.
  const expiry = await readExpiry(key, source);
  return type === "none" || expiry === gone ? [] : [[key, type, expiry, await reading]];
}

/** Those of the keys that exist, in the order given. */
export async function readKeyStates(
  keys: Bytes[],
  ask: Ask,
  options: ReadKeysOptions = {},
): Promise<KeyState[]> {
  const source = sourceOf(ask, options);
  return (await allEnded(keys.map((key) => readKey(key, source)))).flat();
}

/** Every key of the connection's database, in the order of their bytes. */
export async function readKeys(peer: Peer, session: Session): Promise<KeyState[]> {
  requireNothingStray(peer);
  const keys = await collect(["SCAN", "0", "COUNT", "1000"], unrecorded(peer, session), session);
  if (keys.length > keyLimit)
    throw new Fault({ kind: "limit", message: `SCAN found more than the limit of ${keyLimit} keys.` });
  return readKeyStates(keys.sort(), askerOn(peer, session));
}
