import { hasClockId, hasReading, hasWord, isApproximate } from "../../language/print/readings.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Command } from "../../protocol/resp/reply.js";
import type { CommandSpec } from "./catalogue.js";
import { type Call, call } from "./conversation.js";
import { readOnlyLibrary, usualScript } from "./dictionaries.js";
import { isUndefinedRange } from "./lex-ranges.js";

export type Leftover = "connection" | "scripts" | "functions";

/** What COMMAND DOCS does not say about a command. Most commands need no rule. For replies, see `readingFor`. */
export interface Rule {
  /** Why it is never sent. */
  leftOut?: string;
  /** Whether right servers may hold different data after it. Such a call can only end a conversation. */
  unsettles?: (command: Command) => boolean;
  /** Whether Redis's own replica and log may hold other data after it. A replay does not send such a call. */
  splitsCopies?: (command: Command) => boolean;
  /** Whether its effect is undefined after the `earlier` calls. If so, it is not sent. */
  isUndefined?: (call: Call, earlier: readonly Call[]) => boolean;
  /** A write to send first, so that this blocking command does not wait. */
  feed?: (key: Bytes) => Call;
  /** A call without which the reference would refuse it. */
  needs?: Call;
  /** What it changes that FLUSHALL does not undo. */
  leaves?: Leftover;
  /** It undoes a conversation's work or costs a new connection, so most conversations do without it. */
  rare?: boolean;
  /** It looks at every key, so it needs a server that can be flushed. */
  global?: boolean;
  /** Its work grows with the square of a value's length. */
  quadratic?: boolean;
  /** It may count a key that has expired, until the server gets round to that. */
  countsExpired?: boolean;
}

/** The one table of exceptions. Each entry names its commands, with commas between them. */
const table: Record<string, Rule> = {
  // Calls that leave different data on different servers
  "SORT, SORT_RO": {
    unsettles: (command) => hasWord(command, "BY") && hasWord(command, "STORE"),
    splitsCopies: (command) => ["BY", "ALPHA", "STORE"].every((word) => hasWord(command, word)),
  },
  "GEOSEARCH, GEOSEARCHSTORE, GEORADIUS, GEORADIUS_RO, GEORADIUSBYMEMBER, GEORADIUSBYMEMBER_RO": {
    unsettles: (command) => hasWord(command, "ANY"),
  },
  SPOP: { unsettles: () => true },
  XTRIM: { unsettles: isApproximate },
  XADD: { unsettles: (command) => hasClockId(command) || isApproximate(command) },

  // Ranges of members among different scores
  "ZRANGEBYLEX, ZREVRANGEBYLEX, ZLEXCOUNT, ZREMRANGEBYLEX, ZRANGE, ZRANGESTORE": {
    isUndefined: isUndefinedRange,
  },

  "KEYS, SCAN, RANDOMKEY": { global: true },
  DBSIZE: { global: true, countsExpired: true },
  LCS: { quadratic: true },

  // Redis marks their replies as varying, but they can be compared
  "XCLAIM, XAUTOCLAIM": {},

  // Blocking
  "BLPOP, BRPOP, BLMOVE, BRPOPLPUSH, BLMPOP": { feed: (key) => call("RPUSH", key, "a") },
  "BZPOPMIN, BZPOPMAX, BZMPOP": { feed: (key) => call("ZADD", key, "1", "a") },

  // State beside the keyspace
  "SELECT, CLIENT SETNAME": { leaves: "connection", rare: true },
  "EVAL, EVAL_RO, SCRIPT LOAD, SCRIPT EXISTS": { leaves: "scripts" },
  "EVALSHA, EVALSHA_RO": { leaves: "scripts", needs: call("SCRIPT LOAD", usualScript) },
  "FUNCTION LOAD": { leaves: "functions" },
  "FUNCTION DELETE, FCALL, FCALL_RO": { leaves: "functions", needs: call("FUNCTION LOAD", readOnlyLibrary) },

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

export const splitsCopies = ({ name, command }: Call): boolean =>
  ruleFor(name).splitsCopies?.(command) ?? false;

/** Of these groups, only the commands that have a rule or a reading are sent. */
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
  if (rules.has(name) || hasReading(name)) return ruleFor(name).leftOut;
  if (name.endsWith(" HELP")) return "its reply is prose";
  if ([...traits].some((trait) => trait.startsWith("nondeterministic_output"))) return "its reply varies";
  return closedGroups[group];
}
