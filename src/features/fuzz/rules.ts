import {
  each,
  expect,
  fields,
  inAnyOrder,
  itemAt,
  pairsInAnyOrder,
  positive,
  type Reading,
  same,
  sameShape,
  sameType,
} from "../../language/print/expectation.js";
import type { Expectation } from "../../language/values/shape.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { CommandSpec } from "./catalogue.js";
import { type Call, call, hasWord } from "./conversation.js";
import { farFutureSeconds } from "./dictionaries.js";
import { isUndefinedRange } from "./lex-ranges.js";

export type Leftover = "connection" | "scripts" | "functions";

/** What COMMAND DOCS does not say about a command. Most commands need no rule. */
export interface Rule {
  /** Why it is never sent. */
  leftOut?: string;
  /** How to read its reply where Redis leaves something open. By default, `same`. */
  reading?: (command: Command, earlier: readonly Call[]) => Reading;
  /** Whether right servers may hold different data after it. Such a call can only end a conversation. */
  unsettles?: (command: Command) => boolean;
  /** Whether Redis leaves its effect open after these calls. It is then not sent. */
  isUndefined?: (call: Call, earlier: readonly Call[]) => boolean;
  /** A write that saves this blocking command from waiting. */
  feed?: (key: Bytes) => Call;
  /** What it changes that FLUSHALL does not undo. */
  leaves?: Leftover;
  /** It undoes a conversation's work or costs a new connection, so most conversations do without it. */
  rare?: boolean;
  /** It looks at every key, so it needs a server that can be flushed. */
  global?: boolean;
}

const int64Max = 2n ** 63n - 1n;
const always = (): boolean => true;

/** Time left. A lifetime loses a few seconds in a run; the time to a fixed date shrinks for as long as a stage is kept. */
const timeLeft = (perSecond: bigint): Reading =>
  positive((left) =>
    left > 10_000_000n * perSecond
      ? [1n, left + 10n * perSecond]
      : [left - 10n * perSecond, left + 10n * perSecond],
  );

/** A date is exact if it was given as one. If it came from a lifetime, it moves with the clock. */
const date = (perSecond: bigint): Reading =>
  positive((value) => (value >= BigInt(farFutureSeconds) * perSecond ? [value, value] : [1n, int64Max]));

/** A server may cut its keys into pages as it likes, so only a first page that is also the last is known. */
const page: Reading = (reply) => {
  const [cursor] = reply.type === "array" ? reply.items : [];
  if (cursor?.type !== "bulk") return same(reply);
  const pageAt = (pattern: string): Expectation =>
    expect("array", [expect("matches", pattern), expect("any", "array")]);
  if (cursor.value !== "0") return pageAt("^[0-9]+");
  return expect("oneOf", [itemAt(1, inAnyOrder)(reply), pageAt("^[1-9]")]);
};

/** Ties under BY come in any order, and so does a set that is not sorted at all. */
const sorted = (command: Command): Reading => (hasWord(command, "BY") ? sameLength : same);
const sameLength: Reading = (reply) =>
  reply.type === "array" && reply.items.length > 0
    ? expect("allOf", [expect("any", "array"), expect("length", expect("integer", `${reply.items.length}`))])
    : same(reply);

function nearby(command: Command): Reading {
  if (hasWord(command, "ANY")) return sameShape;
  return ["ASC", "DESC", "COUNT"].some((word) => hasWord(command, word)) ? same : inAnyOrder;
}

const pendingEntries = (timeAt: number): Reading => each(itemAt(timeAt, sameType));
const consumerInfo = fields({
  idle: sameType,
  inactive: sameType,
  "seen-time": sameType,
  "active-time": sameType,
  pending: pendingEntries(1),
});
const streamInfo = fields({
  "radix-tree-keys": sameType,
  "radix-tree-nodes": sameType,
  groups: each(fields({ pending: pendingEntries(2), consumers: each(consumerInfo) })),
});

const isApproximate = (command: Command): boolean => command.includes("~");
const hasClockId = (command: Command): boolean => command.includes("*");

/** An ID from the clock has as many digits as the reference's. */
const streamId: Reading = (reply) =>
  reply.type === "bulk" ? expect("matches", `^[0-9]{${reply.value.indexOf("-")}}-[0-9]+$`) : same(reply);

/** A key that was written with a date in the past counts until the server gets round to it. */
const keyCount = (_: Command, earlier: readonly Call[]): Reading =>
  earlier.some(({ command }) => hasWord(command, "EXAT") || hasWord(command, "PXAT")) ? sameType : same;

