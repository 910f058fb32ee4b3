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

test("has a row for everyone, and no score where that is undecided", () => {
  expect(renderGradebook(students, rubric).split("\n")).toEqual([
    "Name,ID,Identifier,Email address,Submission,Status,Score,Maximum,Extra credit,Note,Flags,ping,echo",
    '"Lee, Ann",1234,Participant 5,ann@example.edu,leeann_1234,graded,1000.5,2000,0.5,,wraps a real Redis,1000,0',
    "Bo,,,,bo,errored,,2000,0,No go.,,1000,",
    "Cy,,,,,missing,0,2000,0,Nothing.,,,",
    "",
  ]);
});

test("has columns for late work and adjustments where there are any", () => {
  const adjustment = { earned: 1000, add: -2, penalty: 10, comment: "A day late" };
  const [row] = parse(renderGradebook([{ ...ann, late: "yes", adjustment }] as any, rubric), {
    columns: true,
  });
  expect(row).toMatchObject({
    Late: "yes",
    Earned: "1000",
    Adjustment: "2 taken off, then 10% off",
    Comment: "A day late",
  });
});

test("no name becomes a formula or a second cell, whichever separator a spreadsheet assumes", () => {
  const names = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n;,"a'), minLength: 1 });
  const property = fc.property(names, (name) => {
    const text = renderGradebook([{ ...nothing, name } as any], rubric);
    const [, row, ...more] = parse(text, { delimiter: [",", ";", "\t"] });
    expect(more).toEqual([]);
    expect(row[0]).not.toMatch(/^\s*[=+\-@＝]/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
