import fs from "node:fs";
import { expect, test } from "vitest";
import { parseLimits } from "../../../../../src/features/grade/limits.js";
import { fingerprintOf } from "../../../../../src/features/grade/submissions/fingerprint.js";
import type { Files } from "../../../../support/archives.js";
import { folderWith } from "../../../../support/cli.js";

function fingerprint(files: Files, change = (_root: string) => {}) {
  const root = folderWith(files);
  change(root);
  return fingerprintOf([{ name: "ann", path: root }], parseLimits([]));
}

test("follows contents, names, run bits and links", async () => {
  const prints = await Promise.all([
    fingerprint({ a: "12", b: "3" }),
    fingerprint({ a: "13", b: "3" }),
    fingerprint({ a: "1", b: "23" }),
    fingerprint({ a: "12", c: "3" }),
    fingerprint({ a: "12", b: "3" }, (root) => fs.chmodSync(`${root}/a`, 0o755)),
    fingerprint({ a: "12" }, (root) => fs.symlinkSync("x", `${root}/b`)),
    fingerprint({ a: "12" }, (root) => fs.symlinkSync("y", `${root}/b`)),
  ]);
  expect(new Set(prints).size).toBe(prints.length);
});

test("is the same for another checkout of the same work", async () => {
  const later = await fingerprint({ a: "1", ".git/FETCH_HEAD": "x" }, (root) =>
    fs.utimesSync(`${root}/a`, 1, 1),
  );
  expect(later).toBe(await fingerprint({ a: "1" }));
});

test("does not read a file that is past the limit", async () => {
  const sparse = fingerprint({ a: "" }, (root) => fs.truncateSync(`${root}/a`, 2 ** 40));
  await expect(sparse).resolves.toMatch(/^[0-9a-f]{64}$/);
});
