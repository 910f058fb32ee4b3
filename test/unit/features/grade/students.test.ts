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
  const flags = expect.arrayContaining([
    { label: "handed in more than once", evidence: ["alee", "alee-final"] },
  ]);
  expect(rowsForClass([submission("alee"), submission("alee-final")], roster).slice(0, 2)).toMatchObject([
    { name: "Lee, Ann", folder: "alee", flags },
    { name: "Lee, Ann", folder: "alee-final", flags },
  ]);
});

/** Each row as "name: folder", with its flags after it. */
const rowsOf = (submissions, students) =>
  rowsForClass(submissions, students).map(({ name, folder, flags }) =>
    [`${name}: ${folder ?? "-"}`, ...flags.map(({ label }) => label)].join(" / "),
  );
const student = (name: string, ids = {}) => ({ name, ids });
const users = [
  student("Ann", { Username: "alee" }),
  student("Bo", { Username: "bwu" }),
  student("Li", { Username: "chen" }),
];

test("a name that only holds a username is a guess", () => {
  expect(rowsOf([submission("redis-wei-chen-ta")], users)[2]).toBe(
    "Li: redis-wei-chen-ta / matched loosely to the roster",
  );
});

test("the way that the class names its repositories is no guess, and shows up a stranger", () => {
  expect(
    rowsOf(
      ["redis-alee", "redis-bwu", "redis-wei-chen-ta"].map((name) => submission(name)),
      users,
    ),
  ).toEqual([
    "Ann: redis-alee",
    "Bo: redis-bwu",
    "Li: -",
    "redis-wei-chen-ta: redis-wei-chen-ta / not on the roster",
  ]);
});

test.each([
  ["Łukasz Weiß", "weiss-lukasz"],
  ["Bjørn Yılmaz", "Bjorn Yilmaz"],
])("%s owns %s", (name, folder) => {
  expect(rowsOf([submission(folder)], [student(name)])).toEqual([`${name}: ${folder}`]);
});

const team = (ids) => [
  student("Ann Lee", { ID: "1", Identifier: "Participant 5", ...ids }),
  student("Bo Wu", { ID: "2", Identifier: "Participant 6", ...ids }),
  student("Cy Day", { ID: "3", Identifier: "Participant 12" }),
];

test.each([
  ["one folder in two rows", { Submission: "proj.zip" }, submission("proj")],
  ["a folder with the group's name", { Group: "Team Red" }, submission("team_red")],
  ["a group that is only a number", { Group: "3" }, submission("Group 3")],
  ["Canvas's one file", { Group: "Team Red" }, submission("teamred", { ID: "2" })],
  [
    "Moodle's folder, whose number is also a participant's",
    { Group: "Team Red" },
    submission("Team Red", { Identifier: "Participant 12" }),
  ],
])("a team shares %s", (_, ids, handedIn) => {
  const roster = team(ids);
  expect(rowsForClass([handedIn], roster)).toEqual(
    roster.map((each, index) => ({ ...each, folder: index < 2 ? handedIn.folder : undefined, flags: [] })),
  );
});

test("teams share GitHub Classroom's repositories", () => {
  const roster = [
    student("A", { Group: "red" }),
    student("B", { Group: "red" }),
    student("C", { Group: "blue" }),
  ];
  expect(rowsOf([submission("hw-red"), submission("hw-blue")], roster)).toEqual([
    "A: hw-red",
    "B: hw-red",
    "C: hw-blue",
  ]);
});

test("what a member hands in under their own name counts for the team, with a flag", () => {
  expect(rowsOf([submission("leeann")], team({ Group: "Red" }))[1]).toBe(
    "Bo Wu: leeann / graded on a teammate's submission",
  );
});

test("a team that hands in twice is pointed out", () => {
  expect(rowsOf([submission("leeann"), submission("wubo")], team({ Group: "Red" }))[0]).toBe(
    "Ann Lee: leeann / their team handed in more than once",
  );
});

test("a Moodle group's number is no participant's", () => {
  expect(rowsOf([submission("Team Red", { Identifier: "Participant 12" })], team({})).slice(2)).toEqual([
    "Cy Day: -",
    "Team Red: Team Red / not on the roster",
  ]);
});

test("a Canvas group's file is a guess if the roster knows no groups", () => {
  expect(rowsOf([submission("teamred", { ID: "2" })], team({}))[1]).toBe(
    "Bo Wu: teamred / matched loosely to the roster",
  );
});
