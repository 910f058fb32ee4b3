/** Which commands write, and where their keys stand. A test holds this to what the reference says of them. */
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Command } from "../../protocol/resp/reply.js";

export type CommandUse =
  /** It may change data. So may any command that is not known here. */
  | "write"
  /** It reads its first argument, which may make that key expire. */
  | "read"
  /** It changes what later commands do. */
  | "context"
  /** It has no bearing on data, or would disturb the servers. */
  | "none";

/** The positions of a command's keys. Nothing if it can reach other data too. */
type KeyFinder = (command: Command) => number[] | undefined;

const namesIn = (text: string): string[] => text.trim().split(/\s+/);

const upper = (word: Bytes = ""): string => word.slice(0, 40).toUpperCase();

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);

/** The keys that follow their count. */
const counted = (command: Command, at: number, step = 1): number[] =>
  range(0, Math.min(Number(command[at]) || 0, command.length)).map((index) => at + 1 + index * step);

const after = (command: Command, keyword: RegExp, from: number): number[] =>
  range(from, command.length).flatMap((at) => (keyword.test(upper(command[at])) ? at + 1 : []));

function streamKeys(command: Command): number[] {
  const [first = command.length] = after(command, /^STREAMS$/, 4);
  return range(first, first + Math.floor((command.length - first) / 2));
}

