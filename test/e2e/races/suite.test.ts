import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { faultFor, withRounds } from "../../../fixtures/racy/fitting.js";
import { run as runSuite } from "../../../src/run.js";
import { readCompiled } from "../../../src/suite/compiled.js";
import { select } from "../../../src/suite/select.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { run } from "../../support/cli.js";
import { withRealServer } from "../../support/real-server.js";
import { withRacyRedis } from "./support.js";

const suite = readCompiled("races")!;

// The benchmark `races-references` plays all cases and rounds, and `races-faults` shows every stage a fault.
test("real Redis passes the first rounds of every fifth case of each stage", async () => {
  const stages = suite.stages.map((stage) => ({
    ...stage,
    cases: stage.cases.filter((_, at) => at % 5 === 0).map((each) => withRounds(each, 2)),
  }));
  const report = await runSuite(
    { directory: path.join(packageRoot, "fixtures/real/redis-8") },
    { suite: { ...suite, stages } },
  );
  const cases = report.stages
    .flatMap((stage) => stage.cases)
    .filter(({ reason }) => !reason?.includes("Valkey"));
  expect(cases.length).toBeGreaterThan(250);
  expect(cases.filter(({ status, raced }) => status !== "passed" || !raced)).toEqual([]);
}, 300_000);

test("a pass says what it rests on", async () => {
  const { stdout } = await run(["fixtures/real/redis-7.2", "--suite", "races", "--stage", "setnx"]);
  expect(stdout).toContain("2 passed cases raced 600 rounds, and saw 4 of 4 serial orders.");
});

test("every command of Redis 8 that writes or reads keys has a stage, or a reason", async () => {
  const listed = await withRealServer("redis-8", {}, (client) => client.call("COMMAND"));
  const names = listed
    .flatMap((entry) => [entry, ...entry.at(-1)])
    .filter(([, , flags, , , , , , keySpecs]) => flags.includes("write") || keySpecs.length > 0)
    .map(([name]) => name.toUpperCase().replace("|", " "));
  const { left_out } = parse(fs.readFileSync(path.join(packageRoot, "stages/races/suite.yml"), "utf8"));
  const leftOut = left_out.flatMap(({ commands }) => commands);
  const stages = suite.stages.map(({ name }) => name);
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name) => !stages.includes(name)).sort()).toEqual(leftOut.sort());
});

test.each([
  [
    "SETNX",
    "and SETNX a q make one key",
    /^SETNX beside SETNX ended as no serial order does, in \d+ of \d+ rounds/,
  ],
  ["SMOVE", "half done", /^SUNION beside SMOVE got a reply that no serial order gives/],
  ["INCR", "from four clients", /^INCR beside INCR got one reply more often/],
  ["WATCH", "finds the key as it was, beside INCR a", /^WATCH beside INCR ended as no serial order does/],
  ["LPOP", "consumers that poll", /^LPOP beside RPUSH (handed out an item again|never handed out)/],
  ["BLPOP", "if one blocks", /^BLPOP beside RPUSH left the consumers waiting beside \d+ of \d+ items/],
  ["SSCAN", "finds all that stayed while others come and go, 5", /^A full SSCAN found/],
  ["SUBSCRIBE", "reads slowly", /^The server sent/],
])("a faulty %s fails the case with '%s', as a race", async (command, name, message) => {
  const fault = faultFor(command, name);
  const { stages } = await withRacyRedis({ command, fault }, (_, { url }) =>
    runSuite(
      { url, allowFlush: true },
      { suite: select(suite, { stages: [command.toLowerCase()], caseText: name }) },
    ),
  );
  const failures = stages.flatMap(({ cases }) => cases.map(({ failure }) => failure));
  expect(failures).toMatchObject([
    { kind: "mismatch", message: expect.stringMatching(message), evidence: { rivals: expect.any(Array) } },
  ]);
});
