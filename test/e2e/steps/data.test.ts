import { expect, test } from "vitest";
import { runText } from "../../support/suites.js";

const data = `
groups:
  fill:
    - pipeline:
        - SET string a PXAT 4102444800000: +OK
        - RPUSH list a b: 2
        - SADD set a b c: 3
        - HSET hash a 1 b 2: 2
        - ZADD zset 0.1 a: 1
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
  "XDEL stream 2-1": 'The stream "stream" has',
  "XSETID stream 9-9": '"9-9"',
  "XGROUP SETID stream group 2-1": '"delivered up to", "2-1"',
  "XCLAIM stream group bob 0 1-1": '"bob"',
};

test("holds finds each kind of difference, and says where it is", async () => {
  const { cases } = await runText(`${data}
settings: { server: reused }
cases:
  - name: $change
    each: { change: ${JSON.stringify(Object.keys(changes))} }
    steps:
      - use: fill
      - remember: data
      - $change: { any: reply }
      - holds: $data`);
  expect(Object.fromEntries(cases.map(({ name, failure }) => [name, failure?.message]))).toEqual(
    Object.fromEntries(Object.entries(changes).map(([name, part]) => [name, expect.stringContaining(part)])),
  );
});

test("the order of sets and hashes, and the protocol, make no difference", async () => {
  const { cases } = await runText(`${data}
cases:
  - name: same
    steps:
      - use: fill
      - remember: data
      - pipeline: [SREM set a: 1, SADD set a: 1, HDEL hash a: 1, HSET hash a 1: 1]
      - HELLO 3: { any: map }
      - holds: $data`);
  expect(cases).toMatchObject([{ status: "passed" }]);
});