/** Each call's command, unless that is unpacked from the script's arguments, and whether one of those is its key. */
function callsIn(source: Bytes): { name?: string; hasGivenKey: boolean }[] | undefined {
  const call = /\bp?call\s*\(\s*(?:unpack\(|['"]([\w.-]+)['"]\s*(,\s*\w+\[\d+\]\s*[,)])?)/g;
  const calls = [...source.matchAll(call)].map(([, name, key]) => ({ name, hasGivenKey: key !== undefined }));
  return calls.length === (source.match(/\.p?call\b/g)?.length ?? 0) ? calls : undefined;
}

const mayWrite = (source: Bytes = ""): boolean =>
  callsIn(source)?.some(({ name }) => !name || useOf([name, "?"]) === "write") ?? true;

const staysWithinKeys = (source: Bytes = ""): boolean =>
  callsIn(source)?.every(
    ({ name, hasGivenKey }) =>
      !name || (keysOf([name]) ? hasGivenKey || useOf([name]) === "read" : useOf([name]) === "none"),
  ) ?? false;

/** A script may be handed a whole command, as its keys or as its arguments. */
function scriptKeys(command: Command): number[] | undefined {
  const declared = counted(command, 2);
  const isWrapper = command[1]?.includes("unpack(KEYS)");
  const start = isWrapper ? 3 : 3 + declared.length;
  const inner = command.slice(start);
  if (!isWrapper && !isKnown(inner[0])) return declared;
  const keys = useOf(inner) === "none" ? [] : keysOf(inner);
  return keys && [...(isWrapper ? [] : declared), ...keys.map((at) => at + start)];
}

const libraryName = /^(#!\w+ +name=)/;
const functionName = /(register_function\s*\(\s*['"]|function_name\s*=\s*['"])/g;

/** The names of libraries and functions are kept apart as keys are. */
function libraryKeys(command: Command): number[] | undefined {
  if (upper(command[1]) === "DELETE") return [2];
  const source = command.at(-1) ?? "";
  const hasPlainNames = source.match(functionName)?.length === source.match(/register_function/g)?.length;
  return upper(command[1]) === "LOAD" && hasPlainNames && staysWithinKeys(source) ? [] : undefined;
}

const oneKeyWrites = new Set(
  namesIn(`APPEND ARDEL ARDELRANGE ARINSERT ARMSET ARRING ARSEEK ARSET BITFIELD DECR DECRBY DELEX DELIFEQ EXPIRE EXPIREAT
    GEOADD GETDEL GETEX GETSET HDEL HEXPIRE HEXPIREAT HGETDEL HGETEX HINCRBY HINCRBYFLOAT HMSET HPERSIST HPEXPIRE
    HPEXPIREAT HSET HSETEX HSETNX INCR INCRBY INCRBYFLOAT INCREX LINSERT LPOP LPUSH LPUSHX LREM LSET LTRIM MOVE PERSIST
    PEXPIRE PEXPIREAT PFADD PSETEX RESTORE RESTORE-ASKING RPOP RPUSH RPUSHX SADD SET SETBIT SETEX SETNX SETRANGE SPOP
    SREM XACK XACKDEL XADD XAUTOCLAIM XCFGSET XCLAIM XDEL XDELEX XIDMPRECORD XNACK XSETID XTRIM ZADD ZINCRBY ZPOPMAX
    ZPOPMIN ZREM ZREMRANGEBYLEX ZREMRANGEBYRANK ZREMRANGEBYSCORE`),
);

const keyFinders = new Map(
  Object.entries<KeyFinder>({
    // PFCOUNT keeps its result in the value.
    "DEL UNLINK PFCOUNT PFMERGE SDIFFSTORE SINTERSTORE SUNIONSTORE WATCH": ({ length }) => range(1, length),
    "BLMOVE BRPOPLPUSH COPY GEOSEARCHSTORE LMOVE RENAME RENAMENX RPOPLPUSH SMOVE ZRANGESTORE": () => [1, 2],
    "BLPOP BRPOP BZPOPMAX BZPOPMIN": ({ length }) => range(1, length - 1),
    "MSET MSETNX": ({ length }) => range(1, length).filter((at) => at % 2 === 1),
    MSETEX: (command) => counted(command, 1, 2),
    "LMPOP ZMPOP": (command) => counted(command, 1),
    "BLMPOP BZMPOP": (command) => counted(command, 2),
    "ZDIFFSTORE ZINTERSTORE ZUNIONSTORE": (command) => [1, ...counted(command, 2)],
    BITOP: ({ length }) => range(2, length),
    XGROUP: () => [2],
    XREADGROUP: streamKeys,
    "GEORADIUS GEORADIUSBYMEMBER": (command) => [1, ...after(command, /^STORE(DIST)?$/, 5)],
    // A pattern names keys too.
    SORT: (command) => [1, ...after(command, /^(STORE|BY|GET)$/, 2).filter((at) => command[at] !== "#")],
    MIGRATE: (command) => (command[3] ? [3] : range(after(command, /^KEYS$/, 6)[0] ?? 0, command.length)),
    EVAL: (command) => (staysWithinKeys(command[1]) ? scriptKeys(command) : undefined),
    EVALSHA: scriptKeys,
    FCALL: (command) => scriptKeys(command)?.concat(1),
    FUNCTION: libraryKeys,
    SCRIPT: ([, , script]) => (staysWithinKeys(script) ? [] : undefined),
    "MULTI EXEC DISCARD UNWATCH SELECT CONFIG": () => [],
  }).flatMap(([names, finder]) => namesIn(names).map((name) => [name, finder] as const)),
);

const reads = new Set(
  namesIn(`ARCOUNT ARGET ARGETRANGE ARGREP ARINFO ARLASTITEMS ARLEN ARMGET ARNEXT AROP ARSCAN BITCOUNT BITFIELD_RO BITPOS
    DIGEST DUMP EXISTS EXPIRETIME GEODIST GEOHASH GEOPOS GEORADIUSBYMEMBER_RO GEORADIUS_RO GEOSEARCH GET GETBIT GETRANGE
    HEXISTS HEXPIRETIME HGET HGETALL HKEYS HLEN HMGET HPEXPIRETIME HPTTL HRANDFIELD HSCAN HSTRLEN HTTL HVALS LCS LINDEX
    LLEN LPOS LRANGE MGET PEXPIRETIME PTTL SCARD SDIFF SINTER SISMEMBER SMEMBERS SMISMEMBER SORT_RO SRANDMEMBER SSCAN
    STRLEN SUBSTR SUNION TOUCH TTL TYPE XLEN XPENDING XRANGE XREVRANGE ZCARD ZCOUNT ZLEXCOUNT ZMSCORE ZRANDMEMBER ZRANGE
    ZRANGEBYLEX ZRANGEBYSCORE ZRANK ZREVRANGE ZREVRANGEBYLEX ZREVRANGEBYSCORE ZREVRANK ZSCAN ZSCORE`),
);

const others = new Set(
  namesIn(`ACL ASKING AUTH BGREWRITEAOF BGSAVE CLIENT CLUSTER COMMAND COMMANDLOG DBSIZE DEBUG ECHO EVALSHA_RO EVAL_RO
    FAILOVER FCALL_RO HELLO HOTKEYS INFO KEYS LASTSAVE LATENCY LOLWUT MEMORY MODULE MONITOR OBJECT PFSELFTEST PING
    PSUBSCRIBE PSYNC PUBLISH PUBSUB PUNSUBSCRIBE QUIT RANDOMKEY READONLY READWRITE REPLCONF REPLICAOF RESET ROLE SAVE
    SCAN SHUTDOWN SINTERCARD SLAVEOF SLOWLOG SPUBLISH SSUBSCRIBE SUBSCRIBE SUNSUBSCRIBE SYNC TIME UNSUBSCRIBE WAIT WAITAOF
    XINFO XREAD ZDIFF ZINTER ZINTERCARD ZUNION`),
);

const isKnown = (name: Bytes = ""): boolean =>
  [oneKeyWrites, keyFinders, reads, others].some((names) => names.has(upper(name))) ||
  /^(FLUSH(ALL|DB)|SWAPDB)$/i.test(name);

/** These choose how a value is stored, and so which code saves it. */
const encodingSetting = /^(hash|list|set|zset|stream)-(max|node-max|compress)-/i;

export function useOf(command: Command): CommandUse {
  const [name, second] = [upper(command[0]), upper(command[1])];
  if (reads.has(name)) return "read";
  if (others.has(name)) return "none";
  if (/^(MULTI|EXEC|DISCARD|WATCH|UNWATCH|SELECT)$/.test(name)) return "context";
  if (name === "CONFIG")
    return second === "SET" && encodingSetting.test(command[2] ?? "") ? "context" : "none";
  if (name === "SCRIPT") return second === "LOAD" ? "context" : "none";
  if (name === "FUNCTION") return /^(LOAD|DELETE|FLUSH|RESTORE)$/.test(second) ? "write" : "none";
  if (name === "XGROUP" && second === "HELP") return "none";
  return name !== "EVAL" || mayWrite(command[1]) ? "write" : "none";
}

/** The positions of a command's keys. Nothing if it can reach other data too, as FLUSHALL can. */
export function keysOf(command: Command): number[] | undefined {
  const name = upper(command[0]);
  return oneKeyWrites.has(name) || reads.has(name) ? [1] : keyFinders.get(name)?.(command);
}

/** The command as it is sent by a conversation whose keys all begin with `prefix`. */
export function withPrefix(command: Command, prefix: Bytes): Command {
  if (upper(command[0]) === "FUNCTION" && upper(command[1]) === "LOAD") {
    const renamed = (head: string): string => head + prefix;
    return command.map((word) => word.replace(libraryName, renamed).replace(functionName, renamed));
  }
  const keys = new Set(keysOf(command));
  return command.map((word, at) => (keys.has(at) ? prefix + word : word));
}

export const runsScript = ([name]: Command): boolean => /^(EVAL|EVALSHA|FCALL)$/i.test(name ?? "");

/** The script that these end would hold up a server for good. */
export const endsScript = ([name, second]: Command): boolean =>
  /^(SCRIPT|FUNCTION) KILL$/.test(`${upper(name)} ${upper(second)}`);
