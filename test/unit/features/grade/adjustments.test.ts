import { expect, test } from "vitest";
import { adjust, assignAdjustments, readAdjustments } from "../../../../src/features/grade/adjustments.js";
import { folderWith } from "../../../support/cli.js";

const row = (name: string, ids: object, folder: string | undefined, status = "graded", score = 80): any => ({
  name,
  ids,
  folder,
  status,
  score,
  flags: [],
});
const rows = [
  row("Lee, Ann", { "ID number": "007", "Email address": "alee@example.edu", Group: "Red" }, "team-red"),
  row("Bo Wu", { "ID number": "2", Group: "Red" }, "team-red"),
  row("Bo Wu", { "ID number": "3" }, "bwu", "errored"),
  row("Cy", {}, undefined, "missing", 0),
];

/** Each student's score, or their status if they have none. */
function gradesAfter(csv: string | Buffer) {
  const { lines } = readAdjustments(`${folderWith({ "a.csv": csv })}/a.csv`);
  return [...assignAdjustments(rows, lines)]
    .map(([student, { shared, personal }]) => adjust(student as any, [...shared, ...personal]))
    .map(({ status, score }) => (status === "graded" ? score : status));
}

test.each([
  ["Student,Add\n007,2.5", [82.5, 80, "errored", "missing"]],
  ["Student,Add\n007,２.５E+00", [82.5, 80, "errored", "missing"]],
  ["Student;Add\n7;-2,5", [77.5, 80, "errored", "missing"]],
  ["Student,Add\nAnn Lee,-100", [0, 80, "errored", "missing"]],
  ["student,PENALTY (%)\nALEE,10%", [72, 80, "errored", "missing"]],
  ["Student,Add,Penalty\nalee@example.edu,20,10", [90, 80, "errored", "missing"]],
  ["Late work\n\nStudent,Penalty\nteam-red,25\n,\n2,25", [60, 40, "errored", "missing"]],
  ["Student,Penalty,Score\n007,,50\nRed,10,", [50, 72, "errored", "missing"]],
  ["Student,Score\n3,61\nCy,ex", [80, 80, 61, "excused"]],
  ["Student,Add\n3,5\nCy,5", [80, 80, "errored", 5]],
  ["Student,Score\nCy,0", [80, 80, "errored", 0]],
  ["Student,Comment\nCy,See me", [80, 80, "errored", "missing"]],
  ["Student,Add", [80, 80, "errored", "missing"]],
])("%j gives %j", (csv, grades) => {
  expect(gradesAfter(csv)).toEqual(grades);
});

test.each([
  ["Student,Add\n007,1\nbwuu,1", 'a.csv:3: There is no student or submission "bwuu". Did you mean bwu?'],
  ["Student,Add\nBo Wu,1", "fits several students: Bo Wu · 2; Bo Wu · 3"],
  ["Student,Add\n,1", "a.csv:2: this row names no Student"],
  ["Student,Add\n2,two", 'Add is "two"'],
  ['Student,Add\n2,"1,000"', 'Add is "1,000"'],
  ["Student,Add\n2,1,5", "more cells than there are headings"],
  ["Student,Penalty\n2,0.1", "write 10% or 0.1%"],
  ["Student,Penalty\n2,-10", "a percentage from 0 to 100"],
  ["Student,Score\n2,90%", "a number of points from 0, or EX"],
  ["Student,Score\n2,1\n2,2", "has a Score already"],
  ["Student,Score,Penalty\n2,50,10", "Score is the final score"],
  ["Student,Penality\n2,10", "Did you mean Penalty?"],
  ["Name,Add\nCy,1", "needs a column called Student"],
  ["Student,Add,Add\n2,1,2", "the same column twice"],
])("refuses %j", (csv, message) => {
  expect(() => gradesAfter(csv)).toThrow(message);
});
