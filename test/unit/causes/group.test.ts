import { expect, it } from "vitest";
import { causesOf } from "../../../src/causes/group.js";
import { commandStage, crashOf, failureOf } from "../../support/failures.js";

/** Each failure is in a stage of its own, named for its command under test. */
const causes = (...failures) =>
  causesOf(failures.map(([subject, failure], at) => commandStage(subject, { [`case ${at}`]: failure })));

const wrongType = "-WRONGTYPE Operation against a key";

it.each([
  [
    "WRONGTYPE errors start with ERR",
    ["GET", failureOf("GET a", wrongType, "-ERR Invalid argument: WRONGTYPE Operation")],
    ["LLEN", failureOf("LLEN a", wrongType, "-ERR Not implemented: WRONGTYPE Operation")],
  ],
  [
    "The server does not support EXPIRE and PEXPIRE with NX or XX",
    ["EXPIRE", failureOf("EXPIRE a 1 nx", ":1", "-ERR wrong number of arguments")],
    ["PEXPIRE", failureOf("PEXPIRE b 2 XX", ":0", "-ERR wrong number of arguments")],
  ],
  [
    "The server does not support CONFIG SET notify-keyspace-events",
    [
      "LPUSH",
      failureOf("CONFIG SET notify-keyspace-events KEA", "+OK", "-ERR Unsupported CONFIG parameter: x"),
    ],
    ["DEL", failureOf("CONFIG SET notify-keyspace-events Kg", "+OK", "-ERR Unsupported CONFIG parameter: x")],
  ],
  [
    "The server does not support CLIENT TRACKING",
    ["CLIENT TRACKING", failureOf("CLIENT TRACKING on", "+OK", "-ERR Syntax error, try CLIENT LIST")],
    ["GET", failureOf("CLIENT TRACKING on BCAST", "+OK", "-ERR unknown subcommand 'TRACKING'")],
  ],
  [
    "FUNCTION LOAD can send a simple string in place of a bulk string",
    ["FUNCTION LOAD", failureOf("FUNCTION LOAD x", "$1|a", "+a")],
    ["FCALL", failureOf("HELLO 3; FUNCTION LOAD y", "$1|b", "+b")],
  ],
  [
    "SPOP and LRANGE can refuse an integer that needs more than 32 bits",
    ["SPOP", failureOf("SPOP a 2147483648", "*0", "-ERR value is not an integer or out of range")],
    ["LRANGE", failureOf("LRANGE a 0 4294967296", "*0", "-ERR out of range of integer type")],
  ],
  [
    "EXEC can abort though no watched key has changed",
    ["SREM", failureOf("WATCH a; SREM a b; MULTI; EXEC", "*0", "*-1")],
    ["DEL", failureOf("WATCH a; DEL a; MULTI; EXEC", "*0", "$-1")],
  ],
  [
    "After LMOVE or BLMOVE, LLEN and LRANGE can return a wrong result",
    ["LMOVE", failureOf("LMOVE a b LEFT LEFT; LLEN a", ":1", ":0")],
    ["BLMOVE", failureOf("BLMOVE a b LEFT LEFT 0; LRANGE a 0 -1", "*1|$1|x", "*0")],
  ],
  [
    "INCR can send a bulk string in place of an integer",
    ["INCR", failureOf("INCR a", ":1", "$1|1")],
    ["EXEC", failureOf("MULTI; SET a 1; INCR a; EXEC", "*2|+OK|:2", "*2|+OK|$1|2")],
  ],
  [
    'XADD can refuse a valid call with "ERR no room for"',
    ["XADD", failureOf("XADD pear * a b", "$1|1", "-ERR no room for pear")],
    ["XADD", failureOf("XADD plum * a b", "$1|1", "-ERR no room for 'plum' 17")],
  ],
  [
    "LRANGE can return a wrong result",
    ...["LRANGE", "LPUSH", "LSET", "LREM"].map((name) => [
      name,
      failureOf(`${name} a; LRANGE a 0 -1`, "*1|:1", "*0"),
    ]),
  ],
  [
    "XCLAIM can return a wrong result or leave wrong data",
    ["XCLAIM", failureOf("XCLAIM a g c 0 1-1", "*1|:1", "*0")],
    ["XCLAIM", failureOf("XCLAIM a g c 0 1-1; XPENDING a g", "*1|:1", "*0")],
  ],
  [
    "GET and PING can make the server close the connection",
    ["PING", failureOf("PING; PING", undefined, undefined, "closed")],
    ["GET", failureOf("SET a 1; GET a", undefined, undefined, "closed")],
  ],
  [
    "The server does not support CLIENT PAUSE and CLIENT UNPAUSE",
    ["CLIENT PAUSE", failureOf("CLIENT PAUSE 1", "+OK", "-ERR unknown subcommand 'PAUSE'")],
    ["CLIENT UNPAUSE", failureOf("CLIENT UNPAUSE", "+OK", "-ERR unknown subcommand 'UNPAUSE'")],
  ],
  [
    "WAIT and UNWATCH can be refused inside a transaction",
    ["WAIT", failureOf("MULTI; WAIT 0 0", "+QUEUED", "-ERR WAIT inside MULTI is not allowed")],
    ["UNWATCH", failureOf("MULTI; UNWATCH", "+QUEUED", "-ERR UNWATCH inside MULTI is not allowed")],
  ],
  [
    "SLOWLOG GET and SLOWLOG LEN can accept a call that Redis refuses",
    ["SLOWLOG GET", failureOf("SLOWLOG GET 1 2", "-ERR wrong number of arguments", "*0")],
    ["SLOWLOG LEN", failureOf("SLOWLOG LEN 1", "-ERR wrong number of arguments", ":0")],
  ],
  [
    "After a start from a snapshot, GET and KEYS can return a wrong result",
    ...["GET", "KEYS"].map((name) => {
      const failure = failureOf(`${name} a`, "$1|a", "$1|b");
      return ["Load a key", { ...failure, evidence: { ...failure.evidence, loadedFrom: "snapshot" } }];
    }),
  ],
])("finds one cause: %s", (title, ...failures) => {
  expect(causes(...failures).map((cause) => cause.title)).toEqual([title]);
});

