import fs from "node:fs";
import { expect, test } from "vitest";
import { mergeShards } from "../../../src/features/grade/merge.js";
import { classOf } from "./class.js";

test("shards agree on a seed unasked, and merge refuses any that do not make one whole class", async () => {
  const { root, grade, run, read, write, scores, has } = classOf({
    ann: {},
    bo: { knows: "PING" },
    cy: {},
    di: { knows: "" },
  });
  await Promise.all(["1", "2"].map((index) => grade(["--shard", `${index}/2`, "--out", index])));
  const merge = (...shards: string[]) =>
    mergeShards(
      shards.map((shard) => `${root}/${shard}`),
      `${root}/out`,
      [],
    );
  await expect(merge("1")).rejects.toThrow("Shards are missing: 2/2.");
  await expect(merge("1", "2", "1")).rejects.toThrow("overlap: both are shard 1/2");
  await expect(merge("1", "submissions")).rejects.toThrow("it has no grading.json");

  const original = read("2/grading.json");
  const manifest = JSON.parse(original);
  for (const [change, message] of [
    [{ seed: manifest.seed + 1 }, `different seeds (${manifest.seed} and ${manifest.seed + 1})`],
    [{ shard: { index: 2, count: 3 } }, "different numbers of shards"],
    [{ settings: "other" }, "different suite, selection, setting or version"],
    [{ submissions: manifest.submissions.slice(1) }, "different submissions"],
    [{ rubric: { ...manifest.rubric, extraCredit: 1 } }, "different rules"],
    [{ finished: false }, "was interrupted"],
    [{ submissions: [{ folder: "../x", name: "x", ids: {} }] }, "is damaged"],
    [{ schema: 2 }, "not written by this version"],
  ]) {
    write("2/grading.json", JSON.stringify({ ...manifest, ...change }));
    await expect(merge("1", "2")).rejects.toThrow(message);
  }
  write("2/grading.json", original);

  const report = `${root}/${has("1/ann") ? 1 : 2}/ann/report.json`;
  fs.renameSync(report, `${report}.away`);
  await expect(merge("1", "2")).rejects.toThrow("has no result for ann");
  fs.renameSync(`${report}.away`, report);
  expect(has("out")).toBe(false);

  expect((await run(["merge", "2", "1", "--out", "out"])).exitCode).toBe(0);
  expect(scores()).toEqual({ ann: 2, bo: 1, cy: 2, di: 0 });
  expect((await run(["merge", "out", "--out", "out"])).stderr).toContain("is one of the shards");
});
