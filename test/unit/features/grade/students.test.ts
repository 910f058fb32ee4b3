import { expect, test } from "vitest";
import { rowsForClass } from "../../../../src/features/grade/students.js";

const roster = [
  { name: "Lee, Ann", ids: { ID: "1234", "SIS Login ID": "alee", "Email address": "ann.lee@example.edu" } },
  { name: "Zoë O'Neil", ids: { Identifier: "Participant 56", "GitHub username": "mary-ann" } },
  { name: "Bo Wu", ids: { "ID number": "1", "GitHub username": "ann" } },
  { name: "Bo Wu", ids: { "ID number": "2", Submission: "https://example.edu/cs/team-red.git" } },
];

const submission = (name: string, ids = {}) => ({ folder: name, name, ids });

test.each([
  ["ALEE", {}, 0],
  ["ann.lee", {}, 0],
  ["Ann_Lee", {}, 0],
  ["marriedname", { ID: "1234" }, 0],
  ["Participant", { Identifier: "Participant 56" }, 1],
  ["oneilzoe", { ID: "99" }, 1],
  ["redis-mary-ann", {}, 1],
  ["redis-ann", {}, 2],
  ["1", {}, 2],
  ["team-red", {}, 3],
])("%s %j belongs to student %i", (name, ids, owner) => {
  const rows = rowsForClass([submission(name, ids)], roster);
  expect(rows.map(({ folder }) => folder)).toEqual(
    roster.map((_, index) => (index === owner ? name : undefined)),
  );
});

test.each([
  ["bo wu", {}, "fits several students"],
  ["alee-and-mary-ann", {}, "fits several students"],
  ["joanna", {}, "not on the roster"],
  ["homework-1", {}, "not on the roster"],
  ["leeann", { ID: "4321" }, "not on the roster"],
])("%s %j is given to nobody: %s", (name, ids, label) => {
  expect(rowsForClass([submission(name, ids)], roster).filter(({ folder }) => folder)).toMatchObject([
    { name, flags: [{ label }] },
  ]);
});

test("keeps both of one student's submissions", () => {
  const flags = [{ label: "handed in more than once", evidence: ["alee", "alee-final"] }];
  expect(rowsForClass([submission("alee"), submission("alee-final")], roster).slice(0, 2)).toMatchObject([
    { name: "Lee, Ann", folder: "alee", flags },
    { name: "Lee, Ann", folder: "alee-final", flags },
  ]);
});
