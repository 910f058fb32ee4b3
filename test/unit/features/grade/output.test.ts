/** The grading folder's guarantees, tried through `merge`, which writes it just as `grade` does. */
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { withLock } from "../../../../src/features/grade/folder/lock.js";
import { writeManifest, writeResult } from "../../../../src/features/grade/folder/store.js";
import { mergeShards } from "../../../../src/features/grade/merge.js";
import { summariesOf } from "../../../../src/results/tally.js";
import { folderWith } from "../../../support/cli.js";

const rubric = {
  title: "Redis",
  extraCredit: 0,
  stages: [{ slug: "ping", name: "Ping", extension: "base", points: 1 }],
};

/** A finished grading folder, in which each student has `contents`, and passes unless they are "starter". */
function gradedClass(students: Record<string, string> = { ann: "a", bo: "b" }, more = {}): string {
  const directory = folderWith();
  const submissions = Object.keys(students).map((name) => ({ folder: name, name, ids: {} }));
  writeManifest(directory, {
    schema: 1,
    suite: "course",
    seed: 1,
    settings: "",
    rubric,
    submissions,
    finished: true,
    ...more,
  });
  for (const [name, contents] of Object.entries(students)) {
    const judged = { name: "ping", status: contents === "starter" ? "failed" : "passed", durationMs: 1 };
    const failure = contents === "starter" ? { kind: "timeout", message: "No reply." } : undefined;
    const stage: any = {
      ...judged,
      slug: "ping",
      aliases: [],
      extension: "base",
      cases: [{ ...judged, level: "course", failure, transcript: [] }],
    };
    const report = {
      schema: 1,
      suite: "course",
      seed: 1,
      candidate: name,
      durationMs: 1,
      ...summariesOf([stage]),
    } as const;
    writeResult(`${directory}/${name}`, { fingerprint: "", flags: [], contents, report });
  }
  return directory;
}

async function written(options = {}) {
  const out = folderWith();
  const source = gradedClass();
  const merge = (more = {}, from = source) => mergeShards([from], { out, ...more });
  await merge(options);
  return { out, source, merge, read: (file: string) => fs.readFileSync(`${out}/${file}`, "utf8") };
}

const canvas = { exports: ["grades-canvas.csv"] };
const bonus = { adjustments: [{ student: "ann", place: "a.csv:2", add: 1 }] };

test("an export stays, and is kept up to date, when it is not asked for again", async () => {
  const { merge, read } = await written(canvas);
  await merge(bonus);
  expect(read("grades-canvas.csv")).toContain("ann,,,,,2");
});

test("adjustments last until they are given anew", async () => {
  const { merge } = await written(bonus);
  expect((await merge()).students[0].score).toBe(2);
  expect((await merge({ adjustments: [] })).changes).toMatchObject([
    { name: "ann", from: "2", to: "1", why: "the adjustments changed" },
  ]);
});

test.each(["grades.csv", "grades-canvas.csv", "index.html", "ann/feedback.html"])(
  "%s is not replaced once it is edited",
  async (file) => {
    const { out, merge, read } = await written(canvas);
    fs.appendFileSync(`${out}/${file}`, "by hand");
    await expect(merge(bonus)).rejects.toThrow(`${file} would be overwritten, but someone has edited it`);
    expect(read(file)).toMatch(/by hand$/);
  },
);

test("a gradebook that has no checksum is copied before it is replaced", async () => {
  const { out, merge, read } = await written();
  fs.rmSync(`${out}/checksums.txt`);
  fs.writeFileSync(`${out}/grades.csv`, "by hand");
  expect((await merge()).notes!.join()).toContain("grades.csv.old");
  expect(read("grades.csv.old")).toBe("by hand");
});

test("files keep their mode", async () => {
  const { out, merge } = await written();
  const files = ["grades.csv", "grading.json", "ann/report.json", "ann/receipt.json", "ann/feedback.html"];
  for (const file of files) fs.chmodSync(`${out}/${file}`, 0o600);
  await merge(bonus);
  expect(files.map((file) => fs.statSync(`${out}/${file}`).mode & 0o777)).toEqual(files.map(() => 0o600));
});

test.each([
  ["another class", () => gradedClass({ cy: "c" })],
  ["another class", () => gradedClass({ ann: "a" })],
])("refuses %s, case %#", async (message, from) => {
  const { merge, read } = await written();
  const before = read("grading.json");
  await expect(merge({}, from())).rejects.toThrow(message);
  expect(read("grading.json")).toBe(before);
});

test.each([
  [
    "a report onto the gradebook",
    ({ out }) => ({ otherOutputs: [{ path: `${out}/./grades.csv`, role: "--report json" }] }),
  ],
  [
    "a report onto a result",
    ({ out }) => ({ otherOutputs: [{ path: `${out}/bo/report.json`, role: "--report json" }] }),
  ],
  [
    "a report into a shard",
    ({ source }) => ({ otherOutputs: [{ path: `${source}/bo/report.json`, role: "--report json" }] }),
  ],
  ["the gradebook onto an input", ({ out }) => ({ inputs: [`${out}/grades.csv`] })],
])("does not write %s", async (_, optionsFor) => {
  const folder = await written();
  await expect(folder.merge(optionsFor(folder))).rejects.toThrow("Choose another path");
});

test("a second run waits for the lock", async () => {
  const { out, merge } = await written();
  const events: string[] = [];
  let second;
  await withLock(out, async () => {
    second = merge().then(() => events.push("second"));
    await new Promise((resolve) => setTimeout(resolve, 300));
    events.push("first");
  });
  await second;
  expect(events).toEqual(["first", "second"]);
});

describe("identical submissions", () => {
  const flagsOf = async (students, more = {}) =>
    (await mergeShards([gradedClass(students, more)], { out: folderWith() })).students.map(
      ({ flags }) => flags[0]?.label,
    );
  const identical = "identical to another submission";

  test("are flagged, unless they pass nothing", async () => {
    expect(await flagsOf({ a: "x", b: "x", c: "y", d: "starter", e: "starter" })).toEqual([
      identical,
      identical,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("are told from the starter", async () => {
    expect(await flagsOf({ a: "x", b: "x" }, { starter: "x" })).toEqual([
      "is the starter, unchanged",
      "is the starter, unchanged",
    ]);
  });

  test("are no surprise within a team", async () => {
    const roster = ["a", "b"].map((name) => ({ name, ids: { Group: "Red" } }));
    expect(await flagsOf({ a: "x", b: "x" }, { roster })).not.toContain(identical);
  });
});
