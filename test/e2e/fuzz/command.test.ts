import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { casesOf } from "../../../src/results/tally.js";
import { run } from "../../../src/run.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";
import { cli, faulty, fixture, quickStart } from "./support.js";

beforeAll(() => void execFileSync("sh", ["fixtures/faulty/build.sh"], { cwd: packageRoot }));

const fuzz = (args: string[], out = folderWith()) =>
  cli(["fuzz", "--reference", program("redis-7.0"), "--out", out, "--seed", "1", "--seconds", "1", ...args]);

describe("a baseline", () => {
  const server = faulty("llen-absent-as-null");
  const flags = [server.directory, "--command", server.command, "--allow-flush", "--commands", "llen,lset"];
  const runSuite = (suite: string, baseline: string, updateBaseline = false) => {
    const notes: string[] = [];
    const options = { ...server, ...quickStart, suite, baseline, updateBaseline };
    return run(options, { onBaseline: (note) => notes.push(note) }).then(({ stages }) => ({ stages, notes }));
  };

  it("keeps a finding quiet once run has repeated and listed it", async () => {
    const out = folderWith();
    const first = await fuzz(flags, out);
    expect(first.exitCode).toBe(1);
    expect(first.stdout).toContain("Left out, as the server lacks them: LSET, RESP3");
    expect(first.stdout).toMatch(
      /✗ LLEN answers an integer, not a null bulk string\n.*reference {2}answered :0\n +server +answered \(null\)/s,
    );
    expect(first.stderr).toMatch(/commands\/s, 1\/1 covered/);

    const known = path.join(out, "known.yml");
    await runSuite(path.join(out, "suite.yml"), known, true);
    const again = folderWith();
    const second = await fuzz([...flags, "--baseline", known], again);
    expect(second.stdout).toContain("Known from the baseline: 1 difference.\nNo findings in");
    expect([second.exitCode, fs.readdirSync(again)]).toEqual([0, []]);
  });

  it("takes a run's findings, and serves their suite and another too", async () => {
    const out = folderWith();
    const own = folderWith({
      "suite.yml": "slug: own\nstages:\n  - { slug: llen, cases: [{ name: none, steps: [LLEN a: 0] }] }\n",
    });
    const known = path.join(own, "known.yml");
    const accepting = await fuzz([...flags, "--baseline", known, "--update-baseline"], out);
    expect([accepting.exitCode, accepting.stdout]).toEqual([0, expect.stringContaining("Added 1 cause")]);
    await runSuite(own, known, true);
    for (const suite of [out, own]) {
      const { stages, notes } = await runSuite(suite, known);
      expect([casesOf(stages), notes]).toMatchObject([[{ status: "failed", known: {} }], []]);
    }
  });
});

it("refuses a baseline that its suite would replace", async () => {
  const out = folderWith();
  const args = [fixture("example-server"), "--baseline", path.join(out, "suite.yml"), "--update-baseline"];
  expect(await fuzz(args, out)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("also the baseline"),
  });
});

it.each([
  [[fixture("example-server"), "--update-baseline"], 2, /needs --baseline/],
  [["--command", "echo broken; exit 3"], 1, /exited with code 3 before it listened.*broken/s],
  [
    [fixture("real/redis-7.0"), "--reference", "echo broken; exit 3"],
    2,
    /"reference" exited with code 3.*broken/s,
  ],
  [[fixture("real/redis-7.0"), "--reference", `${fixture("faulty/run.sh")} ok-twice`], 2, /COMMAND DOCS/],
  [[fixture("example-server"), "--commands", "hset"], 2, /has none of the commands/],
  [[fixture("example-server"), "--baseline", "nowhere.yml"], 2, /There is no baseline/],
])("says what is wrong with %j", async (args, exitCode, message) => {
  expect(await fuzz(args)).toMatchObject({ exitCode, stderr: expect.stringMatching(message) });
});

describe("a server at a URL", () => {
  const withUrl = (use) =>
    withRealServer("redis-7.0", {}, async (client) => {
      await client.config("SET", "requirepass", "hunter2");
      await use(`redis://:hunter2@127.0.0.1:${client.options.port}`, client);
    });

  it.each([
    ["as candidate", (url) => ["--url", url], "holds data"],
    ["as reference", (url) => [fixture("example-server"), "--reference", url], "holds data"],
    ["if the URL names a database", (url) => ["--url", `${url}/2`, "--allow-flush"], "names a database"],
  ])("keeps its data %s", (_, argsFor, message) =>
    withUrl(async (url, client) => {
      await client.set("precious", "1");
      const { exitCode, stderr } = await fuzz(argsFor(url));
      expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
      expect(stderr).not.toContain("hunter2");
      expect(await client.get("precious")).toBe("1");
    }),
  );

  it("is erased with --allow-flush, and is left empty", () =>
    withUrl(async (url, client) => {
      await client.set("precious", "1");
      expect(await fuzz(["--url", url, "--allow-flush", "--commands", "set,move"])).toMatchObject({
        exitCode: 0,
      });
      expect(await client.info("keyspace")).not.toContain("keys=");
    }));

  it("cannot be its own reference", () =>
    withUrl(async (url) => {
      expect((await fuzz(["--url", url, "--reference", url])).stderr).toContain("are the same server");
    }));

  it("ends the run with a finding when it goes down", () =>
    withRealServer("redis-7.0", {}, async (client) => {
      const out = folderWith();
      const running = fuzz(["--url", `redis://127.0.0.1:${client.options.port}`, "--seconds", "150"], out);
      await vi.waitFor(
        async () => expect(await client.info("commandstats")).toMatch(/flushall:calls=\d\d/),
        100_000,
      );
      const pid = Number(/process_id:(\d+)/.exec(await client.info("server"))![1]);
      // A frozen server is as good as gone, and its fixture can still end it.
      process.kill(pid, "SIGSTOP");
      const { exitCode, stdout } = await running;
      expect([exitCode, stdout]).toEqual([1, expect.stringContaining("The server stopped answering")]);
      expect(fs.readdirSync(out).sort()).toEqual(["crash.yml", "suite.yml"]);
      expect((await cli(["run", fixture("real/redis-7.0"), "--suite", out])).exitCode).toBe(0);
    }));
});

it("stops at Ctrl-C", async () => {
  const running = fuzz([fixture("real/redis-7.0"), "--seconds", "150"]);
  running.stdout.once("data", () => running.kill("SIGINT"));
  expect((await running).exitCode).toBe(130);
});
