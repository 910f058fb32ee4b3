import fs from "node:fs";
import { expect, test } from "vitest";
import { digestsOfStages } from "../../../../src/features/grade/digests.js";
import { writeHandout } from "../../../../src/features/grade/handout/handout.js";
import { loadSuite } from "../../../../src/suite/load.js";
import { folderWith } from "../../../support/cli.js";

const suite = `
tables: { words: &words [sesame, sesame2] }
groups:
  store: { with: { value: "7" }, steps: [{ SET k $value: +OK }, { use: load, with: { wanted: $value } }] }
  load: [{ GET k: $wanted }]
  probe: [{ ECHO sesame: sesame }]
stages:
  - slug: own
    protocols: [2, 3]
    cases:
      - { name: counts, each: { n: [1, 2] }, vars: { w: word }, steps: [{ INCRBY $w $n: $n }, { use: store }, { ECHO x: null }] }
      - { name: echoes, hidden: true, each: { word: *words }, steps: [{ ECHO $word: $word }, { use: probe }] }
  - slug: secret
    hidden: true
    description_md: We send sesame.
    cases: [{ name: opens, steps: [{ use: probe }] }]
`;

async function handOut(files = {}) {
  const root = folderWith({ "suite.yml": suite, ...files });
  const write = (out = `${root}/out`) => writeHandout({ suite: `${root}/suite.yml` }, out);
  await write();
  return { root, write, read: (file: string) => fs.readFileSync(`${root}/out/${file}`, "utf8") };
}

test("students get the very cases that are not hidden", async () => {
  const { root } = await handOut();
  const [own] = (await loadSuite(`${root}/suite.yml`)).stages;
  const visible: any = { stages: [{ ...own, cases: own.cases.filter(({ hidden }) => !hidden) }] };
  expect(visible.stages[0].cases).toHaveLength(4);
  expect(digestsOfStages(await loadSuite(`${root}/out/suite.yml`))).toEqual(digestsOfStages(visible));
});

test("no table, group, lesson or name gives a hidden case away", async () => {
  const { read } = await handOut();
  expect(read("index.html")).toContain("echoes (row 2)");
  expect(read("index.html") + read("suite.yml")).not.toContain("sesame");
});

test("does not replace the instructor's suite", async () => {
  const { root, write } = await handOut();
  await expect(write(root)).rejects.toThrow("would overwrite");
});

test("does not replace a page that was edited", async () => {
  const { root, write } = await handOut();
  fs.appendFileSync(`${root}/out/index.html`, "Due on Friday");
  await expect(write()).rejects.toThrow("would be overwritten");
});

test("refuses stages whose settings differ, rather than hand out other cases", async () => {
  const stage = (settings: string) => `settings: { ${settings} }\ncases: [{ name: a, steps: [PING: +PONG] }]`;
  const files = {
    "suite.yml": "stages: [include: a.yml, include: b.yml]",
    "a.yml": stage("port: free"),
    "b.yml": stage("port: default"),
  };
  await expect(handOut(files)).rejects.toThrow("must all have the same settings");
});
