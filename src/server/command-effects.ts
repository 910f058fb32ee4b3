/** What a command can do to a server beyond the keys that it names. */
import type { Command } from "../protocol/resp/reply.js";
import type { Store } from "./inventory.js";

/** A command's first three words as a server compares them. Thousands of others may follow in `command`. */
export type Words = readonly string[] & { readonly command: Command };

/** Longer than any keyword or setting. */
const wordLimit = 48;

const beforeNul = (word: string): string => (word.includes("\0") ? word.slice(0, word.indexOf("\0")) : word);

/** In one letter case, and up to a NUL. */
const compared = (word: string): string => beforeNul(word.slice(0, wordLimit)).toUpperCase();

export const upperCased = (command: Command): Words =>
  Object.assign(command.slice(0, 3).map(compared), { command });

type Test = (words: Words) => boolean;

/** Whether the command is one of these, each a name or a name with a subcommand. */
function oneOf(list: string): Test {
  const names = new Set(list.split(", "));
  return ([name = "", subcommand]) => names.has(name) || names.has(`${name} ${subcommand}`);
}

const either =
  (...tests: Test[]): Test =>
  (words) =>
    tests.some((test) => test(words));

function withOption(list: string, option: RegExp, from: number): Test {
  const isListed = oneOf(list);
  return (words) => isListed(words) && words.command.slice(from).some((word) => option.test(compared(word)));
}

const setsOne = (setting: RegExp): Test => withOption("CONFIG SET", setting, 2);

const logsIn = either(oneOf("AUTH"), withOption("HELLO", /^AUTH$/, 2));

/** Adding to a log counts too, since it pushes old entries out. So does adding a script or function: only a flush undoes that. */
const erasers: Record<Store, Test> = {
  keys: oneOf("FLUSHALL, FLUSHDB"),
  functions: oneOf("FUNCTION FLUSH, FUNCTION DELETE, FUNCTION LOAD, FUNCTION RESTORE"),
  scripts: oneOf("SCRIPT FLUSH, SCRIPT LOAD, EVAL, EVAL_RO"),
  "slow log": either(oneOf("SLOWLOG RESET, COMMANDLOG RESET"), setsOne(/^(SLOWLOG|COMMANDLOG)-/)),
  "ACL log": either(withOption("ACL LOG", /^RESET$/, 2), oneOf("ACL SETUSER"), logsIn, setsOne(/^ACLLOG-/)),
  "latency log": either(oneOf("LATENCY RESET"), setsOne(/^LATENCY-MONITOR-/)),
  statistics: oneOf("CONFIG RESETSTAT"),
};

export const erases = (words: Words, store: Store): boolean => erasers[store](words);

export const storesErasedBy = (words: Words): Store[] =>
  (Object.keys(erasers) as Store[]).filter((store) => erases(words, store));

export const rewritesSettingsFile = oneOf("CONFIG REWRITE, ACL SAVE");

const onlyReadsCluster =
  /^(INFO|NODES|SLOTS|SHARDS|MYID|MYSHARDID|KEYSLOT|LINKS|REPLICAS|SLAVES|HELP|(COUNT|GET)KEYSINSLOT)$/;

/** No later command takes these back. */
export const isIrreversible = either(
  rewritesSettingsFile,
  oneOf(
    "ACL LOAD, CLIENT PAUSE, REPLICAOF, SLAVEOF, FAILOVER, SYNC, PSYNC, SHUTDOWN, BGSAVE, BGREWRITEAOF, DEBUG, MODULE",
  ),
  // Putting the old value back would not put back all that these change.
  setsOne(/^(REQUIREPASS|APPENDONLY|PORT|BIND|DIR|DBFILENAME)$/),
  ([name, subcommand, filter]) => name === "CLIENT" && subcommand === "KILL" && filter !== "ID",
);

export const changesCluster: Test = ([name, subcommand]) =>
  name === "CLUSTER" && subcommand !== undefined && !onlyReadsCluster.test(subcommand);

/** Whether it can change anything but the selected database. A script can select another, so every script counts. */
export const reachesBeyondDatabase = either(
  oneOf(
    "SELECT, RESET, MOVE, SWAPDB, MIGRATE, FLUSHALL, SAVE, CONFIG SET, ACL DELUSER, CLIENT KILL, CLIENT UNPAUSE",
  ),
  oneOf("EVALSHA, FCALL, SCRIPT KILL, FUNCTION KILL"),
  withOption("COPY", /^DB$/, 3),
  (words) => storesErasedBy(words).some((store) => store !== "keys"),
);

/** A case that asks this expects to be in database 0 of an otherwise empty server. */
export const showsOtherDatabases = either(
  oneOf("CLIENT INFO, CLIENT LIST, MONITOR, FUNCTION LIST, FUNCTION DUMP, FUNCTION STATS, MEMORY STATS"),
  withOption("INFO", /^(KEYSPACE|ALL|EVERYTHING|DEFAULT)$/, 1),
);

/** A case that sends this expects to be the default user, with no password. */
export const assumesNoLogin = either(logsIn, oneOf("RESET, ACL, CLIENT INFO, CLIENT LIST"));

export const onlyGreets = oneOf("PING, ECHO");

export const changesSettings = either(isIrreversible, oneOf("CONFIG SET, ACL SETUSER, ACL DELUSER"));

/** A case that sends this expects the answer of a server that is not part of a cluster. */
export const assumesNoCluster = either(
  oneOf("CLUSTER, READONLY, READWRITE, ASKING, SELECT, MOVE, SWAPDB, INFO CLUSTER"),
  withOption("COPY", /^DB$/, 3),
);

/** Whether it names no key, and reads or changes the state of the node that gets it. */
export const isAboutOneNode = either(
  oneOf(
    "DBSIZE, KEYS, SCAN, RANDOMKEY, FLUSHALL, FLUSHDB, INFO, CONFIG, CLIENT, ACL, AUTH, RESET, MONITOR, QUIT",
  ),
  oneOf(
    "SUBSCRIBE, PSUBSCRIBE, SSUBSCRIBE, PUBSUB, SCRIPT, FUNCTION, EVALSHA, EVALSHA_RO, SLOWLOG, LATENCY, WAIT",
  ),
);