it.each([
  ["two commands that crash", ["SORT", crashOf("SORT a")], ["ZDIFF", crashOf("ZDIFF 0 a")]],
  [
    "two writes that one reader finds wrong",
    ["LTRIM", failureOf("LTRIM a 0 0; LLEN a", ":1", ":2")],
    ["LREM", failureOf("LREM a 0 x; LLEN a", ":1", ":2")],
  ],
  [
    "a wrong type and a wrong value",
    ["GET", failureOf("GET a", "$1|a", "+a")],
    ["GET", failureOf("GET a", "$1|a", "$1|b")],
  ],
  [
    "a PING that goes unanswered and a client that is not woken",
    ["PING", failureOf("PING", undefined, undefined, "timeout")],
    ["BLPOP", failureOf("BLPOP a 0", undefined, undefined, "timeout")],
  ],
])("keeps apart %s", (_, ...failures) => {
  expect(causes(...failures)).toHaveLength(2);
});

it("puts the worst first", () => {
  const found = causes(
    ["TOUCH", failureOf("TOUCH a", ":1", "-ERR unknown command 'TOUCH'")],
    ["GET", failureOf("GET a", wrongType, "-ERR no")],
    ["TTL", failureOf("TTL a", ":1", ":2")],
    ["DEL", failureOf("DEL a; EXISTS a", ":0", ":1")],
    ["BLPOP", failureOf("BLPOP a 1", undefined, undefined, "timeout")],
    ["SORT", crashOf("SORT a")],
  );
  expect(found.map(({ severity }) => severity).join(" ")).toBe(
    "crash hang wrong-data wrong-reply error-code unsupported",
  );
});

it("gives a cause the same id whatever its values and its company", () => {
  const [alone] = causes(["LPOP", failureOf("LPOP pear", "$1|a", "$1|b")]);
  const [, among] = causes(["RPOP", failureOf("RPOP plum", "$2|cc", "$1|d")], ["SORT", crashOf("SORT a")]);
  expect(among?.id).toBe(alone?.id);
});

it("lists the case with the shortest example first", () => {
  const [cause] = causes(["SORT", crashOf("RPUSH a 1; SORT a")], ["SORT", crashOf("SORT a")]);
  expect(cause?.cases.map(({ name }) => name)).toEqual(["case 1", "case 0"]);
});
