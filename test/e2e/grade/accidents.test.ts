/** The accidents that a Canvas download cannot have. The others are in assignment.test.ts. */
import fs from "node:fs";
import { execa } from "execa";
import { beforeAll, describe, expect, it } from "vitest";
import { studentFiles } from "../../../fixtures/student/files.js";
import { withLock } from "../../../src/features/grade/folder/lock.js";
import { filesInZip, itemsOf, zipOf } from "../../support/archives.js";
import { moodleRecipient, worksheetImport } from "../../support/lms-models.js";
import { classOf } from "./class.js";

const zipped = (knows: string) => zipOf(itemsOf(studentFiles("redis", { knows })));

describe("Moodle's group work", () => {
  const users = ["Ann Lee", "Bo Wu", "Cy Day"].map((name, index) => ({ name, participant: `${10 + index}` }));
  const { grade, read, root } = classOf(
    {},
    {
      "submissions/Team Red_12_assignsubmission_file/a.zip": zipOf(itemsOf({ "b.zip": zipped("PING,ECHO") })),
      "submissions/Team Blue_10_assignsubmission_file/redis.zip": zipped(""),
      "submissions/Team Blue_10_assignsubmission_file/redis (1).zip": zipped("PING"),
      "worksheet.csv": [
        "Identifier,Full name,Group,Grade,Maximum Grade",
        ...users.map(
          ({ name, participant }, index) =>
            `Participant ${participant},${name},Team ${index < 2 ? "Red" : "Blue"},,20.00`,
        ),
      ].join("\n"),
    },
  );
  beforeAll(() =>
    grade(["--roster", "worksheet.csv", "--gradebook", "moodle-worksheet", "--feedback-zip", "moodle"]),
  );

  it("gives each member their own team's grade", () => {
    const grades = worksheetImport(read("out/grades-moodle-worksheet.csv"), {
      users,
      grades: {},
      maximum: 20,
    });
    expect(grades).toEqual({ "Ann Lee": 20, "Bo Wu": 20, "Cy Day": 10 });
  });

  it("gives each member their own team's page", async () => {
    const files = await filesInZip(fs.readFileSync(`${root}/out/feedback-moodle.zip`));
    const received = Object.entries(files).map(
      ([name, page]) => `${moodleRecipient(name, users)}: ${/<h1>(\d)/.exec(page)![1]}`,
    );
    expect(received).toEqual(["Ann Lee: 2", "Bo Wu: 2", "Cy Day: 1"]);
  });
});

it("gives no score for a clone that git kept as an empty link, and flags an empty clone", async () => {
  const { root, grade, rows } = classOf({}, { "submissions/bo/.git/HEAD": "" });
  fs.mkdirSync(`${root}/submissions/ann`);
  await execa("git", ["init", "--quiet"], { cwd: root });
  await execa("git", ["update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},submissions/ann`], {
    cwd: root,
  });
  expect((await grade()).exitCode).toBe(3);
  expect(rows()).toMatchObject([
    { Status: "errored", Score: "", Note: expect.stringContaining("as a link") },
    { Status: "refused", Flags: "nothing could be unpacked", Note: "The submission is empty." },
  ]);
});

it("grades again when a variable that --env passes on has a new value", async () => {
  const { grade, scores } = classOf({ ann: { build: '[ "$MODE" = right ]' } });
  await grade(["--env", "MODE"], { env: { MODE: "wrong" } });
  await grade(["--env", "MODE"], { env: { MODE: "right" } });
  expect(scores()).toEqual({ ann: 2 });
});

it("refuses a folder that another run is writing to", async () => {
  const { root, grade, has } = classOf({ ann: {} });
  const { exitCode, stderr } = await withLock(`${root}/out`, async () => await grade());
  expect([exitCode, stderr, has("out")]).toEqual([
    2,
    expect.stringContaining("Another respcheck is writing"),
    false,
  ]);
});

it("starts the server for the instructor's stage as for the course's beside it, and says so", async () => {
  const suite = "stages: [slug: ping-pong, { slug: own, cases: [{ name: answers, steps: [PING: +PONG] }] }]";
  const { grade, scores } = classOf({ ann: { before: "set --" } }, { "suite.yml": suite });
  expect((await grade()).stderr).toContain("settings: { port: default }");
  expect(scores()).toEqual({ ann: 2 });
});

it("keeps a hidden case out of Gradescope's report, from grade and from run", async () => {
  const suite =
    "cases: [{ name: a, steps: [ECHO x: x] }, { name: b, hidden: true, steps: [ECHO sesame: sesame] }]";
  const { grade, run, read } = classOf({ ann: { knows: "" } }, { "suite.yml": suite });
  await grade(["--report", "gradescope=grade.json"]);
  await run(["run", "submissions/ann", "--suite", "suite.yml", "--report", "gradescope=run.json"]);
  for (const text of [read("grade.json"), read("run.json")]) {
    expect(text).toMatch(/ECHO x.*This case is hidden/);
    expect(text).not.toContain("sesame");
  }
});
