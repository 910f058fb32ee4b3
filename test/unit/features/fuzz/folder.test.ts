import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { FindingFolder } from "../../../../src/features/fuzz/folder.js";
import { stageText } from "../../../../src/features/fuzz/output.js";
import { loadSuite } from "../../../../src/suite/load.js";
import { folderWith } from "../../../support/cli.js";
import { findingWith } from "./support.js";

const read = (file: string) => fs.readFileSync(file, "utf8");
const slugsIn = async (directory: string) =>
  (await loadSuite(path.join(directory, "suite.yml"))).stages.map(({ slug }) => slug);

function folderAfter(...slugs: string[]) {
  const directory = folderWith();
  for (const slug of slugs) new FindingFolder(directory, 1).add(findingWith({ slug }));
  return {
    directory,
    suite: path.join(directory, "suite.yml"),
    stage: path.join(directory, "get-000000.yml"),
  };
}

it("adds to the findings of earlier runs, in order", async () => {
  expect(await slugsIn(folderAfter("get-2", "get-3", "get-1").directory)).toEqual([
    "get-1",
    "get-2",
    "get-3",
  ]);
});

describe("a finding that is found again", () => {
  it.each([
    ["as it was written", (text) => text],
    ["with the line ends of Windows", (text) => text.replaceAll("\n", "\r\n")],
  ])("replaces its file %s", (_, change) => {
    const { directory, stage } = folderAfter("get-000000");
    fs.writeFileSync(stage, change(read(stage)));
    expect(new FindingFolder(directory, 2).add(findingWith())).toEqual({ file: stage });
    expect(read(stage)).toContain("with seed 2.");
  });

  it.each([
    ["has another value", (text) => text.replace('"1"', '"2"')],
    ["has a comment at its end", (text) => `${text}# See ticket 7.\n`],
    ["has no checksum", () => stageText(findingWith(), 1)],
    ["is a baseline", () => "version: 1\n"],
  ])("goes beside a file that %s", (_, change) => {
    const { directory, stage } = folderAfter("get-000000");
    const edited = change(read(stage));
    fs.writeFileSync(stage, edited);
    expect(new FindingFolder(directory, 2).add(findingWith())).toEqual({ file: `${stage}.new`, kept: stage });
    expect(read(stage)).toBe(edited);
    expect(read(`${stage}.new`)).toContain("with seed 2.");
  });
});

describe("the suite file", () => {
  it("keeps an edit, even one made during the run", () => {
    const { directory, suite } = folderAfter("get-1");
    const folder = new FindingFolder(directory, 2);
    const edited = read(suite).replace("errors: code", "errors: exact").replace("get-1", "get-1 # ticket 7");
    fs.writeFileSync(suite, edited);
    folder.add(findingWith({ slug: "get-2" }));
    expect(read(suite)).toBe(`${edited}  - slug: get-2\n`);
  });

  it("drops a finding whose file was deleted", async () => {
    const { directory, stage } = folderAfter("get-000000");
    fs.rmSync(stage);
    new FindingFolder(directory, 2).add(findingWith({ slug: "get-2" }));
    expect(await slugsIn(directory)).toEqual(["get-2"]);
  });

  it("lists all findings again after it was deleted, and no other file", async () => {
    const { directory, suite } = folderAfter("get-1");
    fs.rmSync(suite);
    fs.writeFileSync(path.join(directory, "notes.yml"), "mine: true\n");
    new FindingFolder(directory, 2).add(findingWith({ slug: "get-2" }));
    expect(await slugsIn(directory)).toEqual(["get-1", "get-2"]);
  });

  it.each([
    ["slug: mine\n", "was not written by respcheck fuzz"],
    ["# Written by respcheck fuzz.\nstages: [\n", "has no readable list of stages"],
    ["# Written by respcheck fuzz.\nstages: none\n", "has no readable list of stages"],
  ])("is refused if it reads %j", (text, message) => {
    expect(() => new FindingFolder(folderWith({ "suite.yml": text }), 1)).toThrow(message);
  });
});

it("refuses a file for a folder", () => {
  expect(() => new FindingFolder(folderAfter("get-1").suite, 1)).toThrow("is not a directory");
});
