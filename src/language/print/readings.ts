/** How to read the replies in which Redis leaves something open: an order, a random pick or a time. */
import type { Command } from "../../protocol/resp/reply.js";
import type { Expectation } from "../values/shape.js";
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
} from "./expectation.js";

/** The year 2100. An expiry time from then on was given as a date, and did not come from a lifetime. */
export const farFutureSeconds = 4_102_444_800;
const int64Max = 2n ** 63n - 1n;

export const hasWord = (command: Command, word: string): boolean =>
  command.some((given) => given.length === word.length && given.toUpperCase() === word);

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

export const isApproximate = (command: Command): boolean => command.includes("~");
export const hasClockId = (command: Command): boolean => command.includes("*");

/** An ID from the clock has as many digits as the reference's. */
const streamId: Reading = (reply) =>
  reply.type === "bulk" ? expect("matches", `^[0-9]{${reply.value.indexOf("-")}}-[0-9]+$`) : same(reply);

/** A key that was written with a date in the past counts until the server gets round to it. */
const keyCount = (_: Command, earlier: readonly Command[]): Reading =>
  earlier.some((command) => hasWord(command, "EXAT") || hasWord(command, "PXAT")) ? sameType : same;

/** Each entry names its commands, with commas between them. */
const table: Record<string, (command: Command, earlier: readonly Command[]) => Reading> = {
  // Undefined order
  "SMEMBERS, SINTER, SUNION, SDIFF, HKEYS, HVALS, KEYS": () => inAnyOrder,
  HGETALL: () => pairsInAnyOrder,
  "SCAN, SSCAN, HSCAN, ZSCAN": () => page,
  "SORT, SORT_RO": sorted,
  "GEOSEARCH, GEOSEARCHSTORE, GEORADIUS, GEORADIUS_RO, GEORADIUSBYMEMBER, GEORADIUSBYMEMBER_RO": nearby,

  // Random picks and approximations
  "SRANDMEMBER, HRANDFIELD, ZRANDMEMBER, RANDOMKEY, SPOP": () => sameShape,
  XTRIM: (command) => (isApproximate(command) ? sameType : same),

  // Clocks
  TTL: () => timeLeft(1n),
  PTTL: () => timeLeft(1000n),
  HTTL: () => each(timeLeft(1n)),
  HPTTL: () => each(timeLeft(1000n)),
  EXPIRETIME: () => date(1n),
  PEXPIRETIME: () => date(1000n),
  HEXPIRETIME: () => each(date(1n)),
  HPEXPIRETIME: () => each(date(1000n)),
  TIME: () => sameShape,
  DBSIZE: keyCount,
  XADD: (command) => (hasClockId(command) ? streamId : same),
  XPENDING: (command) => (command.length > 3 ? pendingEntries(2) : same),
  "XINFO CONSUMERS": () => each(consumerInfo),
  "XINFO STREAM": () => streamInfo,
  XREADGROUP: (command) => (hasWord(command, "CLAIM") ? sameType : same),
};

const readings = new Map(
  Object.entries(table).flatMap(([names, choose]) =>
    names.split(", ").map((name) => [name, choose] as const),
  ),
);

/** `name` is in upper case, with its subcommand: `XINFO STREAM`. */
export const hasReading = (name: string): boolean => readings.has(name);

/** How to read the reply to a command that was sent after the `earlier` ones. */
export function readingFor(command: Command, earlier: readonly Command[] = []): Reading {
  const [name = "", subcommand = ""] = command.slice(0, 2).map((word) => word.toUpperCase());
  return (readings.get(`${name} ${subcommand}`) ?? readings.get(name))?.(command, earlier) ?? same;
}
