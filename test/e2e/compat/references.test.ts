/** Right servers pass compat. The benchmark `references` runs all of it on all five. */
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import type { Case } from "../../../src/language/model.js";
import type { RunReport } from "../../../src/results/results.js";
import { run as runInProcess } from "../../../src/run.js";
import { type Profile, parseProfile } from "../../../src/scheduler/profile.js";
import { caseUnder, reasonToSkip } from "../../../src/scheduler/under-profile.js";
import { readCompiled } from "../../../src/suite/compiled.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { shellWord } from "../../../src/util/shell.js";
import { run } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { withRealServer } from "../../support/real-server.js";

function expectToPass(report: RunReport, profile: string, fewest: number) {
  const results = report.stages.flatMap((stage) => stage.cases.map((each) => ({ stage, ...each })));
  const problems = results
    .filter(({ status, reason }) => status !== "passed" && !reason?.includes("the profile is"))
    .map(({ stage, name, failure, reason }) => `${stage.name}: ${name}: ${failure?.message ?? reason}`);
  expect(problems).toEqual([]);
  expect(report.profile).toContain(profile);
  expect(results.filter(({ status }) => status === "passed").length).toBeGreaterThan(fewest);
}

test("Redis 8 passes the whole suite with exact errors, under the profile detected", {
  timeout: 600_000,
}, async () => {
  const { exitCode, report } = await run(["fixtures/real/redis-8", "--suite", "compat", "--exact-errors"]);
  expectToPass(report, "redis-8.", 9000);
  expect(exitCode).toBe(0);
});

const whole = readCompiled("compat")!;
const [redis7, redis8] = [parseProfile("redis-7.0"), parseProfile("redis-8")];

/** Whether it came after Redis 7.0, or Redis 8 does not play it so. Those that 7.0 added are too many. */
const dependsOnVersion = (testCase: Case, profile: Profile) =>
  !reasonToSkip(testCase, profile) &&
  (reasonToSkip(testCase, redis7) ||
    reasonToSkip(testCase, redis8) ||
    !isDeepStrictEqual(caseUnder(testCase, profile), caseUnder(testCase, redis8)));

// The shares are primes, so that they differ and do not fall in step with a table.
test.each([
  ["redis-6.2", 17],
  ["redis-7.0", 19],
  ["redis-7.2", 37],
  ["valkey", 31],
])("%s passes the cases that depend on its version, and one in %i of the rest", async (server, share) => {
  const profile = parseProfile(server);
  let count = 0;
  const isChosen = (testCase: Case) => ++count % share === 0 || dependsOnVersion(testCase, profile);
  const stages = whole.stages
    .map((stage) => ({ ...stage, cases: stage.cases.filter(isChosen) }))
    .filter(({ cases }) => cases.length > 0);
  const directory = path.join(packageRoot, "fixtures/real", server);
  const report = await runInProcess({ directory, exactErrors: true }, { suite: { ...whole, stages } });
  expectToPass(report, server, 300);
});

test("Redis passes the case that counts a key's uses when its shared numbers have been used to the full", () => {
  const args = ["--maxmemory-policy", "allkeys-lfu", "--lfu-log-factor", "0", "--lfu-decay-time", "0"];
  return withRealServer("redis-7.2", { args }, async (client) => {
    await client.set("number", 1);
    await Promise.all(Array.from({ length: 255 }, () => client.get("number")));
    expect(await client.object("FREQ", "number")).toBe(255);
    const url = `redis://127.0.0.1:${client.options.port}`;
    const selection = ["--suite", "compat", "--stage", "client-no-touch", "--case", "uses of a key"];
    const { cases } = await run(["--url", url, "--allow-flush", ...selection]);
    expect(cases.map(({ status }) => status)).toEqual(["passed"]);
  });
});

test("Valkey passes the cases about a field's expiry when its timer is slow", async () => {
  const server = ["--command", `${shellWord(program("valkey"))} --save '' --hz 1`];
  const { failures, report } = await run([...server, "--suite", "compat", "--stage", "hpexpire"]);
  expect([failures, report.summary.passed]).toEqual([[], 1]);
});
