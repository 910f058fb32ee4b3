import fs from "node:fs";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { mergeShards } from "../../../src/features/grade/merge.js";
import { classOf } from "./class.js";

const students = { ann: {}, bo: { knows: "PING" }, cy: {}, di: { knows: "" } };
const { root, grade, run, read, write, scores, has } = classOf(students);

beforeAll(async () => {
  await Promise.all(["1", "2"].map((index) => grade(["--shard", `${index}/2`, "--out", index])));
});

describe("merge writes nothing for", () => {
  async function expectRefusal(shards: string[], message: string) {
    const folders = shards.map((shard) => `${root}/${shard}`);
    await expect(mergeShards(folders, { out: `${root}/refused` })).rejects.toThrow(message);
    expect(has("refused")).toBe(false);
  }

  function changeManifest(change) {
    const original = read("2/grading.json");
    onTestFinished(() => write("2/grading.json", original));
    const manifest = JSON.parse(original);
    write("2/grading.json", JSON.stringify({ ...manifest, ...change(manifest) }));
    return manifest;
  }

  test.each([
    ["a missing shard", ["1"], "Shards are missing: 2/2."],
    ["a shard given twice", ["1", "2", "1"], "overlap: both are shard 1/2"],
    ["a folder that is no shard", ["1", "submissions"], "it has no grading.json"],
  ])("%s", (_, shards, message) => expectRefusal(shards, message));

  test("shards with different seeds", async () => {
    const { seed } = changeManifest((manifest) => ({ seed: manifest.seed + 1 }));
    await expectRefusal(["1", "2"], `different seeds (${seed} and ${seed + 1})`);
  });

  test.each([
    ["different numbers of shards", () => ({ shard: { index: 2, count: 3 } })],
    ["different suite, selection, setting or version", () => ({ settings: "other" })],
    ["different submissions", ({ submissions }) => ({ submissions: submissions.slice(1) })],
    ["different rules", ({ rubric }) => ({ rubric: { ...rubric, extraCredit: 1 } })],
    ["was interrupted", () => ({ finished: false })],
    ["is damaged", () => ({ submissions: [{ folder: "../x", name: "x", ids: {} }] })],
    ["not written by this version", () => ({ schema: 2 })],
  ])("a shard of which it must say: %s", async (message, change) => {
    changeManifest(change);
    await expectRefusal(["1", "2"], message);
  });

  test("a shard that lacks a report", async () => {
    const report = `${root}/${has("1/ann") ? 1 : 2}/ann/report.json`;
    fs.renameSync(report, `${report}.away`);
    onTestFinished(() => fs.renameSync(`${report}.away`, report));
    await expectRefusal(["1", "2"], "has no result for ann");
  });
});

describe("shards that were given no seed", () => {
  let merged;
  beforeAll(async () => {
    merged = await run(["merge", "2", "1", "--out", "out"]);
  });

  test("agree on one, and merge in any order", () => {
    expect(merged.exitCode).toBe(0);
    expect(scores()).toEqual({ ann: 2, bo: 1, cy: 2, di: 0 });
  });

  test("are not merged into themselves", async () => {
    expect((await run(["merge", "out", "--out", "out"])).stderr).toContain("is one of the shards");
  });
});
