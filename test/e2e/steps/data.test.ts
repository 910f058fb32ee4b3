import { expect, test } from "vitest";
import { runText } from "../../support/suites.js";

const redis8 = "fixtures/real/redis-8";

const data = `
groups:
  fill:
    - pipeline:
        - SET string a PXAT 4102444800000: +OK
        - RPUSH list a b: 2
        - SADD set a b c: 3
        - HSET hash a 1 b 2: 2
        - ZADD zset 0.1 a: 1
        - ARSET array 9 a: 1
        - XADD stream 1-1 a b: 1-1
        - XADD stream 2-1 a b: 2-1
        - XGROUP CREATE stream group 0: +OK
        - XREADGROUP GROUP group alice COUNT 1 STREAMS stream >: { any: reply }`;

const changes: Record<string, string> = {
  "SET string b KEEPTTL": 'The string "string" has "b", but "a" was expected.',
  "PERSIST string": "has no expiry, but the expiry time 4102444800000 was expected.",
  "PEXPIREAT string 4102444800001": "has the expiry time 4102444800001,",
  "DEL list set": 'in 2 keys. The list "list" is missing.',
  "SET list a": 'The list "list" has the type "string".',
  "SET extra a": 'The key "extra" should not exist.',
  "LMOVE list list LEFT RIGHT": 'has "b" as item 1, but "a" was expected.',
  "RPUSH list c": 'has "c" as item 3, but nothing was expected.',
  "SREM set c": 'has nothing as item 3, but "c" was expected.',
  "HSET hash b 3": 'has ["b", "3"] as item 2',
  "ZINCRBY zset 1e-15 a": 'The zset "zset" has',
  "XDEL stream 2-1": 'The stream "stream" lacks ["2-1", ["a", "b"]].',
  "XSETID stream 9-9": '"9-9"',
  "XGROUP SETID stream group 2-1": '"last-delivered-id", "2-1"',
  "XGROUP SETID stream group 1-1 ENTRIESREAD 0": '"entries-read", "0"',
  "XGROUP CREATECONSUMER stream group bob": '"consumer", "bob"',
  "XCLAIM stream group alice 0 1-1": '"deliveries", "2"',
  "XSETID stream 2-1 ENTRIESADDED 7": '"entries-added", "7"',
  "XSETID stream 2-1 MAXDELETEDID 1-0": '"max-deleted-entry-id", "1-0"',
  "XCFGSET stream IDMP-MAXSIZE 7": '"idmp-maxsize", "7"',
  "HPEXPIREAT hash 4102444800000 FIELDS 1 b": 'has ["b", "2", "4102444800000"] as item 2',
  "ARSET array 9 b": 'has ["9", "b"] as item 1',
  "ARSEEK array 3": '"next insert", "3"',
  "XCLAIM stream group bob 0 1-1": '"bob"',
};

test("holds finds each kind of difference, and says where it is", async () => {
  const { cases } = await runText(
    `${data}
settings: { server: reused }
cases:
  - name: $change
    each: { change: ${JSON.stringify(Object.keys(changes))} }
    steps:
      - use: fill
      - remember: data
      - $change: { any: reply }
      - holds: $data`,
    [redis8],
  );
  expect(Object.fromEntries(cases.map(({ name, failure }) => [name, failure?.message]))).toEqual(
    Object.fromEntries(Object.entries(changes).map(([name, part]) => [name, expect.stringContaining(part)])),
  );
});

test("the order of sets and hashes, and the protocol, make no difference", async () => {
  const { cases } = await runText(
    `${data}
cases:
  - name: same
    steps:
      - use: fill
      - remember: data
      - pipeline: [SREM set a: 1, SADD set a: 1, HDEL hash a: 1, HSET hash a 1: 1]
      - HELLO 3: { any: map }
      - holds: $data`,
    [redis8],
  );
  expect(cases).toMatchObject([{ status: "passed" }]);
});

test("holds does not ask of a replica what Redis 7.2's own loses", async () => {
  const { failures, exitCode } = await runText(`
cases:
  - name: a group is read while a replica follows
    steps:
      - start: master
      - start: replica
        args: --replicaof "127.0.0.1 $master.port"
      - { INFO replication: { info: { master_link_status: up } }, on: replica, eventually: 10s }
      - { XADD s 1-0 f a: 1-0, on: master }
      - { XGROUP CREATE s g 0: +OK, on: master }
      - { XREADGROUP GROUP g alice STREAMS s >: { length: 1 }, on: master }
      - { XREADGROUP GROUP g bob STREAMS s >: { nil: array }, on: master }
      - { remember: data, on: master }
      - { holds: $data, on: replica, eventually: 5s }`);
  expect([failures, exitCode]).toEqual([[], 0]);
});
