import * as library from "respcheck";
import { expect, it } from "vitest";
import { folderWith } from "../support/cli.js";
import { oneCase, realRedis } from "../support/suites.js";

it("exports just what is promised", () => expect(Object.keys(library).sort()).toEqual(["check", "problems"]));

it("describes a failure, unless the baseline knows it", async () => {
  const folder = folderWith({
    "ping.yml": oneCase("- PING: +NO"),
    "known.yml": "differences: { ping: { a case: } }",
  });
  const options = { directory: realRedis, suite: `${folder}/ping.yml` };
  expect(library.problems(await library.check(options))).toEqual([
    expect.stringMatching(/^ping · a case\nPING returned/),
  ]);
  expect(library.problems(await library.check({ ...options, baseline: `${folder}/known.yml` }))).toEqual([]);
  await expect(library.check({ ...options, stages: ["pnig"] })).rejects.toThrow("Did you mean ping?");
});
