import { execFileSync } from "node:child_process";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { fuzz, type Scope } from "../../../src/features/fuzz/fuzz.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";
import { enough, faulty, fuzzOn, linesOf, real, statusesOf, withPair } from "./support.js";

beforeAll(() => void execFileSync("sh", ["fixtures/faulty/build.sh"], { cwd: packageRoot }));

it.each(["redis-7.0", "redis-8", "valkey"])("finds nothing between two copies of %s", async (name) => {
  let scope: Scope | undefined;
  const tally = await fuzzOn(real(name), { onStart: (found) => (scope = found) }, real(name));
  expect([...tally.findings.values()].map(linesOf)).toEqual([]);
  expect(tally.compared).toBeGreaterThan(enough);
  expect(scope).toMatchObject({ missing: [], protocols: [2, 3] });
  // A generator that made only invalid commands would find nothing either.
  expect(tally.covered.size).toBeGreaterThan(0.95 * scope!.specs.length);
});

it("turns Kvrocks's differences into stages that pass on Redis and fail on Kvrocks", async () => {
  let scope: Scope | undefined;
  const tally = await fuzzOn(real("kvrocks"), {
    onStart: (found) => (scope = found),
    commands: ["blmpop", "substr", "copy", "swapdb"],
    isOver: ({ findings }) => findings.size >= 3,
  });
  const findings = [...tally.findings.values()].slice(0, 3);
  expect(scope!.missing).toContain("SWAPDB");
  expect(findings.filter(({ steps }) => steps.length > 5)).toEqual([]);
  expect(await statusesOf(findings, real("kvrocks"))).toEqual([
    Array(3).fill("passed"),
    Array(3).fill("failed"),
  ]);
});

describe("a faulty server", () => {
  /** By fault: the command to fuzz, and the finding with the number of its steps. */
  const servers: Record<string, [command: string, finding: string, steps: number]>[] = [
    {
      "llen-absent-as-null": ["llen", "LLEN answers an integer, not a null bulk string", 1],
      "lpush-keeps-order": ["lpush", "after LPUSH, LRANGE answers the right array", 2],
      "blpop-timeout-as-null-bulk": ["blpop", "BLPOP answers a null array, not a null bulk string", 1],
    },
    { "aborted-exec-as-null-bulk": ["watch", "EXEC answers a null array, not a null bulk string", 4] },
    { "zcard-counts-updates": ["zcard", "ZCARD answers the right integer", 2] },
    { "upper-case-only": ["echo", "PING answers a simple string, not -ERR unknown command", 1] },
    { "length-includes-crlf": ["echo", "ECHO does not hang", 1] },
    { "ok-twice": ["set", "SET answers only once", 1] },
    { "first-of-two-commands": ["ping", "a pipelined command does not hang", 2] },
  ];

  it.concurrent.each(servers.map((faults) => [Object.keys(faults).join(), Object.values(faults)] as const))(
    "is found out: %s",
    async (faults, wanted) => {
      const tally = await fuzzOn(faulty(faults), {
        commands: wanted.map(([command]) => command),
        jobs: 1,
        isOver: ({ findings, compared }) => findings.size >= wanted.length || compared > 5 * enough,
      });
      const findings = [...tally.findings.values()];
      expect(findings.map(({ name, steps }) => [name, steps.length]).sort()).toEqual(
        wanted.map(([, ...finding]) => finding).sort(),
      );
      expect(await statusesOf(findings, faulty(faults))).toEqual(
        ["passed", "failed"].map((status) => wanted.map(() => status)),
      );
    },
  );

  it("is fuzzed on after a crash, without the command that caused it", async () => {
    const tally = await fuzzOn(faulty("crash-on-get"), {
      commands: ["get", "incr"],
      jobs: 1,
      isOver: ({ compared, findings }) => findings.size > 0 && compared > 500,
    });
    const findings = [...tally.findings.values()];
    expect(findings.map(({ name, steps }) => [name, steps.length])).toEqual([
      ["GET does not crash the server", 1],
    ]);
    expect(await statusesOf(findings, faulty("crash-on-get"))).toEqual([["passed"], ["failed"]]);
    expect([...tally.avoided.keys()]).toEqual(["GET"]);
    expect(tally.covered).toContain("INCR");
  });
});

it("needs neither FLUSHALL nor TYPE nor RESP3 of a half-built server", async () => {
  const renames = ["FLUSHALL", "TYPE", "HELLO", "MULTI", "LPOS"].map((name) => `--rename-command ${name} ''`);
  let scope: Scope | undefined;
  const tally = await fuzzOn(
    { directory: folderWith(), command: `${program("redis-7.0")} --save '' --hz 500 ${renames.join(" ")}` },
    {
      extensions: ["lists", "keys"],
      onStart: (found) => (scope = found),
      isOver: ({ compared }) => compared > 3000,
    },
  );
  expect(scope).toMatchObject({ missing: ["LPOS", "TYPE"], protocols: [2] });
  expect(scope!.specs.map(({ name }) => name)).not.toContain("KEYS");
  expect([...tally.findings.values()].map(linesOf)).toEqual([]);
});

it("does not shrink a crash of a known cause, and brings in a second pair of servers", () =>
  withPair(faulty("crash-on-get"), real("redis-7.0"), async (hosts) => {
    // Only a shrunk failure has a stage to ask about.
    const listsStage = vi.fn(() => false);
    const openPair = vi.spyOn(hosts, "openPair");
    const tally = await fuzz({
      ...hosts,
      seed: 1,
      commands: ["get", "echo"],
      listsStage,
      knowsCause: ({ kind }) => kind === "crashed",
      isOver: ({ compared }) => compared > 500,
    });
    expect([tally.findings.size, tally.known.size]).toEqual([0, 1]);
    expect(Object.fromEntries(tally.avoided)).toEqual({ GET: "always", ECHO: "when refused" });
    expect(listsStage).not.toHaveBeenCalled();
    expect(openPair).toHaveResolvedWith(expect.objectContaining({ candidate: expect.anything() }));
  }));
