/** Exit code 0 means that something was judged, and a server that is gone ends the run. */

import fs from "node:fs";
import { execa } from "execa";
import { describe, expect, it } from "vitest";
import { check, problems } from "../../../src/index.js";
import { folderWith, respcheck, run } from "../../support/cli.js";
import { freePort } from "../../support/ports.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";
import { runText, scripted } from "../../support/suites.js";

const redis = () => program("redis-7.2");
const urlOf = (client) => `redis://127.0.0.1:${client.options.port}`;

describe("a run in which every case is skipped is not green", () => {
  it("on the command line", async () => {
    const { exitCode, stdout } = await respcheck([
      "run",
      "--command",
      redis(),
      "--suite",
      "compat",
      "--extension",
      "arrays",
    ]);
    expect([exitCode, stdout]).toEqual([3, expect.stringMatching(/Nothing was judged.*new in Redis/)]);
  });

  it("in the library", () =>
    withRealServer("redis-7.2", {}, async (client) => {
      const report = await check({ url: urlOf(client), stages: ["rdb-config"] });
      expect(problems(report)).toEqual([expect.stringMatching(/Nothing was judged.*server of its own/)]);
    }));
});

it.concurrent.for([
  ["never listens", "compat", () => ["--command", "sleep 100 #", "--time-scale", "0.1"], "not-listening"],
  [
    "never listens",
    "persistence",
    () => ["--command", "sleep 100 #", "--time-scale", "0.1"],
    "not-listening",
  ],
  ["exits at once", "compat", () => ["--command", "false"], "exited-early"],
  ["exits at once", "course", () => ["--command", "false", "--keep-going"], "exited-early"],
  [
    "never answers",
    "compat",
    () => [...scripted("serve(() => {})"), "--time-scale", "0.2", "--jobs", "2"],
    "timeout",
  ],
] as const)(
  "a server that %s ends %s with one failure, and no baseline",
  async ([, suite, argsOf, kind], { expect }) => {
    const baseline = `${folderWith()}/known.yml`;
    const { exitCode, failures, report } = await run(
      [...argsOf(), "--suite", suite, "--baseline", baseline, "--update-baseline"],
      { timeout: 60_000 },
    );
    expect([exitCode, failures.map((failure) => failure.kind)]).toEqual([1, [kind]]);
    expect([report.brokenOff, fs.existsSync(baseline)]).toEqual([
      expect.stringContaining("the server"),
      false,
    ]);
  },
);

it.concurrent("a server at a URL that stalls before cases that change its settings has failed", ({
  expect,
}) =>
  withRealServer("redis-7.2", {}, async (client) => {
    const suite = `cases:
      - name: waits
        steps: [SUBSCRIBE gate: { any: array }, { expect: [message, gate, open], within: 100s }]
      - { name: changes a setting, steps: [CONFIG SET maxmemory-samples 3: +OK] }`;
    const running = runText(suite, ["--url", urlOf(client), "--time-scale", "0.5"]);
    await expect.poll(() => client.pubsub("CHANNELS"), { timeout: 60_000 }).toEqual(["gate"]);
    await client.multi().publish("gate", "open").call("CLIENT", "PAUSE", 600_000, "ALL").exec();
    const { exitCode, cases } = await running;
    expect([exitCode, cases]).toMatchObject([1, [{ status: "passed" }, { failure: { kind: "timeout" } }]]);
  }));

/** One that the test may kill. */
async function startRedis(expect, onTestFinished) {
  const port = await freePort();
  const server = execa(redis(), ["--port", `${port}`], { cwd: folderWith(), reject: false });
  onTestFinished(() => void server.kill("SIGKILL"));
  const cli = async (...words) => (await execa(program("redis-cli"), ["-p", `${port}`, ...words])).stdout;
  await expect.poll(() => cli("ping"), { timeout: 30_000 }).toBe("PONG");
  return { url: `redis://127.0.0.1:${port}`, server, cli };
}

it.concurrent.for(["SIGKILL", "SIGSTOP"] as const)(
  "a server at a URL that gets %s has failed, and the baseline stays",
  async (signal, { expect, onTestFinished }) => {
    const text = "version: 1\ndifferences: {}\n";
    const baseline = `${folderWith({ "known.yml": text })}/known.yml`;
    const { url, server, cli } = await startRedis(expect, onTestFinished);

    const flags = ["--suite", "compat", "--baseline", baseline, "--update-baseline", "--time-scale", "0.5"];
    const running = run(["--url", url, ...flags], { timeout: 60_000 });
    await expect.poll(() => cli("info", "commandstats"), { timeout: 30_000 }).toContain("cmdstat_set:");
    server.kill(signal);
    const { exitCode, failures, report } = await running;
    expect([exitCode, failures.length, report.brokenOff]).toEqual([1, 1, "the server stopped answering"]);
    expect(fs.readFileSync(baseline, "utf8")).toBe(text);
  },
);

it.concurrent.for([
  ["SIGKILL", "a surprise", []],
  ["SIGSTOP", "a surprise", []],
  ["SIGKILL", "--repeat", ["--repeat", "2"]],
] as const)(
  "a server at a URL that gets %s is reported, though %s calls for another run",
  async ([signal, , more], { expect, onTestFinished }) => {
    const { url, server, cli } = await startRedis(expect, onTestFinished);
    const flags = ["--url", url, "--baseline", `${folderWith()}/known.yml`];
    const known = (reply: string) =>
      `stages:\n  - { slug: one, cases: [{ name: known, steps: [ECHO a: ${reply}] }] }\n`;
    const waits = "[SUBSCRIBE gate: { any: array }, { expect: [message, gate, open], within: 5s }]";
    await runText(known("b"), [...flags, "--update-baseline"]);

    const running = runText(`${known("a")}  - { slug: two, cases: [{ name: waits, steps: ${waits} }] }`, [
      ...flags,
      ...more,
    ]);
    await expect.poll(() => cli("pubsub", "channels"), { timeout: 60_000 }).toBe("gate");
    server.kill(signal);
    const { exitCode, cases } = await running;
    expect([exitCode, cases]).toMatchObject([1, [{ status: "passed" }, { status: "failed" }]]);
  },
);
