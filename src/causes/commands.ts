/** What grouping knows of Redis's commands. */
import type { Command } from "../protocol/resp/reply.js";
import type { ArgumentTrait, CommandOutline } from "../results/evidence.js";

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

const containers = new Set(
  wordsOf(`ACL CLIENT CLUSTER COMMAND CONFIG DEBUG FUNCTION HOTKEYS LATENCY MEMORY MODULE OBJECT PUBSUB SCRIPT
    SENTINEL SLOWLOG XGROUP XINFO`),
);

const keywords = new Set(
  wordsOf(`ABSTTL ACKED AFTER AGGREGATE ALPHA ANY APPEND ASC ASYNC AUTH BCAST BEFORE BIT BLOCK BY BYBOX BYLEX
    BYRADIUS BYSCORE BYTE CH COUNT DB DELREF DESC ENTRIESADDED ENTRIESREAD EX EXAT FIELDS FILTERBY FLUSH FNX FORCE FREQ
    FROMLONLAT FROMMEMBER FULL FXX GET GT ID IDLE IDLETIME IDX IFDEQ IFDNE IFEQ IFNE INCR JUSTID KEEPREF KEEPTTL
    LADDR LASTID LEN LIBRARYNAME LIMIT LT MATCH MAXAGE MAXDELETEDID MAXLEN MINID MINMATCHLEN MKSTREAM NOACK NOLOOP
    NOMKSTREAM NOSCORES NOVALUES NX OPTIN OPTOUT OVERFLOW PERSIST PREFIX PX PXAT RANK REDIRECT REPLACE RETRYCOUNT
    REV SAMPLES SCHEDULE SETNAME SKIPME STORE STOREDIST SYNC TIME TYPE USER WEIGHTS WITHCODE WITHCOORD WITHDIST
    WITHHASH WITHMATCHLEN WITHSCORE WITHSCORES WITHVALUES XX`),
);

/** Commands that servers implement with the same code, so that one bug shows in all. The first names the family. */
const families = [
  "EXPIRE PEXPIRE EXPIREAT PEXPIREAT",
  "TTL PTTL EXPIRETIME PEXPIRETIME",
  "HEXPIRE HPEXPIRE HEXPIREAT HPEXPIREAT",
  "HTTL HPTTL HEXPIRETIME HPEXPIRETIME",
  "DEL UNLINK",
  "RENAME RENAMENX",
  "FLUSHALL FLUSHDB",
  "SORT SORT_RO",
  "SETEX PSETEX",
  "INCR DECR INCRBY DECRBY",
  "INCRBYFLOAT HINCRBYFLOAT",
  "GETRANGE SUBSTR",
  "BITFIELD BITFIELD_RO",
  "HSET HMSET",
  "LPUSH RPUSH LPUSHX RPUSHX",
  "LPOP RPOP",
  "BLPOP BRPOP",
  "LMOVE BLMOVE RPOPLPUSH BRPOPLPUSH",
  "LMPOP BLMPOP",
  "SUNION SINTER SDIFF SINTERCARD SUNIONSTORE SINTERSTORE SDIFFSTORE",
  "ZUNION ZINTER ZINTERCARD ZUNIONSTORE ZINTERSTORE ZDIFF ZDIFFSTORE",
  "ZRANGE ZREVRANGE ZRANGEBYSCORE ZREVRANGEBYSCORE ZRANGEBYLEX ZREVRANGEBYLEX ZRANGESTORE",
  "ZRANK ZREVRANK",
  "ZSCORE ZMSCORE",
  "ZPOPMIN ZPOPMAX",
  "BZPOPMIN BZPOPMAX",
  "ZMPOP BZMPOP",
  "SCAN SSCAN HSCAN ZSCAN",
  "GEOSEARCH GEOSEARCHSTORE GEORADIUS GEORADIUS_RO GEORADIUSBYMEMBER GEORADIUSBYMEMBER_RO",
  "SRANDMEMBER HRANDFIELD ZRANDMEMBER",
  "GEOPOS GEOHASH",
  "XADD XTRIM",
  "XRANGE XREVRANGE",
  "SUBSCRIBE PSUBSCRIBE SSUBSCRIBE",
  "UNSUBSCRIBE PUNSUBSCRIBE SUNSUBSCRIBE",
  "EVAL EVAL_RO EVALSHA EVALSHA_RO",
  "FCALL FCALL_RO",
  "REPLICAOF SLAVEOF",
].map(wordsOf);

/** Commands that a server has or lacks together. */
const features = [
  "CLIENT TRACKING, CLIENT TRACKINGINFO, CLIENT CACHING, CLIENT GETREDIR",
  "CLIENT PAUSE, CLIENT UNPAUSE",
  "FUNCTION KILL, FUNCTION STATS",
  "FUNCTION DUMP, FUNCTION RESTORE",
  "OBJECT ENCODING, OBJECT REFCOUNT, OBJECT IDLETIME, OBJECT FREQ",
  "MEMORY STATS, MEMORY DOCTOR, MEMORY MALLOC-STATS, MEMORY PURGE",
  "MIGRATE, RESTORE-ASKING",
].map((line) => line.split(", "));

const firstByName = (groups: string[][]): Map<string, string | undefined> =>
  new Map(groups.flatMap((names) => names.map((name) => [name, names[0]])));

const familyByName = firstByName(families);
const featureByName = firstByName(features);

export const familyOf = (name: string): string => familyByName.get(name) ?? name;

export const featureOf = (name: string): string => featureByName.get(name) ?? familyOf(name);

/** `CLIENT` for `CLIENT LIST`. */
export const containerOf = (name: string): string => name.split(" ", 1)[0] ?? name;

const isName = (word: string): boolean => /^[A-Za-z][\w-]{0,39}$/.test(word);

function nameOf([first = "", second = ""]: Command): string {
  if (!isName(first)) return "?";
  const name = first.toUpperCase();
  return containers.has(name) && isName(second) ? `${name} ${second.toUpperCase()}` : name;
}

const traitTests: Record<ArgumentTrait, (word: string) => boolean> = {
  empty: (word) => word === "",
  "wide-integer": (word) => /^-?\d{10,20}$/.test(word) && Math.abs(Number(word)) >= 2 ** 31,
  "loose-integer": (word) => /^(\s+\d+|\d+\s+|\+\d+|0\d+|-0)$/.test(word),
};

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

export function outlineCommand(command: Command): CommandOutline {
  const name = nameOf(command);
  const args = command.slice(name.split(" ").length).filter((word) => word.length <= 40);
  // A lone command's first argument is mostly a key, which may well be called `count`.
  const beginsWithKey = !name.includes(" ") && !name.startsWith("FLUSH");
  const words =
    name === "AUTH"
      ? []
      : args.map((word, index) => (index === 0 && beginsWithKey ? word : word.toUpperCase()));
  const [first = ""] = args;
  const traits = (Object.keys(traitTests) as ArgumentTrait[]).filter((trait) => args.some(traitTests[trait]));
  return {
    name,
    options: unlessEmpty([...new Set(words.filter((word) => keywords.has(word)))].sort()),
    parameter: /^CONFIG [GS]ET$/.test(name) && isName(first) ? first.toLowerCase() : undefined,
    traits: unlessEmpty(traits),
  };
}

/** Nothing for a name that is not written as a command's. */
export const documentationOf = (name: string): string | undefined =>
  /^[A-Z][A-Z_-]*( [A-Z][A-Z_-]*)?$/.test(name)
    ? `https://redis.io/docs/latest/commands/${name.toLowerCase().replace(" ", "-")}/`
    : undefined;
