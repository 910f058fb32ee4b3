import fs from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { run } from "../support/cli.js";
import { casesOf, copyOf, fieldsOf, lost, redis, released } from "./support.js";

const oldReport = JSON.parse(String(released("maintainer/report.json")));
const withBaseline = ["--suite", "suite.yml", "--strict", "--seed", "1", "--baseline", "known.yml"];

describe("the run that wrote the report", () => {
  const { respcheck, read } = copyOf("maintainer");
  let result;
  let report;
  beforeAll(async () => {
    result = await respcheck("run", "--command", redis(), ...withBaseline, "--report", "json=today.json");
    report = JSON.parse(read("today.json"));
  });

  it("is green with the baseline", () => {
    expect(result.exitCode, result.stdout + result.stderr).toBe(0);
  });

  it("marks the known cases with their reasons", () => {
    expect(casesOf(report).flatMap(({ name, known }) => (known ? [[name, known.reason]] : []))).toEqual([
      ["a missing key is empty: not null", "By design: see the manual."],
      ["GETALL exists", "Not built yet."],
      ["SET counts", undefined],
    ]);
  });

  it("gives the same statuses and kinds of failure", () => {
    const verdictOf = ({ name, level, status, failure }) => [name, level, status, failure?.kind];
    expect(casesOf(report).map(verdictOf)).toEqual(casesOf(oldReport).map(verdictOf));
  });

  it("writes every field that the report had", () => {
    expect(lost(fieldsOf(oldReport), fieldsOf(report))).toEqual([]);
  });
});

describe("an update of the baseline", () => {
  const { cwd, respcheck, read } = copyOf("maintainer");

  it("adds a new difference, and keeps every reason and comment", async () => {
    const before = read("known.yml");
    fs.appendFileSync(`${cwd}/suite.yml`, "      - { name: ECHO shouts, steps: [{ ECHO a: A }] }\n");
    await respcheck("run", "--command", redis(), ...withBaseline, "--update-baseline");

    const texts = before.match(/#.*|Not built yet\.|By design: see the manual\./g) ?? [];
    expect(texts.filter((text) => !read("known.yml").includes(text))).toEqual([]);
    expect(read("known.yml")).toMatch(/^version: 2$.*ECHO shouts: /ms);
    expect((await respcheck("run", "--command", redis(), ...withBaseline)).exitCode).toBe(0);
  });
});

describe("compare", () => {
  const { respcheck } = copyOf("maintainer");

  it("reads the report", async () => {
    const { exitCode, stdout, stderr } = await respcheck("compare", "a=report.json", "b=report.json");
    expect(exitCode, stderr).toBe(0);
    expect(stdout).toMatch(/1\/3 ✗1 ∅1 +1\/3 ✗1 ∅1/);
  });
});

describe("the findings", () => {
  const { cwd, respcheck, read } = copyOf("maintainer");
  const wrongRedis = () => redis("--rename-command LPUSH '' --rename-command RPUSH LPUSH");

  it.each([
    ["passed", redis],
    ["failed", wrongRedis],
  ])("are %s by the same server as before", async (status, server) => {
    const { cases } = await run(["--command", server(), "--suite", "findings/suite.yml"], { cwd });
    expect(cases).toMatchObject([{ name: "after LPUSH, LRANGE answers the right array", status }]);
  });

  it("keep their slug when fuzz finds them again", async () => {
    const servers = ["--command", wrongRedis(), "--reference", redis()];
    const scope = ["--commands", "lpush", "--seconds", "1", "--seed", "1"];
    const { exitCode, stdout } = await respcheck("fuzz", ...servers, ...scope, "--out", "findings");

    expect(exitCode, stdout).toBe(1);
    expect(read("findings/suite.yml").match(/lpush-\w+/g)).toEqual(["lpush-8deb00"]);
  });
});
