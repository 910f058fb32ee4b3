import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { renderGradebook } from "../../../../src/features/grade/gradebook.js";

const rubric = {
  title: "Redis (4711)",
  extraCredit: 0,
  stages: ["ping", "echo"].map((slug) => ({ slug, name: slug, extension: "base", points: 1000 })),
};
const passed = { status: "passed", points: 1000 };
const nothing = { ids: {}, status: "graded", score: 0, maximum: 2000, extraCredit: 0, flags: [], stages: [] };
const ann = {
  ...nothing,
  name: "Lee, Ann",
  ids: { ID: "1234", Identifier: "Participant 5", "Email address": "ann@example.edu" },
  folder: "leeann_1234",
  score: 1000.5,
  extraCredit: 0.5,
  flags: [{ label: "wraps a real Redis", evidence: [] }],
  stages: [passed, { status: "failed", points: 0 }],
};
const students: any[] = [
  ann,
  {
    ...nothing,
    name: "Bo",
    folder: "bo",
    status: "errored",
    reason: "No go.",
    score: 1000,
    stages: [passed, { status: "errored", points: 0 }],
  },
  { ...nothing, name: "Cy", status: "missing", reason: "Nothing." },
];

test.each([
  [
    "plain",
    "Name,ID,Identifier,Email address,Submission,Status,Score,Maximum,Extra credit,Note,Flags,ping,echo",
    '"Lee, Ann",1234,Participant 5,ann@example.edu,leeann_1234,graded,1000.5,2000,0.5,,wraps a real Redis,1000,0',
    "Bo,,,,bo,errored,,2000,0,No go.,,1000,",
    "Cy,,,,,missing,0,2000,0,Nothing.,,,",
  ],
  [
    "canvas",
    "Student,ID,SIS User ID,SIS Login ID,Section,Redis (4711)",
    "Points Possible,,,,,2000",
    '"Lee, Ann",1234,,,,1000.5',
    "Bo,,,,,",
    "Cy,,,,,0",
  ],
  [
    "moodle",
    "Full name,Email address,ID number,Username,Redis (4711),Feedback",
    '"Lee, Ann",ann@example.edu,,,1000.5,1 of 2 stages passed.',
    "Bo,,,,,",
    "Cy,,,,0,Nothing.",
  ],
  [
    "moodle-worksheet",
    "Identifier,Full name,Grade,Last modified (grade),Feedback comments",
    'Participant 5,"Lee, Ann",1000.5,,1 of 2 stages passed.',
    ",Bo,,,",
    ",Cy,0,,Nothing.",
  ],
])("the %s layout", (layout: any, ...lines) => {
  expect(renderGradebook(layout, students, rubric)).toBe(`${lines.join("\n")}\n`);
});

test("an LMS gets no grade for a student with two submissions", () => {
  const rows = parse(renderGradebook("canvas", [ann, { ...ann, folder: "again" }] as any, rubric));
  expect(rows.slice(2)).toEqual([["Lee, Ann", "1234", "", "", "", ""]]);
});

test("no name becomes a formula or a second cell, whichever separator a spreadsheet assumes", () => {
  const names = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n;,"a'), minLength: 1 });
  const property = fc.property(names, (name) => {
    const text = renderGradebook("plain", [{ ...nothing, name } as any], rubric);
    const [, row, ...more] = parse(text, { delimiter: [",", ";", "\t"] });
    expect(more).toEqual([]);
    expect(row[0]).not.toMatch(/^\s*[=+\-@＝]/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
