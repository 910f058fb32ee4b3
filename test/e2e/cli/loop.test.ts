import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { shellWord } from "../../../src/util/shell.js";
import { folderWith, respcheck } from "../../support/cli.js";
import { oneCase, runText, scripted } from "../../support/suites.js";

const twoStages = `stages:
  - { slug: first, cases: [{ name: pings, steps: [PING: +PONG] }] }
  - { slug: second, cases: [{ name: greets, steps: [HI: +HELLO] }] }`;

const serverSaying = (greeting: string) => String.raw`
  require("fs").writeFileSync("written-by-the-server", "");
  require("net").createServer((socket) => socket.on("error", () => {})
    .on("data", (data) => socket.write(data.includes("PING") ? "+PONG\r\n" : "+${greeting}\r\n"))).listen(process.argv[3], "127.0.0.1")`;

test("--watch builds at each save and runs the failing stage first, but ignores what is written for it", async () => {
  const cwd = folderWith({
    ".codecrafters/compile.sh": "grep -q broken source.js && exit 1\ncp source.js server.cjs",
    ".codecrafters/run.sh": `exec ${shellWord(process.execPath)} server.cjs "$@"`,
    "source.js": serverSaying("NO"),
    "suite.yml": twoStages,
  });
  const child = respcheck(["run", "--suite", "suite.yml", "--watch", "--report", "json=report.json"], {
    cwd,
  });
  onTestFinished(async () => {
    child.kill();
    await child;
  });
  let output = "";
  child.stdout.on("data", (data) => {
    output += data;
  });
  const rounds = () => output.split("Watching for changes").slice(0, -1);
  async function round(number: number, source?: string) {
    if (source) fs.writeFileSync(path.join(cwd, "source.js"), source);
    await vi.waitFor(() => expect(rounds().length, output).toBeGreaterThanOrEqual(number), 90_000);
    return rounds()[number - 1]!;
  }

  const seed = /--seed \d+/.exec(await round(1))![0];
  expect(await round(2, serverSaying("STILL NO"))).toMatch(
    new RegExp(`source.js changed[^]*STILL NO[^]*${seed}[^]*0 of 1 cases`),
  );
  expect(await round(3, "broken")).toContain("The build failed");
  expect(await round(4, serverSaying("HELLO"))).toMatch(/1 of 1 cases passed.*2 of 2 cases passed/s);
  await sleep(700);
  child.kill("SIGINT");

  expect((await child).exitCode).toBe(130);
  expect(output.match(/\S+ changed$/gm)).toEqual(Array(3).fill("source.js changed"));
});

const repeated = (code: string, ...args: string[]) =>
  runText(oneCase("- CHECK $n: +OK", "vars: { n: { integer: [0, 9] } }"), [
    ...scripted(code),
    "--seed",
    "1",
    ...args,
  ]);

test("--repeat names the seeds on which a stage fails, and reports the first of them", async () => {
  const even = String.raw`serve((socket, data) => socket.write(/[02468]\r\n$/.test(data) ? "+OK\r\n" : "+ODD\r\n"))`;
  const { exitCode, stdout, report } = await repeated(even, "--repeat", "4");

  const [failed, passed] = ["✗", "✓"].map((sign) =>
    [...stdout.matchAll(new RegExp(`^${sign} seed (\\d)`, "gm"))].map(([, seed]) => seed),
  );
  expect([...failed, ...passed].sort()).toEqual(["1", "2", "3", "4"]);
  expect(stdout).toContain(`failed on ${failed.join(", ")}; passed on ${passed.join(", ")}`);
  expect([exitCode, report.seed]).toEqual([1, Number(failed[0])]);
});

const talkative = String.raw`serve((socket) => { console.log("x".repeat(200)); socket.write("+OK\r\n") })`;

test("--repeat says so if nothing varies", async () => {
  const { exitCode, stdout } = await repeated(talkative, "--repeat", "2");
  expect([exitCode, stdout.split("\n").at(-1)]).toEqual([0, "No verdict varied on 2 seeds."]);
});

test("--verbose shows a passing conversation and the server's whole lines", async () => {
  const { stdout } = await repeated(talkative, "--verbose");
  expect(stdout).toMatch(/→ CHECK \d/);
  expect(stdout).toContain(`│ ${"x".repeat(200)}`);
});

test("stray bytes are blamed on the step that caused them", async () => {
  const steps =
    "- ONE: +OK\n  hint: of the first\n- hint: of the block\n  steps:\n    - TWO: +OK\n      hint: of the second";
  const { failures } = await runText(
    oneCase(steps),
    scripted(String.raw`serve((socket) => socket.write("+OK\r\n+OK\r\n"))`),
  );
  expect(failures).toMatchObject([
    {
      kind: "stray-bytes",
      step: "ONE: +OK",
      hints: [expect.stringContaining("exactly one reply"), "of the first"],
    },
  ]);
});
