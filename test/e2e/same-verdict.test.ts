/** Each way to ask for a run gives the same verdict. */
import fs from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { check, problems } from "../../src/index.js";
import { cliPath, folderWith, respcheck, run } from "../support/cli.js";
import { inOwnNetwork } from "../support/processes.js";
import { program } from "../support/programs.js";
import { oneCase, scripted } from "../support/suites.js";

describe("the library and the command line", () => {
  it("both fail a project that does not build, though its baseline lists the first case", async () => {
    const directory = folderWith({
      ".codecrafters/compile.sh": "exit 1",
      ".codecrafters/run.sh": "",
      "first.yml": oneCase("- PING: +PONG"),
      "known.yml": "version: 1\ndifferences:\n  first:\n    a case:\n",
    });
    const options = { directory, suite: `${directory}/first.yml`, baseline: `${directory}/known.yml` };
    const { exitCode } = await respcheck([
      "run",
      directory,
      "--suite",
      options.suite,
      "--baseline",
      options.baseline,
    ]);
    expect([exitCode, problems(await check(options))]).toEqual([
      1,
      [expect.stringContaining("The build failed")],
    ]);
  });

  it("give the same repeat line, with every option that decides a verdict", async () => {
    const [suite, redis] = [
      `${folderWith({ "one.yml": oneCase("- PING: +NO") })}/one.yml`,
      program("redis-7.2"),
    ];
    const options = {
      command: redis,
      reference: redis,
      suite,
      exactErrors: true,
      sandbox: false,
      timeScale: 2,
      seed: 5,
    };
    const report = await check({
      ...options,
      dialect: "legacy",
      profile: "redis-7.0",
      until: "one",
      case: "a case",
    });
    const line = report.stages[0]!.cases[0]!.failure!.repeat!;
    for (const flag of [
      "--exact-errors",
      "--no-sandbox",
      "--dialect legacy",
      "--reference",
      "--time-scale 2",
      "--profile",
    ])
      expect(line).toContain(flag);
    expect((await run(line.split(" ").slice(2))).failures[0]!.repeat).toBe(line);
  });
});

it.each(["current", "legacy"])(
  "a server that is wrong only at its first start fails in the %s dialect",
  async (dialect) => {
    // Not under /tmp, whose writes are thrown away.
    const flag = `/var/tmp/started-${process.pid}-${dialect}`;
    onTestFinished(() => fs.rmSync(flag, { force: true }));
    const server = scripted(`const first = !fs.existsSync("${flag}"); fs.writeFileSync("${flag}", "");
    serve((socket) => socket.write(first ? "+NO\\r\\n" : "+PONG\\r\\n"));`);
    const { exitCode, stdout } = await run([...server, "--stage", "ping-pong", "--dialect", dialect]);
    expect([exitCode, stdout]).toEqual([1, expect.not.stringContaining("in lower case")]);
  },
);

it.each(["ping-pong", "init,ping-pong"])(
  "a server with a second port that is taken outside passes --stage %s",
  async (stages) => {
    const [cwd, , command] = scripted(
      'net.createServer().listen(9100); serve((socket) => socket.write("+PONG\\r\\n"));',
    );
    const { exitCode, stdout } = await inOwnNetwork(
      `${program("redis-7.2")} --port 9100 --save '' >/dev/null & until ${program("redis-cli")} -p 9100 ping >/dev/null 2>&1; do sleep 0.02; done
    node ${cliPath} run --command '${command}' --stage ${stages}; code=$?; kill -9 $!; exit $code`,
      { cwd },
    );
    expect(exitCode, String(stdout)).toBe(0);
  },
);
