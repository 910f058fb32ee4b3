import fs from "node:fs";
import { expect, it } from "vitest";
import { folderWith, respcheck } from "../../support/cli.js";
import { program } from "../../support/programs.js";

async function recorded(text) {
  const cwd = folderWith({ "stage.yml": text });
  const server = program("redis-7.2");
  const record = () => respcheck(["record", "stage.yml", "--reference", server], { cwd });
  const result = await record();
  const run = () => respcheck(["run", "--suite", "stage.yml", "--command", server], { cwd });
  return { ...result, text: fs.readFileSync(`${cwd}/stage.yml`, "utf8"), record, run };
}

/** Each line as it is written, and then what record adds or puts in its place. */
const lines = [
  ["# Lists, by hand"],
  ["cases:"],
  ["  - name:   odd   spacing stays"],
  ["    vars: { value: word }"],
  ["    steps:"],
  ['      - RPUSH list a 7 "\\xff"   # three', '      - RPUSH list a 7 "\\xff": 3   # three'],
  [""],
  ["      - LRANGE list 0 -1:", '      - LRANGE list 0 -1: [a, "7", { hex: "ff" }]'],
  ["        on: other"],
  ["      - LLEN list: { between: [1, 5] }"],
  ["      - LLEN list: 99 # wrong", "      - LLEN list: 3 # wrong"],
  [
    "      - GET list",
    "      - GET list: -WRONGTYPE Operation against a key holding the wrong kind of value",
  ],
  ["      - ECHO $value", "      - ECHO $value: $value"],
  ["      - ECHO $$x", '      - ECHO $$x: "$$x"'],
  ["      - SADD set 1 2", "      - SADD set 1 2: 2"],
  ["      - SMEMBERS set", '      - SMEMBERS set: { unordered: ["1", "2"] }'],
  ["      - ACL GENPASS", "      - ACL GENPASS: { any: bulk }"],
  ["      - send: [type, list]"],
  ["        expect:", "        expect: { simple: list }"],
  ["  - { name: flow, steps: [PING, GET none] }", "  - { name: flow, steps: [PING: +PONG, GET none: null] }"],
];

it.each(["\n", "\r\n"])("fills in replies and keeps all else, with line ends %j", async (end) => {
  const result = await recorded(lines.map(([before]) => before + end).join(""));
  expect(result.text).toBe(lines.map(([before, after = before]) => after + end).join(""));
  expect(result.stdout).toContain("(its reply varies)");
  expect(await result.run()).toMatchObject({ exitCode: 0 });
  expect((await result.record()).stdout).toBe("stage.yml is unchanged.");
});

it("replaces a block, and leaves a table's step to its author", async () => {
  const start = "cases:\n  - name: a\n    steps:\n";
  const table = "      - ECHO $n:\n        each: { n: [a, b] }\n";
  const result = await recorded(`${start}      - MGET a b:\n          - x\n          - y\n${table}`);
  expect(result.text).toBe(`${start}      - MGET a b:\n          [null, null]\n${table}`);
  expect([result.exitCode, result.stdout]).toEqual([
    1,
    expect.stringContaining("stage.yml:7  not filled in"),
  ]);
});

it("writes nothing if the reference does not come through", async () => {
  const text = "cases: [{ name: a, steps: [PING, SHUTDOWN NOSAVE] }]";
  expect(await recorded(text)).toMatchObject({ exitCode: 1, text });
});

it("writes expectations that hold in both protocols", async () => {
  const steps = [
    ["ZADD z 1.5 a", "1"],
    ["ZSCORE z a", "{ double: 1.5 }"],
    ["ZRANGE z 0 -1 WITHSCORES", '{ byProtocol: [[a, "1.5"], [[a, { double: 1.5 }]]] }'],
    ["SADD s 1 2", "2"],
    ["SMEMBERS s", '{ set: ["1", "2"] }'],
    ["HSET h a $value", "1"],
    ["HGETALL h", "{ map: { a: $value } }"],
    ["LPOP none 1", "{ nil: array }"],
    ["ACL GENPASS", "{ any: bulk }"],
    ["SUBSCRIBE news", "{ push: [subscribe, news, 1] }"],
  ];
  const start = "protocols: [2, 3]\ncases:\n  - name: a\n    vars: { value: word }\n    steps:\n";
  const result = await recorded(start + steps.map(([command]) => `      - ${command}\n`).join(""));
  expect(result.text).toBe(
    start + steps.map(([command, reply]) => `      - ${command}: ${reply}\n`).join(""),
  );
  expect(await result.run()).toMatchObject({ exitCode: 0 });
});
