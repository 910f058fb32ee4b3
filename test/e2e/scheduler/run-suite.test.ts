import fs from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { oneCase, realRedis, runText, scripted } from "../../support/suites.js";

const stage = (slug, extension, steps, level = "course") =>
  `  - { slug: ${slug}, primary_extension_slug: ${extension}, cases: [{ name: ok, steps: [PING: +PONG] }, { name: it, level: ${level}, steps: [${steps}] }] }\n`;
const [pass, fail, failSlowly] = ["PING: +PONG", "PING: +NO", "wait: 300ms, PING: +NO"];
const statuses = ({ report }) => report.stages.map(({ slug, status }) => `${slug} ${status}`).join(", ");

describe("the course", () => {
  const course = (base) =>
    `settings: { course: true }\nstages:\n${stage("b", "base", base)}${stage("x1", "x", failSlowly)}${stage("x2", "x", fail)}${stage("y1", "y", fail, "strict")}${stage("y2", "y", pass)}`;

  it.each(["1", "8"])("stops each extension at its first failure, with --jobs %s", async (jobs) => {
    const result = await runText(course(pass), [realRedis, "--jobs", jobs, "--strict"]);
    expect(statuses(result)).toBe("b passed, x1 failed, x2 skipped, y1 passed, y2 passed");
    expect(result.report).toMatchObject({
      summary: { passed: 3, failed: 1, skipped: 1, errored: 0 },
      strictSummary: { failed: 1 },
    });
    expect(result.report.stages[2]!.cases.map(({ reason }) => reason)).toEqual([
      "x1 did not pass",
      "x1 did not pass",
    ]);
  });

  it("stops all at a failing base stage, unless it keeps going", async () => {
    expect(statuses(await runText(course(failSlowly)))).toBe(
      "b failed, x1 skipped, x2 skipped, y1 skipped, y2 skipped",
    );
    expect(statuses(await runText(course(fail), [realRedis, "--keep-going"]))).toBe(
      "b failed, x1 failed, x2 failed, y1 passed, y2 passed",
    );
  });

  it("exits with 1 for a strict case alone", async () => {
    const result = await runText(course(pass), [realRedis, "--stage", "y1", "--strict"]);
    expect([statuses(result), result.exitCode]).toEqual(["y1 passed", 1]);
  });
});

it("draws a case's values from the seed and its name alone", async () => {
  const text = oneCase("- ECHO $value: other", "vars: { value: word }\neach: { n: [1, 2] }");
  const sent = async (...args) =>
    (await runText(text, [realRedis, ...args])).cases.map(
      ({ transcript }) => transcript.find(({ kind }) => kind === "sent")!.text,
    );
  const [first, second] = await sent("--seed", "7");
  expect(first).not.toBe(second);
  expect(await sent("--seed", "7", "--case", ": 2")).toEqual([second]);
  expect(await sent("--seed", "8", "--case", ": 2")).not.toEqual([second]);
});

describe("a failed attempt", () => {
  /** Answers wrongly, after a delay, the first time that it is started. */
  async function runWrongAtFirst(delayMs) {
    const flag = `/var/tmp/started-${process.pid}-${delayMs}`;
    onTestFinished(() => fs.rmSync(flag, { force: true }));
    const server = scripted(`const first = !fs.existsSync("${flag}"); fs.writeFileSync("${flag}", "");
      serve((socket) => setTimeout(() => socket.write(first ? "+NO\\r\\n" : "+PONG\\r\\n"), first ? ${delayMs} : 0));`);
    return (await runText(oneCase("- PING: +PONG\n  before: 1s"), server)).cases[0]!.status;
  }

  it("is void if it missed its deadline", async () => expect(await runWrongAtFirst(1100)).toBe("passed"));
  it("stands if it was in time", async () => expect(await runWrongAtFirst(0)).toBe("failed"));
});

it("reuses a server that it can empty, and replaces one that crashed or was changed", async () => {
  const steps = [
    "SET k v: +OK",
    "GET k: null",
    "CONFIG SET maxmemory 1: +OK",
    "SET k v: +OK",
    "SHUTDOWN NOSAVE: +OK",
    "GET k: null",
  ];
  const cases = steps.map((step, at) => `  - { name: case ${at}, steps: [${step}] }\n`).join("");
  const result = await runText(`settings: { server: reused }\ncases:\n${cases}`, [realRedis, "--jobs", "1"]);
  expect(result.cases.map(({ status, failure }) => failure?.kind ?? status)).toEqual([
    "passed",
    "passed",
    "passed",
    "passed",
    "crashed",
    "passed",
  ]);
});

it.each([
  ["redis-7.2", [], "redis-7.2", "passed skipped skipped"],
  ["redis-8", [], /^redis-8\.\d+$/, "skipped passed skipped"],
  ["valkey", [], /^valkey-9\.\d+$/, "passed skipped passed"],
  ["redis-8", ["--profile", "redis-7.0"], "redis-7.0", "passed skipped skipped"],
])("holds %s %j to the profile %s", async (server, args, profile, expected) => {
  const cases = ["until: 7.4", "since: 7.4", "only: valkey"].map(
    (key) => `  - { name: "${key}", ${key}, steps: [PING: +PONG] }\n`,
  );
  const result = await runText(`cases:\n${cases.join("")}`, [`fixtures/real/${server}`, ...args]);
  expect(result.report.profile).toMatch(profile);
  expect(result.cases.map(({ status }) => status).join(" ")).toBe(expected);
});
