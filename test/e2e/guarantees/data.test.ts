/** No data is erased without consent. */
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { folderWith, respcheck, run } from "../../support/cli.js";
import { filesIn, fillAllButKeys, fillWithKeys, loadFunction, stateOf } from "../../support/precious.js";
import { isolationModes } from "../../support/processes.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";
import { oneCase, runText } from "../../support/suites.js";

const redis = () => program("redis-7.2");
const fileWith = (text) => `${folderWith({ "suite.yml": text })}/suite.yml`;
const writes = () => fileWith(oneCase("- SET k v: +OK"));
const flushes = () => fileWith(oneCase("- FLUSHALL: +OK"));
const fuzz = (...args) => ["fuzz", ...args, "--seconds", "1", "--out", folderWith()];
const withRedis = (use, args: string[] = []) =>
  withRealServer("redis-7.2", { args }, (client, directory) =>
    use(client, `redis://127.0.0.1:${client.options.port}`, directory),
  );

describe("a server at a URL", () => {
  const commands = {
    "run, the course": (url) => ["run", "--url", url],
    "run, compat": (url) => ["run", "--url", url, "--suite", "compat", "--stage", "get"],
    "fuzz, as the candidate": (url) => fuzz("--url", url, "--reference", redis()),
    "fuzz, as the reference": (url) => fuzz("--command", redis(), "--reference", url),
    record: (url) => ["record", writes(), "--reference", url],
  };

  describe.each([
    ["that shows its keys", [], [0, 3, 15]],
    ["that denies INFO", ["--user", "default", "on", "nopass", "~*", "&*", "+@all", "-info"], [3]],
    ["that has renamed INFO", ["--rename-command", "INFO", "secret"], [15]],
  ])("%s", (_, args, databases) => {
    it.each(Object.entries(commands))("is refused and left as it was by %s", (_, commandFor) =>
      withRedis(async (client, url, directory) => {
        await fillWithKeys(client, databases);
        await fillAllButKeys(client);
        await client.save();
        const before = await stateOf(client, directory);
        const { exitCode, stderr } = await respcheck(commandFor(url));
        expect([exitCode, stderr]).toEqual([
          2,
          expect.stringMatching(/holds data \(keys in database .*--allow-flush/),
        ]);
        expect(await stateOf(client, directory)).toEqual(before);
      }, args),
    );
  });

  it("is refused for its functions alone", () =>
    withRedis(async (client, url) => {
      await loadFunction(client);
      expect((await respcheck(commands["run, compat"](url))).stderr).toContain("function libraries");
    }));

  it("is refused, with what could not be seen, if it hides its other databases", () =>
    withRedis(async (client, url) => {
      await client.acl("SETUSER", "ci", "on", ">word", "~*", "+@all", "-info", "-select");
      const { exitCode, stderr } = await respcheck(commands["run, compat"](url.replace("//", "//ci:word@")));
      expect([exitCode, stderr]).toEqual([2, expect.stringContaining("cannot see its other databases")]);
    }));

  it("keeps its users, settings, scripts and logs through compat, if it has no keys", () =>
    withRedis(
      async (client, url, directory) => {
        await fillAllButKeys(client);
        const before = await stateOf(client, directory);
        const { failures, report } = await run([
          "--url",
          url,
          "--suite",
          "compat",
          "--extension",
          "acl,server,scripting,connection",
        ]);
        expect(failures).toEqual([]);
        expect(report.summary.passed).toBeGreaterThan(20);
        expect({ ...(await stateOf(client, directory)), files: {} }).toEqual(before);
      },
      ["--save", ""],
    ));

  it("keeps the command logs of Valkey", () =>
    withRealServer("valkey", { args: ["--commandlog-execution-slower-than", "-1"] }, async (client) => {
      await client.echo("x".repeat(2 ** 21));
      const url = `redis://127.0.0.1:${client.options.port}`;
      const { cases } = await runText(oneCase("- COMMANDLOG RESET large-request: +OK"), ["--url", url]);
      expect(cases).toMatchObject([{ status: "skipped", reason: expect.stringContaining("--allow-flush") }]);
      expect(await client.call("COMMANDLOG", "LEN", "large-request")).toBe(1);
    }));

  it("needs no consent if it is an empty Kvrocks", () =>
    withRealServer("kvrocks", {}, async (client) => {
      const { exitCode } = await runText(oneCase("- SET k v: +OK"), [
        "--url",
        `redis://127.0.0.1:${client.options.port}`,
      ]);
      expect(exitCode).toBe(0);
    }));
});

describe("a URL that names a database", () => {
  const leaving = [
    "FLUSHALL: +OK",
    'raw: "FLUSHALL\\r\\n", expect: +OK',
    'raw: "\\"flush\\\\x41LL\\"\\n", expect: +OK',
    'steps: [raw: "*1\\r\\n$$8\\r\\nFLUS", { raw: "HALL\\r\\n", expect: +OK }]',
    "pipeline: [SELECT 0: +OK, FLUSHDB: +OK]",
    "steps: [RESET: +RESET, FLUSHDB: +OK]",
    "SWAPDB 0 2: +OK",
    "steps: [SET precious other: +OK, COPY precious precious DB 0 REPLACE: 1]",
    `send: [EVAL, "return redis.call('flushall')", 0], expect: +OK`,
    "FUNCTION FLUSH: +OK",
    "SCRIPT FLUSH: +OK",
    "CONFIG SET maxmemory 1: +OK",
    "ACL DELUSER alice: 1",
    "ACL LOG RESET: +OK",
    "SLOWLOG RESET: +OK",
    "SAVE: +OK",
  ];

  it.each([[[]], [["--allow-flush"]]])("confines a run to it, whatever a stage sends, with %j", (flags) =>
    withRedis(async (client, url, directory) => {
      await fillWithKeys(client);
      await fillAllButKeys(client);
      await loadFunction(client);
      const before = await stateOf(client, directory);
      const steps = [...leaving, "SET action move: +OK"];
      const text = `cases:\n${steps.map((step, at) => `  - { name: case ${at}, steps: [{ ${step} }] }\n`).join("")}`;
      const { cases } = await runText(text, ["--url", `${url}/2`, ...flags]);
      expect(cases.map(({ status }) => status)).toEqual([...leaving.map(() => "skipped"), "passed"]);
      expect(await stateOf(client, directory)).toEqual(before);
    }),
  );

  it("lets real Redis pass compat and the course there, and leaves the rest as it was", () =>
    withRedis(async (client, url, directory) => {
      await fillWithKeys(client);
      await fillAllButKeys(client);
      await loadFunction(client);
      const before = await stateOf(client, directory);
      // The data types' cases name nothing but keys.
      const leftOut = {
        compat: "strings,hashes,lists,sets,sorted-sets,streams,geo,bitmaps,hyperloglog",
        course: "lists,streams",
      };
      for (const [suite, exclude] of Object.entries(leftOut)) {
        const { failures, report } = await run(["--url", `${url}/2`, "--suite", suite, "--exclude", exclude]);
        expect(failures).toEqual([]);
        expect(report.summary.passed).toBeGreaterThan(30);
      }
      expect(await stateOf(client, directory)).toEqual(before);
    }));
});

describe("a server that respcheck starts", () => {
  const snapshot = withRedis(async (client, _, directory) => {
    await fillWithKeys(client, [3]);
    await loadFunction(client);
    await client.save();
    return fs.readFileSync(`${directory}/dump.rdb`);
  });
  const commands = {
    "run, a replica's stage": (line) => ["run", "--command", line, "--stage", "repl-cmd-processing"],
    "run, a stage that only writes": (line) => ["run", "--command", line, "--stage", "set_get"],
    "run, compat": (line) => ["run", "--command", line, "--suite", "compat", "--stage", "get"],
    "run, as the reference": (line) => [
      "run",
      "--command",
      redis(),
      "--reference",
      line,
      "--suite",
      fileWith(oneCase("- start: real\n  program: reference\n- FLUSHALL: +OK")),
    ],
    "fuzz, as the reference": (line) => fuzz("--command", redis(), "--reference", line),
    record: (line) => ["record", flushes(), "--reference", line],
    audit: (line) => ["audit", "--command", line, "--suite", flushes()],
  };

  /** Not under /tmp, whose writes a sandbox throws away. */
  async function folderOutside(onTestFinished) {
    const folder = fs.mkdtempSync("/var/tmp/test-");
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    fs.writeFileSync(`${folder}/dump.rdb`, await snapshot);
    fs.writeFileSync(`${folder}/my.conf`, `dir ${folder}\n`);
    return folder;
  }

  describe.each(Object.entries(isolationModes))("in mode %s", (_, environment) => {
    it.for(Object.entries(commands))(
      "is refused by %s if its data lies outside",
      async ([, commandFor], { onTestFinished }) => {
        const folder = await folderOutside(onTestFinished);
        const before = filesIn(folder);
        const { exitCode, stderr } = await respcheck(commandFor(`${redis()} ${folder}/my.conf`), {
          cwd: folderWith(),
          env: environment(),
        });
        expect([exitCode, stderr]).toEqual([
          2,
          expect.stringContaining(`function libraries) in ${folder}, and`),
        ]);
        expect(filesIn(folder)).toEqual(before);
      },
    );

    it("needs no consent if its data lies in the project, which keeps it", async () => {
      const project = folderWith({ "data/store.rdb": await snapshot });
      const before = filesIn(project);
      const args = [
        "run",
        project,
        "--command",
        `${redis()} --dir data --dbfilename store.rdb`,
        "--suite",
        flushes(),
      ];
      expect((await respcheck(args, { env: environment() })).exitCode).toBe(0);
      expect(filesIn(project)).toEqual(before);
    });
  });

  it("is erased with --allow-flush", async ({ onTestFinished }) => {
    const folder = await folderOutside(onTestFinished);
    const { exitCode } = await respcheck([
      "run",
      "--command",
      `${redis()} ${folder}/my.conf`,
      "--suite",
      flushes(),
      "--allow-flush",
    ]);
    expect([exitCode, fs.readFileSync(`${folder}/dump.rdb`, "latin1").includes("precious")]).toEqual([
      0,
      false,
    ]);
  });

  it("does not rewrite its configuration file outside the project", async ({ onTestFinished }) => {
    const folder = await folderOutside(onTestFinished);
    fs.writeFileSync(`${folder}/my.conf`, "maxmemory-samples 7\n");
    const { cases } = await runText(oneCase("- CONFIG REWRITE: +OK"), [
      "--command",
      `${redis()} ${folder}/my.conf`,
    ]);
    expect([cases[0]!.status, fs.readFileSync(`${folder}/my.conf`, "utf8")]).toEqual([
      "skipped",
      "maxmemory-samples 7\n",
    ]);
  });
});