/** The one table of exceptions. Each entry names its commands, with commas between them. */
const table: Record<string, Rule> = {
  // Undefined order
  "SMEMBERS, SINTER, SUNION, SDIFF, HKEYS, HVALS": { reading: () => inAnyOrder },
  KEYS: { reading: () => inAnyOrder, global: true },
  HGETALL: { reading: () => pairsInAnyOrder },
  SCAN: { reading: () => page, global: true },
  "SSCAN, HSCAN, ZSCAN": { reading: () => page },
  "SORT, SORT_RO": {
    reading: sorted,
    unsettles: (command) => hasWord(command, "BY") && hasWord(command, "STORE"),
  },
  "GEOSEARCH, GEOSEARCHSTORE, GEORADIUS, GEORADIUS_RO, GEORADIUSBYMEMBER, GEORADIUSBYMEMBER_RO": {
    reading: nearby,
    unsettles: (command) => hasWord(command, "ANY"),
  },

  // Ranges of members among different scores
  "ZRANGEBYLEX, ZREVRANGEBYLEX, ZLEXCOUNT, ZREMRANGEBYLEX, ZRANGE, ZRANGESTORE": {
    isUndefined: isUndefinedRange,
  },

  // Random picks and approximations
  "SRANDMEMBER, HRANDFIELD, ZRANDMEMBER": { reading: () => sameShape },
  RANDOMKEY: { reading: () => sameShape, global: true },
  SPOP: { reading: () => sameShape, unsettles: always },
  XTRIM: { reading: (command) => (isApproximate(command) ? sameType : same), unsettles: isApproximate },

  // Clocks
  TTL: { reading: () => timeLeft(1n) },
  PTTL: { reading: () => timeLeft(1000n) },
  HTTL: { reading: () => each(timeLeft(1n)) },
  HPTTL: { reading: () => each(timeLeft(1000n)) },
  EXPIRETIME: { reading: () => date(1n) },
  PEXPIRETIME: { reading: () => date(1000n) },
  HEXPIRETIME: { reading: () => each(date(1n)) },
  HPEXPIRETIME: { reading: () => each(date(1000n)) },
  TIME: { reading: () => sameShape },
  DBSIZE: { reading: keyCount, global: true },
  XADD: {
    reading: (command) => (hasClockId(command) ? streamId : same),
    unsettles: (command) => hasClockId(command) || isApproximate(command),
  },

  XPENDING: { reading: (command) => (command.length > 3 ? pendingEntries(2) : same) },
  "XCLAIM, XAUTOCLAIM": {},
  "XINFO CONSUMERS": { reading: () => each(consumerInfo) },
  "XINFO STREAM": { reading: () => streamInfo },
  XREADGROUP: { reading: (command) => (hasWord(command, "CLAIM") ? sameType : same) },

  // Blocking
  "BLPOP, BRPOP, BLMOVE, BRPOPLPUSH, BLMPOP": { feed: (key) => call("RPUSH", key, "a") },
  "BZPOPMIN, BZPOPMAX, BZMPOP": { feed: (key) => call("ZADD", key, "1", "a") },

  // State beside the keyspace
  "SELECT, CLIENT SETNAME": { leaves: "connection", rare: true },
  "EVAL, EVAL_RO, EVALSHA, EVALSHA_RO, SCRIPT LOAD, SCRIPT EXISTS": { leaves: "scripts" },
  "FUNCTION LOAD, FUNCTION DELETE, FCALL, FCALL_RO": { leaves: "functions" },

  // From groups that are otherwise left out
  "FLUSHALL, FLUSHDB, SWAPDB": { rare: true },
  "PING, ECHO, CLIENT GETNAME, PUBLISH, SPUBLISH, SCRIPT FLUSH, FUNCTION FLUSH": {},

  MIGRATE: { leftOut: "it connects to another server" },
  "WAIT, WAITAOF": { leftOut: "it waits for replicas" },
  "DUMP, RESTORE, ARINFO, OBJECT ENCODING, OBJECT FREQ, OBJECT IDLETIME, OBJECT REFCOUNT": {
    leftOut: "it is about how a server stores values",
  },
};

const rules = new Map(
  Object.entries(table).flatMap(([names, rule]) => names.split(", ").map((name) => [name, rule] as const)),
);
const noRule: Rule = {};

export const ruleFor = (name: string): Rule => rules.get(name) ?? noRule;

export const unsettles = ({ name, command }: Call): boolean => ruleFor(name).unsettles?.(command) ?? false;

/** Of these groups, only the commands that the table names are sent. */
const closedGroups: Record<string, string> = {
  server: "it is about the server, not its data",
  cluster: "it is about the server, not its data",
  sentinel: "it is about the server, not its data",
  scripting: "it is about the server, not its data",
  connection: "it changes or describes the connection",
  pubsub: "it changes or describes the connection",
  module: "a module's commands do not say which replies are random",
};

/** Why a command is never sent, if it is not. */
export function whyLeftOut({ name, group, traits }: CommandSpec): string | undefined {
  if (traits.has("admin") || traits.has("syscmd")) return "it administers the server";
  if (rules.has(name)) return ruleFor(name).leftOut;
  if (name.endsWith(" HELP")) return "its reply is prose";
  if ([...traits].some((trait) => trait.startsWith("nondeterministic_output"))) return "its reply varies";
  return closedGroups[group];
}
