import { expect, test } from "vitest";
import { readRoster } from "../../../../../src/features/grade/roster/read.js";
import { folderWith } from "../../../../support/cli.js";

const rosterOf = (content: string | Buffer) =>
  readRoster(`${folderWith({ "roster.csv": content })}/roster.csv`);
const read = (content: string | Buffer) => rosterOf(content).students;

const plain = 'Name,Student ID,Email\n"Roux, Zoë",007,zoe@example.edu\nBo Wu,12,\n';

test.each([
  ["as it is", plain],
  ["with a BOM and CRLF", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
  [
    "as UTF-16 with tabs",
    Buffer.from("\ufeffName\tStudent ID\tEmail\nRoux, Zoë\t007\tzoe@example.edu\nBo Wu\t12\t\n", "utf16le"),
  ],
  [
    "as Windows-1252 with semicolons",
    Buffer.from("sep=;\nNAME;student_id;E-Mail\nRoux, Zoë;007;zoe@example.edu\nBo Wu;12", "latin1"),
  ],
  ["under a title, with blank rows", `Name,CS 101\n\n${plain.replaceAll("\n", "\n,,\n\n")}`],
  [
    "with padding and other columns",
    'Year, Name , Student ID,Email\n1, "Roux, Zoë", 007 ,zoe@example.edu\n2,Bo\u00a0Wu,12,',
  ],
  ["with numbers as a spreadsheet writes them", plain.replace(",12,", ",12.0,")],
  ["between rules", `-----\n${plain}-----\n`],
  ["above a total", `${plain}Total,,\n`],
  ["pasted twice", plain + plain],
])("reads a roster %s", (_, content) => {
  expect(read(content)).toEqual([
    { name: "Roux, Zoë", ids: { "ID number": "007", "Email address": "zoe@example.edu" } },
    { name: "Bo Wu", ids: { "ID number": "12" } },
  ]);
});

test("reads a Canvas gradebook", () => {
  const content =
    'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n,,,,,Manual Posting\n    Points Possible,,,,,5\n"Lee, Ann",1234,s1,alee,A,4\n"Student, Test",9,,x,A,\n';
  expect(read(content)).toEqual([
    { name: "Lee, Ann", ids: { ID: "1234", "SIS User ID": "s1", "SIS Login ID": "alee", Section: "A" } },
  ]);
});

test("makes a name of its parts, or else of an identifier", () => {
  expect(read("First name,Surname,Username\nAnn,Lee,alee\n,,bwu\n").map(({ name }) => name)).toEqual([
    "Ann Lee",
    "bwu",
  ]);
});

test.each([
  ["Ann,1\nBo,2\n", "it has no heading such as Name"],
  ["", "it has no heading such as Name"],
  ["Name,ID\n", "lists no student"],
  ['Name,ID\n"Ann,1\nBo,2\n', "Quote Not Closed"],
  ['ID,Name\n1,"Ann\n2,Bo\n', "Quote Not Closed"],
])("refuses %j", (content, reason) => {
  expect(() => read(content)).toThrow(reason);
});

test("reads the maximum of each assignment in a Canvas gradebook", () => {
  const content =
    'Student,ID,Quiz (1),Redis (4711),Final Score\n  Points Possible,,5.00,"1,000.00",(read only)\nAnn,1,,,\n';
  expect(rosterOf(content).maxima.canvas).toEqual({ "Quiz (1)": 5, "Redis (4711)": 1000 });
});

test("reads the group, the late mark and the maximum in a Moodle worksheet", () => {
  const content =
    'Identifier,Full name,Status,Group,Grade,Maximum Grade\nParticipant 7,Ann Lee,Submitted for grading - 2 hours 5 mins late,Red,,"20,00"\n';
  expect(rosterOf(content)).toEqual({
    students: [
      { name: "Ann Lee", ids: { Identifier: "Participant 7", Group: "Red" }, late: "2 hours 5 mins" },
    ],
    maxima: { moodle: 20 },
  });
});

test("reads a Brightspace export", () => {
  expect(
    read("OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#007,#alee,Lee,Ann,#\n"),
  ).toEqual([{ name: "Ann Lee", ids: { "ID number": "007", Username: "alee" } }]);
});
