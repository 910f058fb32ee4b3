import { describe, expect, test } from "vitest";
import { checkExport, renderExport } from "../../../../../src/features/grade/exports/table.js";
import { filesInZip } from "../../../../support/archives.js";
import { folderWith } from "../../../../support/cli.js";
import {
  canvasImport,
  canvasRecipient,
  moodleImport,
  moodleRecipient,
  worksheetImport,
} from "../../../../support/lms-models.js";

const rubric = {
  title: "Redis",
  extraCredit: 0,
  stages: [{ slug: "all", name: "All", extension: "base", points: 115 }],
};
const users = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo_2"].map((name, index) => ({
  name,
  id: `${index + 1}`,
  participant: `${index + 11}`,
  email: `${name}@example.edu`,
  files: [`90${index}`],
}));

function student(index: number, more = {}): any {
  const { name, id, participant, email } = users[index];
  const ids = { ID: id, Identifier: `Participant ${participant}`, "Email address": email };
  return {
    name,
    ids,
    folder: name,
    page: "feedback.html",
    status: "graded",
    score: 115,
    maximum: 115,
    flags: [],
    stages: [],
    ...more,
  };
}

const stray = student(0, { name: "stray", folder: "stray", ids: {}, unlisted: true });
const students = [
  student(0, { score: 57.5 }),
  student(1, { status: "errored" }),
  student(2, { status: "missing", score: 0, folder: undefined, page: undefined }),
  student(3, { status: "refused", score: 0 }),
  student(4),
  student(4, { folder: "again", score: 3 }),
  student(5),
  stray,
];
const submissions = users.map(({ name, id, files }) => ({
  folder: name,
  canvasPrefix: `${name.replace("_", "")}_${id}_${files[0]}_`,
}));
const settings: any = {
  rubric,
  roster: [],
  submissions,
  maxima: { canvas: { "Redis (4711)": 20, "Quiz (5)": 3 }, moodle: 20 },
};
const before = { Ann: 1, Bo: 7, Cy: "EX" as const, Di: 8, Ed: 9 };
const assignment = {
  users,
  grades: before,
  id: "4711",
  maximum: 20,
  gradedAt: new Date(Date.now() - 3_600_000),
};

const render = (file: string, who = students, more = {}, directory = "") =>
  renderExport(file, who, { ...settings, ...more }, directory);
const text = async (...args: Parameters<typeof render>) => String((await render(...args)).content);

describe.each([
  ["grades-canvas.csv", (csv: string) => canvasImport(csv, assignment)],
  ["grades-moodle.csv", (csv: string) => moodleImport(csv, "Redis", assignment)],
  ["grades-moodle-worksheet.csv", (csv: string) => worksheetImport(csv, assignment)],
])("%s", (file, upload) => {
  test("changes just the grades that have a verdict, on the assignment's scale", async () => {
    expect(upload(await text(file))).toEqual({ ...before, Ann: 10, Flo_2: 20 });
  });

  test("says who is left out, and that it is scaled", async () => {
    expect((await render(file)).notes).toEqual(
      expect.arrayContaining([
        "Left out (not judged yet): Bo.",
        "Left out (handed in nothing): Cy.",
        "Left out (could not be unpacked): Di.",
        "Left out (handed in more than once): Ed.",
        "Left out (not on the roster): stray.",
        "Scores are scaled from 115 to the assignment's maximum of 20.",
      ]),
    );
  });

  test("excuses a student, or else leaves their grade alone", async () => {
    const grades = upload(await text(file, [student(0, { status: "excused" })]));
    expect(grades.Ann).toBe(file.includes("canvas") ? "EX" : 1);
  });

  test("loses no grade to extra credit", async () => {
    expect(upload(await text(file, [student(0, { score: 126.5 })])).Ann).toBe(
      file.includes("canvas") ? 22 : 20,
    );
  });
});

test("--out-of and --title take the place of a roster that lacks them", async () => {
  const csv = await text("grades-canvas.csv", students, {
    maxima: {},
    assignment: { title: "HW (4711)", outOf: 10 },
  });
  expect(canvasImport(csv, assignment).Ann).toBe(5);
});

test("says when Canvas would make a new assignment", async () => {
  const { notes } = await render("grades-canvas.csv", students, { assignment: { title: "Other" } });
  expect(notes.join()).toMatch(/no assignment "Other".*Redis \(4711\), Quiz \(5\)/);
});

test("Moodle is given no column with a gap to find students by", async () => {
  const who = [
    student(0, { ids: { Username: "ann", "Email address": "a@example.edu" } }),
    student(1, { ids: { Username: "bo" } }),
  ];
  expect(await text("grades-moodle.csv", who)).toMatch(/\nAnn,,,ann,20,.*\nBo,,,bo,20,/);
});

const named = (name: string, ids = {}) => student(0, { name, ids, folder: `${name}${JSON.stringify(ids)}` });

test.each([
  ["grades-canvas.csv", [student(0)], { assignment: { title: "Final Score" } }, "Canvas ignores a column"],
  [
    "grades-canvas.csv",
    [student(0)],
    { maxima: { canvas: { "Redis (1)": 1, "redis (2)": 1 } } },
    "could be Redis (1) or redis (2)",
  ],
  [
    "grades-canvas.csv",
    [named("A", { ID: "1" }), named("B", { ID: "1" })],
    {},
    "could not tell these students apart: A; B",
  ],
  [
    "grades-canvas.csv",
    [named("A", { "Email address": "x" }), named("A", { "Email address": "y" })],
    {},
    "could not tell",
  ],
  ["grades-canvas.csv", [named("anon_aB3xZ")], { roster: undefined }, "anonymous"],
  ["grades-moodle.csv", [student(0)], { maxima: {} }, "out of 115, and Moodle skips a grade above"],
  ["grades-moodle.csv", [named("A")], {}, "no email address, ID number or username"],
  [
    "grades-moodle.csv",
    [named("A", { Username: "a" }), named("B", { "ID number": "2" })],
    {},
    "one column that tells all students apart",
  ],
  ["grades-moodle-worksheet.csv", [student(0)], { maxima: {} }, "--out-of"],
  ["grades-moodle-worksheet.csv", [named("A", { Identifier: "a@example.edu" })], {}, "no participant number"],
  [
    "grades-moodle-worksheet.csv",
    [named("Team Red", { Identifier: "Participant 12" })],
    { roster: undefined },
    "a group",
  ],
  ["feedback-canvas.zip", [named("A")], {}, "no file from Canvas's download"],
])("refuses %s before grading, case %#", (file, rows, more, message) => {
  expect(() => checkExport(file, rows, { ...settings, ...more })).toThrow(message);
});

test.each([
  ["feedback-canvas.zip", canvasRecipient],
  ["feedback-moodle.zip", moodleRecipient],
])("%s gives each student their own page, once it is final", async (file, recipient) => {
  const directory = folderWith(
    Object.fromEntries(students.map(({ folder }) => [`${folder}/feedback.html`, `${folder}`])),
  );
  const files = await filesInZip((await render(file, students, {}, directory)).content as Buffer);
  const received = Object.entries(files).map(([name, page]) => [recipient(name, users), page]);
  expect(received).toEqual(["Ann", "Di", "Flo_2"].map((name) => [name, name]));
});
