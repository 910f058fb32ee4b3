import { expect, it } from "vitest";
import { oneCase, runText } from "../../support/suites.js";

const asReplica = "- PSYNC ? -1: { simple: { starts: FULLRESYNC } }\n";
const asMaster = `- listen: master
- start: replica
  args: [--replicaof, localhost, $master.port]
- accept: link
  heartbeat: REPLCONF ACK
`;
const handshake = `${asMaster}- on: link
  steps:
    - { receive: PING, answer: +PONG }
    - { receive: REPLCONF listening-port $replica.port, answer: +OK }
    - { receive: REPLCONF capa ..., answer: +OK }
    - { receive: PSYNC ? -1 }
    - fullresync: $(repeat('a', 40))
`;

/** Steps that real Redis passes, an edit that it must then fail, and what the failure says. */
const rows: [steps: string, from: string, to: string, says: RegExp][] = [
  [
    "- send: [echo, a b]\n  expect: a b\n  split: bytes",
    "expect: a b",
    "expect: ab",
    /^ECHO returned the bulk string "a b", but/,
  ],
  [
    '- raw: "PING\\r\\n"\n  expect: +PONG',
    "PING\\r\\n",
    "PING\\r\\nPING\\r\\n",
    /7 bytes that nobody asked for/,
  ],
  [
    "- send: BLPOP k 0.05\n- expect: { nil: array }\n  notBefore: 50ms",
    "50ms",
    "20s",
    /but it must wait 20 s/,
  ],
  ["- BLPOP k 0.01: { nil: array }\n  within: 300ms", "0.01", "0", /^No reply to BLPOP came within 300 ms/],
  ["- pipeline: [SET n 1: +OK, INCR n: 2]\n  split: [3, -1]", "n: 2", "n: 3", /^INCR returned the integer 2/],
  [
    "- batch: $(expand(list('ECHO', '@'), sequence(1, 50)))\n  replies: $(sequence(1, 50))",
    "'@'",
    "1",
    /"2" was expected/,
  ],
  ["- batch: [[SADD, s, a], [SADD, s, b]]\n  expect: 1", "s, b", "s, a", /^SADD returned the integer 0/],
  [
    "- MSET a 1 b 2: +OK\n- scan: SCAN 0\n  deleting: DEL\n  finds: { length: 2 }\n- DBSIZE: 0",
    "DEL",
    "EXISTS",
    /^DBSIZE/,
  ],
  ["- connect: a\n- MULTI: +OK\n  on: a\n- close: a\n- PING: +PONG\n  on: a", "- close: a\n", "", /QUEUED/],
  ["- QUIT: +OK\n- closed: client\n  within: 300ms", "QUIT", "SELECT 0", /still open/],
  ["- send: BLPOP k 0\n- silence: 30ms", "BLPOP k 0", "PING", /should have stayed silent/],
  [
    "- SET k v PX 30: +OK\n  mark: set\n- wait: set + 35ms\n- GET k: null",
    "PX 30",
    "PX 90000",
    /null bulk string was expected/,
  ],
  ["- SET k v PX 50: +OK\n- GET k: null\n  eventually: 500ms", "PX 50", "PX 90000", /^GET returned/],
  [
    "- start: a\n  args: [--dir, $a.dir]\n- SET k v: +OK\n- SAVE: +OK\n- kill: a\n- restart: a\n- GET k: v",
    "SAVE",
    "SELECT 0",
    /^GET returned the null/,
  ],
  [
    "- start: a\n  args: [--save, 100 1]\n- SET k v: +OK\n- stop: a\n- restart: a\n- GET k: v",
    "stop",
    "kill",
    /^GET returned the null/,
  ],
  ["- send: SHUTDOWN NOSAVE\n- exits: server", "SHUTDOWN NOSAVE", "PING", /still running/],
  [
    "- freeze: server\n- thaw: server\n- PING: +PONG\n  within: 300ms",
    "- thaw: server\n",
    "",
    /^No reply to PING/,
  ],
  [
    `${asMaster}- receive: PING\n  on: link`,
    "receive: PING",
    "receive: PSYNC ? -1",
    /sent PING, but the command PSYNC/,
  ],
  [
    "- listen: m\n- REPLICAOF localhost $m.port: +OK\n- accept: link\n  within: 1500ms\n  ignore: [PING]",
    "REPLICAOF localhost $m.port",
    "SELECT 0",
    /^Nothing connected/,
  ],
  [
    `${handshake}    - wait: 50ms\n    - send: PING\n    - REPLCONF GETACK *: [REPLCONF, ACK, $link.bytes]`,
    "$link.bytes",
    '"15"',
    /"14" as item 3/,
  ],
  [`- SET k v: +OK\n${asReplica}- snapshot: [k]`, "[k]", "[]", /RDB file's keys are the array \["k"\]/],
  [
    "- write: a/log\n  commands: [SET k v, PING]\n- file: a/log\n  commands: [SET k v]\n  ignore: [PING]",
    "[PING]",
    "[GET]",
    /does not hold the commands/,
  ],
  [
    "- write: f\n  content: abc\n- truncate: f\n- file: $dir/f\n  content: ab",
    "- truncate: f\n",
    "",
    /holds "abc"/,
  ],
  ["- write: d/\n- file: d\n  is: directory", "directory", "absent", /should not exist/],
  [
    "- INCR n: 1\n  save: n\n- let: { m: $(n + 1) }\n- check: $m\n  is: 2",
    "is: 2",
    "is: 3",
    /is "2", but the integer 3/,
  ],
  ["- repeat: 3\n  steps: [INCR n: { integer: $i }]", "$i", "1", /returned the integer 2/],
  [
    "- parallel:\n    - { BLPOP k 0: [k, v], on: a, within: 500ms }\n    - { RPUSH k v: 1, on: b }",
    "parallel",
    "steps",
    /^No reply to BLPOP/,
  ],
  [
    "- HELLO 3: { any: map }\n- HGETALL h: { map: {} }\n- RESET: +RESET\n- GET k: null",
    "{ map: {} }",
    "[]",
    /returned an empty map/,
  ],
  ["- ECHO a: a", "ECHO", "NOSUCH", /does not support this/],
];

it("passes each step on real Redis, and fails it when the case is edited", async () => {
  const stage = (steps, slug) => `- slug: ${slug}\n${oneCase(steps).replace(/^/gm, "  ")}\n`;
  const stages = rows.map(
    ([steps, from, to], at) =>
      stage(steps, `right-${at}`) +
      stage(
        steps.replace(from, () => to),
        `wrong-${at}`,
      ),
  );
  const { cases } = await runText(`stages:\n${stages.join("")}`);
  expect(cases.map(({ status, failure }) => [status, failure?.message])).toEqual(
    rows.flatMap(([, , , says]) => [
      ["passed", undefined],
      ["failed", expect.stringMatching(says)],
    ]),
  );
});

it("skips a case whose probe fails, and errs on a path outside the case", async () => {
  const { cases, exitCode } = await runText(`cases:
  - { name: probe, steps: [{ NOSUCH: 1, orSkip: it needs NOSUCH }] }
  - { name: outside, steps: [file: ../../x] }`);
  expect(cases).toMatchObject([{ status: "skipped", reason: "it needs NOSUCH" }, { status: "errored" }]);
  expect(exitCode).toBe(3);
});
