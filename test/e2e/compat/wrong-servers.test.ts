import path from "node:path";
import { expect, test } from "vitest";
import { readCompiled } from "../../../src/suite/compiled.js";
import { folderWith, run } from "../../support/cli.js";
import { program } from "../../support/programs.js";

/** Both commands still exist, so the fault shows only in what they do. */
const swap = (one: string, other: string) =>
  `--rename-command ${one} SPARE --rename-command ${other} ${one} --rename-command SPARE ${other}`;

const faults = [
  ["protocol", "requests", "--client-query-buffer-limit 1mb"],
  ["connection", "select", "--databases 4"],
  ["keys", "ttl", swap("TTL", "PTTL")],
  ["strings", "incr", swap("INCR", "DECR")],
  ["bitmaps", "bitfield_ro", swap("BITFIELD", "BITFIELD_RO")],
  ["hashes", "hkeys", swap("HKEYS", "HVALS")],
  ["lists", "lpush", swap("LPUSH", "RPUSH")],
  ["sets", "sinter", swap("SINTER", "SUNION")],
  ["sorted-sets", "zpopmin", swap("ZPOPMIN", "ZPOPMAX")],
  ["arrays", "arlen", swap("ARLEN", "ARCOUNT")],
  ["hyperloglog", "pfadd", swap("PFADD", "SADD")],
  ["geo", "geopos", swap("GEOPOS", "GEOHASH")],
  ["streams", "xrange", swap("XRANGE", "XREVRANGE")],
  ["pub-sub", "pubsub-numsub", swap("SUBSCRIBE", "SSUBSCRIBE")],
  ["transactions", "discard", swap("DISCARD", "UNWATCH")],
  ["scripting", "eval_ro", swap("EVAL", "EVAL_RO")],
  ["acl", "acl-getuser", "--acl-pubsub-default allchannels"],
  ["tracking", "client-caching", swap("GET", "GETDEL")],
  ["server", "flushdb", swap("FLUSHDB", "FLUSHALL")],
];

/** Where the stage's cases find Redis wrong, rather than lacking, when it runs with these flags. */
async function filesThatFail(
  stage: string,
  flags: string,
  server: "redis-6.2" | "redis-8" | "valkey" = "redis-8",
) {
  const command = `${program(server)} --save '' --hz 100 ${flags}`;
  const { exitCode, failures } = await run([
    ...[folderWith(), "--command", command],
    ...["--suite", "compat", "--stage", stage],
  ]);
  expect(exitCode).toBe(1);
  return failures
    .filter(({ kind }) => ["mismatch", "closed", "timeout"].includes(kind))
    .map(({ file }) => file!);
}

test("every group has a fault to catch", () => {
  const { extensions } = readCompiled("compat")!;
  expect(faults.map(([group]) => group).sort()).toEqual(extensions.map(({ slug }) => slug).sort());
});

test.each(faults)("%s: the stage %s fails Redis with %s", async (group, stage, flags) => {
  const files = await filesThatFail(stage, flags);
  expect(files.map((file) => path.basename(path.dirname(file)))).toContain(group);
});

test.each([
  ["a wrong arity", "touch", swap("TOUCH", "PING")],
  ["a missing WRONGTYPE", "strlen", swap("STRLEN", "TTL")],
])("the table of signatures catches %s", async (_, stage, flags) => {
  expect((await filesThatFail(stage, flags)).map((file) => path.basename(file))).toContain("signatures.yml");
});

test.each([
  ["redis-6.2", "acl-list", "--acl-pubsub-default resetchannels", "redis-6.2.yml"],
  ["valkey", "delifeq", swap("DELIFEQ", "DEL"), "valkey-data.yml"],
  ["valkey", "client-import-source", "--import-mode yes", "valkey-clients.yml"],
  ["valkey", "commandlog-get", "--commandlog-large-reply-max-len 0", "valkey-server.yml"],
] as const)("the cases that are only for %s fail it in %s with %s", async (server, stage, flags, file) => {
  expect((await filesThatFail(stage, flags, server)).map((each) => path.basename(each))).toContain(file);
});
