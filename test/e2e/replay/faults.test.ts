import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { packageRoot } from "../../../src/util/package-root.js";
import { folderWith, respcheck, run } from "../../support/cli.js";
import { program } from "../../support/programs.js";

const redis = program("redis-8");

const lossy = (fault: string) => [
  folderWith(),
  "--command",
  `sh ${packageRoot}/fixtures/lossy/run.sh ${redis} ${fault}`,
];

/** Real Redis, started by a script that first runs `line`. */
const after = (line: string) => [
  folderWith({ "run.sh": `${line}\nexec ${redis} --save "" "$@"\n` }),
  ...["--command", "sh run.sh"],
];

const ownSuite = path.join(
  folderWith({
    "own.yml": `
settings: { server: reused }
cases:
  - name: hidden by a later write
    steps: [RPUSH list a b: 2, LPOP list: a, DEL list: 1]
  - name: in a transaction
    steps: [RPUSH list a b: 2, MULTI: +OK, SET k v: +QUEUED, LPOP list: +QUEUED, INCR n: +QUEUED, EXEC: { any: array }]
  - name: in a script
    steps:
      - RPUSH list a b: 2
      - EVAL "redis.call('INCR', KEYS[2]) return redis.call('LPOP', KEYS[1])" 2 list n: a
  - name: emptying its key
    steps: [RPUSH list a: 1, LPOP list: a]
  - name: by a woken client
    steps:
      - { send: BLPOP list 0, on: alice }
      - wait: 20ms
      - RPUSH list a b: 2
      - { expect: [list, a], on: alice }
  - name: another write, with a wrong reply
    steps: [RPUSH list a b: 2, RPOP list: wrong]
  - name: no write
    steps: [LLEN list: 0]`,
  }),
  "own.yml",
);
const own = ["--suite", `replay:${ownSuite}`];
const copies = ["--suite", "replay", "--stage", "copies"];

const titlesOf = ({ report }: Awaited<ReturnType<typeof run>>) => report.causes?.map(({ title }) => title);

describe("a write that is not passed on", () => {
  test("is named however it was sent, in every report", async () => {
    const folder = folderWith();
    const formats = ["junit", "tap", "markdown", "html"];
    const reports = formats.flatMap((format) => ["--report", `${format}=${folder}/${format}`]);
    const result = await run([...lossy("passed=LPOP from=stream,log"), ...own, ...reports]);
    expect(
      result.cases.map(({ name, status, failure }) => [name, failure?.evidence?.command?.name ?? status]),
    ).toEqual([
      ["hidden by a later write", "LPOP"],
      ["in a transaction", "LPOP"],
      ["in a script", "LPOP"],
      ["emptying its key", "LPOP"],
      ["by a woken client", "BLPOP"],
      ["another write, with a wrong reply", "passed"],
    ]);
    expect(result.failures[0]).toMatchObject({
      message:
        'After LPOP list, a replica and a restart from the log differ from the master. The list "list" has "a" as item 1, but "b" was expected.',
      reproduce: ["RPUSH list a b", "LPOP list"],
      line: 5,
    });
    expect(result.report.causes).toHaveLength(2);
    for (const format of formats)
      expect(fs.readFileSync(`${folder}/${format}`, "utf8")).toContain("After LPOP list");
  });

  test("is one cause in the cases of compat, which its repeat line shows again", async () => {
    const result = await run([...lossy("sent=LSET from=log"), "--suite", "replay", "--stage", "lset"]);
    expect(titlesOf(result)).toEqual(["After LSET, a restart from the log can differ from the master"]);
    const { repeat, message } = result.failures[0]!;
    const line = repeat!.replace(/^respcheck/, `${process.execPath} ${packageRoot}/dist/cli.js`);
    const again = await execa("sh", ["-c", `${line} --report json=-`], { reject: false });
    expect(JSON.parse(again.stdout).stages[0].cases).toMatchObject([{ failure: { message } }]);
  });

  test("is known to a baseline only for the copies that it was lost from", async () => {
    const one = [...own, "--case", "emptying", "--baseline", path.join(folderWith(), "known.yml")];
    const runWith = (from: string, ...args: string[]) =>
      respcheck(["run", ...lossy(`sent=LPOP from=${from}`), ...one, ...args], { all: true });
    const runs = [
      await runWith("stream", "--update-baseline"),
      await runWith("stream"),
      await runWith("stream,log"),
    ];
    expect(
      runs.map(({ exitCode }) => exitCode),
      runs.map(({ all }) => all).join("\n"),
    ).toEqual([0, 0, 1]);
  });

  test("is put down to the expiry, if it is the deletion of an expired key", async () => {
    const selection = ["--suite", "replay", "--stage", "expiry", "--case", "starts afresh on a key"];
    const result = await run([...lossy("passed=DEL from=stream"), ...selection]);
    expect(titlesOf(result)).toEqual(["After an expiry, a replica can differ from the master"]);
  });
});

test("a snapshot or a RESTORE that loses data is not blamed on a command", async () => {
  const forgets = `case "$*" in *"appendonly no"*) rm -f "$4/dump.rdb"; set -- "$@" --rename-command RESTORE "" ;; esac`;
  const result = await run([...after(forgets), ...copies]);
  expect(titlesOf(result)).toEqual([
    "A copy by DUMP and RESTORE can get a string wrong",
    "A restart from a snapshot can get a string wrong",
  ]);
});

test("the command that a restart cannot load is found in its batch", async () => {
  const chokes = 'grep -qs RPOP "$4"/appendonlydir/*.incr.aof && echo "Bad command in the log" && exit 1';
  const cases =
    "cases:\n  - name: $write\n    each: { write: [LPOP list, RPOP list] }\n    steps: [$write: null, RPUSH list a: 1, $write: a]";
  const suite = path.join(
    folderWith({ "suite.yml": `settings: { server: reused, replay: true }\n${cases}` }),
    "suite.yml",
  );
  const result = await run([...after(chokes), "--suite", suite]);
  expect(result.cases).toMatchObject([
    { status: "passed" },
    { failure: { kind: "crashed", output: ["Bad command in the log"], reproduce: { length: 3 } } },
  ]);
  expect(titlesOf(result)).toEqual(["After RPOP, a restart from the log can break down"]);
});

test("a server that refuses the flags for a log, REPLICAOF and DUMP is checked on its snapshot", async () => {
  const without = ["REPLICAOF", "SLAVEOF", "DUMP"].map((name) => `--rename-command ${name} ""`).join(" ");
  const { cases, exitCode, stdout } = await run([
    ...after(`case "$*" in *appendonly*) exit 1 ;; esac; set -- "$@" ${without}`),
    ...copies,
  ]);
  expect(cases.map(({ status }) => status)).toEqual([...Array(6).fill("skipped"), "passed"]);
  expect(cases[0]?.reason).toContain("the server lacks a replica: REPLICAOF returned -ERR unknown command");
  expect(stdout).toContain("The replay does without a restart from the log");
  expect(exitCode).toBe(0);
});
