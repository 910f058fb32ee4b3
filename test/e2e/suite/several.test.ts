import fs from "node:fs";
import { expect, it } from "vitest";
import { check, problems } from "../../../src/index.js";
import { folderWith, run } from "../../support/cli.js";
import { realRedis } from "../../support/suites.js";

const suite = (slug, reply, ownStage) => `
slug: ${slug}
settings: { server: reused, summary: commands }
stages:
  - { slug: ping, name: PING, cases: [{ name: answers, steps: [PING: ${reply}] }] }
  - { slug: ${ownStage}, cases: [{ name: of ${slug}, steps: [ECHO a: a] }] }`;

function twoSuites() {
  const folder = folderWith({
    "a.yml": suite("right", "+PONG", "own"),
    "b.yml": suite("wrong", "+NO", "other"),
  });
  return { folder, suites: `${folder}/a.yml,${folder}/b.yml` };
}

it("runs several suites for one report, one baseline and one exit code", async () => {
  const { folder, suites } = twoSuites();
  const { exitCode, report, failures, stdout } = await run([realRedis, "--suite", suites]);
  expect([exitCode, report.suite]).toEqual([1, "right,wrong"]);
  expect(report.stages.map(({ slug }) => slug)).toEqual([
    "right/ping",
    "right/own",
    "wrong/ping",
    "wrong/other",
  ]);
  expect(report.causes).toMatchObject([{ cases: [{ stage: "wrong/ping", name: "answers" }] }]);
  expect(stdout).toContain("3 of 4 cases passed");
  expect(failures[0].repeat).toContain(`--suite ${folder}/b.yml --stage ping `);

  const baseline = `${folder}/known.yml`;
  await run([realRedis, "--suite", suites, "--baseline", baseline, "--update-baseline"]);
  expect(fs.readFileSync(baseline, "utf8")).toMatch(/^ {2}right:.*^ {2}wrong:/ms);
  expect(problems(await check({ directory: realRedis, suite: suites, baseline }))).toEqual([]);
  expect(problems(await check({ directory: realRedis, suite: `${folder}/b.yml`, baseline }))).toEqual([]);
});

it("does not try the later suites on a server that does not start", async () => {
  const { exitCode, report } = await run([folderWith(), "--command", "false", "--suite", twoSuites().suites]);
  expect([exitCode, report.suite]).toEqual([1, "right"]);
});

it("refuses two suites that a baseline could not tell apart", async () => {
  const folder = folderWith({
    "a.yml": suite("same", "+PONG", "one"),
    "b.yml": suite("same", "+PONG", "two"),
  });
  await expect(check({ suite: `${folder}/a.yml,${folder}/b.yml` })).rejects.toThrow("have the slug same");
});
