import path from "node:path";
import { expect, test } from "vitest";
import { readCompiled } from "../../../src/suite/compiled.js";
import { run } from "../../support/cli.js";
import { scripted } from "../../support/suites.js";
import { mixingUp, patched, withFlags } from "../topologies/wrong-servers.js";

/** Right for small data: it drops a client only when more than its first buffer waits to be sent. */
const smallBuffers = () => [withFlags("--client-output-buffer-limit 'normal 1kb 0 0 pubsub 100kb 0 0'")];

/** Its cursor is an offset into the keys, so it passes over as many as have been deleted. */
const scanningByOffset = () =>
  scripted(`
    let keys = [];
    const bulk = (text) => "$" + text.length + "\\r\\n" + text + "\\r\\n";
    serve((socket, data) => {
      const [name, ...words] = data.split("\\r\\n").filter((_, at) => at > 0 && at % 2 === 0);
      if (name === "MSET") keys = words.filter((_, at) => at % 2 === 0);
      if (name === "DEL") keys = keys.filter((key) => !words.includes(key));
      if (name !== "SCAN") return socket.write(name === "DEL" ? ":" + words.length + "\\r\\n" : "+OK\\r\\n");
      const end = Number(words[0]) + 10, page = keys.slice(end - 10, end);
      socket.write("*2\\r\\n" + bulk(end < keys.length ? "" + end : "0") + "*" + page.length + "\\r\\n" + page.map(bulk).join(""));
    });`);

const confusing = (command: string, other: string) => () => [mixingUp(command, other)];
const misspelling = (word: string) => () => [patched(`\0${word}\0`, `\0${word.slice(0, -1)}_\0`)];

const faults: [file: string, server: () => string[], stage: string, caseText: string, says: RegExp][] = [
  ["lists.yml", smallBuffers, "rpush", "20000 elements answers", /closed|reset/],
  ["sets.yml", confusing("SDIFF", "SUNION"), "sdiff", "5000 members", /5001 items that has .* too many/],
  ["hashes.yml", confusing("HKEYS", "HVALS"), "hkeys", "513 fields", /lacks the bulk string "m10001"/],
  ["sorted-sets.yml", confusing("ZPOPMIN", "ZPOPMAX"), "zpopmin", "129 members", /"10129" as item 1/],
  ["streams.yml", confusing("XTRIM", "XDEL"), "xtrim", "third of 101", /^XTRIM returned/],
  ["geo.yml", confusing("GEOPOS", "GEOHASH"), "geopos", "129 places", /as item 1/],
  ["arrays.yml", confusing("ARINSERT", "RPUSH"), "arlen", "129 values", /integer 128 was expected/],
  ["bitmaps.yml", () => [withFlags("--proto-max-bulk-len 1mb")], "setbit", "to 1 MB", /SET|closed|reset/],
  ["hyperloglog.yml", confusing("PFCOUNT", "STRLEN"), "pfadd", "20000 elements", /^PFCOUNT returned/],
  ["values.yml", smallBuffers, "publish", "64 KB to 1 MB", /closed|reset/],
  ["whole-values.yml", confusing("COPY", "RENAMENX"), "copy", "set of 512", /^DEL returned/],
  ["many-keys.yml", confusing("ZDIFF", "ZINTER"), "zdiff", "takes 7 keys", /^ZDIFF returned/],
  ["scripts.yml", smallBuffers, "eval", "told apart", /closed|reset/],
  ["features.yml", smallBuffers, "eval", "through Lua whole", /closed|reset/],
  ["scans.yml", scanningByOffset, "scan", "all of 100 items", /an array of 50 items that lacks/],
  ["list-options.yml", confusing("LPOP", "RPOP"), "lpop", "count of 1,200", /^LPOP returned/],
  [
    "sorted-set-options.yml",
    confusing("ZREVRANGE", "ZREVRANGEBYSCORE"),
    "zadd",
    "ties among 1,200",
    /^ZREVRANGE returned/,
  ],
  [
    "geo-options.yml",
    confusing("GEOSEARCHSTORE", "ZRANGESTORE"),
    "geosearchstore",
    "of 1,200 places",
    /GEOSEARCHSTORE returned/,
  ],
  ["stream-options.yml", confusing("XACK", "XDEL"), "xreadgroup", "1,100 pending", /^XACK returned/],
  ["string-options.yml", confusing("GETSET", "PUBLISH"), "set", "70,000 bytes", /^GETSET returned/],
  [
    "collection-options.yml",
    confusing("SINTERSTORE", "SDIFFSTORE"),
    "sadd",
    "set of 1,200",
    /^SINTERSTORE returned/,
  ],
  ["many-arguments.yml", confusing("LPUSHX", "LPUSH"), "lpushx", "not created for 300", /^LPUSHX returned/],
  ["long-names.yml", confusing("HEXISTS", "HGET"), "hset", "names of 9 KB", /^HEXISTS returned/],
  ["resp3-replies.yml", confusing("HGETALL", "HVALS"), "hgetall", "hash of 600 keep", /^HGETALL returned/],
  ["changes.yml", misspelling("sortstore"), "sort", "learn of SORT k STORE", /sortstor_/],
  // Each of these gives the right reply, so only the write's effects tell.
  [
    "no-change.yml",
    confusing("GETEX", "GETDEL"),
    "getex",
    "GETEX k changes nothing",
    /The string "k" is missing/,
  ],
  [
    "no-change.yml",
    confusing("GETEX", "GETDEL"),
    "getex",
    "no change for GETEX k",
    /rdb_changes_since_last_save:\d+", but/,
  ],
  ["no-change.yml", confusing("UNLINK", "EXISTS"), "unlink", "no change for UNLINK", /keyspace_misses:1/],
  ["expired.yml", misspelling("rename_to"), "rename", "expiry that RENAME other k meets, and", /rename_t_/],
];

const cases = readCompiled("compat")!
  .stages.flatMap((stage) => stage.cases)
  .filter(({ file }) => /\/(sizes|effects)\//.test(file));

test("every file of sizes and effects has a fault", () => {
  expect(new Set(faults.map(([file]) => file))).toEqual(
    new Set(cases.map(({ file }) => path.basename(file))),
  );
});

test.each(faults)("%s fails a wrong server (%#)", async (file, server, stage, text, says) => {
  const selection = ["--suite", "compat", "--stage", stage, "--case", text, "--profile", "redis-8"];
  const { failures, stdout } = await run([...server(), ...selection]);
  expect(failures[0]?.message, stdout).toMatch(says);
  expect(cases.some((each) => each.name.includes(text) && path.basename(each.file) === file)).toBe(true);
});
