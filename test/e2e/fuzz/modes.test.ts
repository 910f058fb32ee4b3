import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { openRacyProxy } from "../../../fixtures/racy/proxy.js";
import { fuzzRaces } from "../../../src/features/fuzz/modes/races.js";
import { fuzzReplay } from "../../../src/features/fuzz/modes/replay.js";
import type { SelfCheckOptions } from "../../../src/features/fuzz/modes/self-check.js";
import { verdictOf } from "../../../src/features/fuzz/tally.js";
import { run } from "../../../src/run.js";
import { folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";
import { cli, fixture, quickStart, real, statusesOf } from "./support.js";

/** A run that ends as soon as it has a finding or a verdict. */
const on = (candidate, more: Partial<SelfCheckOptions> = {}): SelfCheckOptions => ({
  candidate,
  ...quickStart,
  seed: 1,
  graceMs: Infinity,
  isOver: () => true,
  ...more,
});

describe("--mode races", () => {
  it("finds nothing in Redis", async () => {
    const tally = await fuzzRaces(on(real("redis-7.2")));
    expect([verdictOf(tally), tally.compared > 5000]).toEqual(["passed", true]);
  });

  it("writes a lost update as a stage that fails there and passes on Redis, and a baseline knows its cause", () =>
    withRealServer("redis-7.2", {}, async (client) => {
      const proxy = await openRacyProxy(client.options.port!);
      proxy.faulty = { command: "INCR", fault: "loses updates" };
      const options = on({ url: proxy.url }, { commands: ["incr"] });
      const findings = [...(await fuzzRaces(options)).findings.values()];
      const statuses = await statusesOf(findings, { url: proxy.url });
      const known = await fuzzRaces({ ...options, knowsCause: ({ subject }) => subject === "INCR" });
      proxy.close();
      expect(findings).toMatchObject([
        { name: "INCR beside INCR ends as a serial order does", sent: [/INCR/] },
      ]);
      expect(statuses).toEqual([["passed"], ["failed"]]);
      expect([verdictOf(known), [...known.known]]).toEqual(["passed", [findings[0]!.cause.id]]);
    }));
});

it("passes a race that the server refuses only if it says mayRefuse", async () => {
  const race = "race: { ann: XPENDING s g, ben: DEL s }, keys: [s]";
  const cases = [
    `{ name: one, steps: [{ ${race} }] }`,
    `{ name: two, steps: [{ ${race}, mayRefuse: true }] }`,
  ];
  const suite = path.join(folderWith({ "race.yml": `name: XPENDING\ncases: [${cases}]` }), "race.yml");
  const { stages } = await run({ ...real("redis-7.2"), suite, ...quickStart });
  expect(stages[0]!.cases.map(({ status }) => status)).toEqual(["failed", "passed"]);
});

describe("--mode replay", () => {
  it("finds nothing in Redis", async () => {
    expect(verdictOf(await fuzzReplay(on(real("redis-7.2"))))).toBe("passed");
  });

  it("needs a server that it can restart", () =>
    withRealServer("redis-7.2", {}, (client) =>
      expect(fuzzReplay(on({ url: `redis://127.0.0.1:${client.options.port}` }))).rejects.toThrow(
        "not --url",
      ),
    ));

  it("writes a lost write as a stage that fails there for the same cause, and passes on Redis", async () => {
    const out = folderWith();
    const lossy = [
      fixture("lossy"),
      "--command",
      `sh ./run.sh ${program("redis-7.2")} sent=LSET from=stream`,
    ];
    const known = ["--baseline", path.join(out, "known.yml")];
    const flags = ["--mode", "replay", "--commands", "lset", "--seconds", "1", "--seed", "1", "--out", out];
    const { exitCode, stdout } = await cli(["fuzz", ...lossy, ...flags, ...known, "--update-baseline"]);
    expect([exitCode, stdout]).toEqual([
      0,
      expect.stringContaining("✗ after LSET, a replica holds the master's data"),
    ]);
    const [, cause] = /cause +(\S+)/.exec(stdout)!;
    expect(fs.readdirSync(out).sort()).toEqual(["known.yml", `replay-${cause}.yml`, "suite.yml"]);
    const [there, onRedis] = await Promise.all(
      [lossy, [fixture("real/redis-7.2")]].map(async (server) =>
        JSON.parse((await cli(["run", ...server, "--suite", out, "--report", "json=-"])).stdout),
      ),
    );
    expect([there.causes, onRedis.summary]).toMatchObject([[{ id: cause }], { passed: 1, failed: 0 }]);
  });
});

it.each([
  [[fixture("real/redis-7.2")], "Give --reference"],
  [["--mode", "replay", fixture("real/redis-7.2"), "--commands", "get"], "has no use for any of the chosen"],
])("says what is wrong with %j", async (args, message) => {
  const result = await cli(["fuzz", "--out", folderWith(), ...args]);
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
});
