/** Changes to scores that the instructor makes by hand. They are kept apart from the results, so they outlast a regrade. */
import type { Adjustment, StudentResult } from "../../results/class.js";
import { UsageError } from "../../util/errors.js";
import { suggest } from "../../util/suggest.js";
import { visible } from "../../util/visible.js";
import { type CsvRow, parseDecimal, parseIdentifier, readCsv } from "./csv.js";
import { columnFinder } from "./roster/columns.js";
import { rounded } from "./score.js";
import { findRows, type GradebookRow } from "./students.js";

export interface AdjustmentLine extends Omit<Adjustment, "earned"> {
  student: string;
  /** The file and line that it came from. */
  place: string;
}

const columns = {
  Student: [],
  Add: ["add points"],
  Penalty: ["penalty percent"],
  Score: [],
  Comment: ["comments"],
};
type AdjustmentColumn = keyof typeof columns;
const columnOf = columnFinder<AdjustmentColumn>(columns);

function refuse(problems: string[]): void {
  if (problems.length > 0) throw new UsageError(problems.slice(0, 20).map(visible).join("\n"));
}

/** Why the cell cannot be taken as it stands, if it cannot. */
function penaltyProblem(cell: string, percent: number | undefined): string | undefined {
  if (percent === undefined || percent < 0 || percent > 100)
    return "a percentage from 0 to 100, such as 10 or 10%";
  const mayBeFraction = percent > 0 && percent < 1 && !cell.includes("%");
  return mayBeFraction ? `a percentage, so write ${rounded(percent * 100)}% or ${percent}%` : undefined;
}

function readLine({ known }: CsvRow<AdjustmentColumn>, place: string, problems: string[]): AdjustmentLine {
  const complain = (column: AdjustmentColumn, wanted: string | undefined | false): void => {
    if (known[column] && wanted)
      problems.push(`${place}: ${column} is "${known[column]}", but must be ${wanted}.`);
  };
  const add = parseDecimal(known.Add ?? "");
  complain("Add", add === undefined && "a number of points, such as 2 or -1.5");
  const penalty = parseDecimal(known.Penalty?.replace(/ ?%$/, "") ?? "");
  complain("Penalty", penaltyProblem(known.Penalty ?? "", penalty));
  const score = /^(ex|excused)$/i.test(known.Score ?? "") ? "EX" : parseDecimal(known.Score ?? "");
  complain(
    "Score",
    score !== "EX" && !(score !== undefined && score >= 0) && "a number of points from 0, or EX",
  );

  if (!known.Student) problems.push(`${place}: this row names no Student.`);
  if (score !== undefined && (add || penalty))
    problems.push(`${place}: Score is the final score, so its row cannot have Add or Penalty too.`);
  return {
    student: parseIdentifier(known.Student ?? ""),
    place,
    add,
    penalty,
    score,
    comment: known.Comment,
  };
}

/** `ignored` are the headings of the columns that mean nothing here. */
export function readAdjustments(file: string): { lines: AdjustmentLine[]; ignored: string[] } {
  const someHeadings = "Student, Add, Penalty, Score or Comment";
  const { headings, rows } = readCsv(file, { name: "the adjustments", columnOf, someHeadings });
  const known = headings.flatMap((heading) => columnOf(heading) ?? []);
  const ignored = headings.filter((heading) => heading !== "" && !columnOf(heading));
  const absent = Object.keys(columns).filter((column) => !known.some((each) => each === column));
  const problems = ignored.flatMap((heading) => {
    const meant = heading.length > 3 && suggest(heading, absent);
    return meant ? [`${file} has a column "${heading}". Did you mean ${meant}?`] : [];
  });
  if (absent.includes("Student")) problems.push(`${file} needs a column called Student.`);
  if (new Set(known).size < known.length) problems.push(`${file} has the same column twice.`);
  refuse(problems);

  const lines = rows.map((row) => {
    const place = `${file}:${row.line}`;
    if (row.cells.slice(headings.length).some(Boolean))
      problems.push(
        `${place}: this row has more cells than there are headings. Put quotes around a cell with a comma.`,
      );
    return readLine(row, place, problems);
  });
  refuse(problems);
  return { lines, ignored };
}

/** The lines for one row: those for its whole team or submission, and those for the student alone. */
export interface RowAdjustments {
  shared: AdjustmentLine[];
  personal: AdjustmentLine[];
}

/** Throws if a line fits nobody, since a student would otherwise lose it in silence. */
export function assignAdjustments(
  rows: readonly GradebookRow[],
  lines: readonly AdjustmentLine[],
): Map<GradebookRow, RowAdjustments> {
  const assigned = new Map(
    rows.map((row): [GradebookRow, RowAdjustments] => [row, { shared: [], personal: [] }]),
  );
  const problems = new Set<string>();
  for (const line of lines) {
    const found = findRows(rows, line.student);
    if ("problem" in found) problems.add(`${line.place}: ${found.problem}`);
    else
      for (const row of found.rows) {
        const theirs = assigned.get(row)?.[found.isShared ? "shared" : "personal"] ?? [];
        const earlier = line.score !== undefined && theirs.find(({ score }) => score !== undefined);
        if (earlier) problems.add(`${line.place}: ${line.student} has a Score already, at ${earlier.place}.`);
        theirs.push(line);
      }
  }
  refuse([...problems]);
  return assigned;
}

/** Several lines add up. The last `Score` is final, so a student's own comes after their team's. */
export function adjust(student: StudentResult, lines: readonly AdjustmentLine[]): StudentResult {
  const total = (key: "add" | "penalty"): number => lines.reduce((sum, line) => sum + (line[key] ?? 0), 0);
  const add = rounded(total("add")) || undefined;
  const penalty = Math.min(100, rounded(total("penalty"))) || undefined;
  const comment = lines.flatMap((line) => line.comment ?? []).join(" ") || undefined;
  const score = lines.findLast((line) => line.score !== undefined)?.score;
  const earned = student.score;

  if (score === "EX") return { ...student, status: "excused", adjustment: { earned, score, comment } };
  if (score !== undefined)
    return { ...student, status: "graded", score, adjustment: { earned, score, comment } };
  if (!add && !penalty && !comment) return student;
  return {
    ...student,
    // Points for someone who handed in nothing are a grade, while an undecided score stays undecided.
    status: add && student.status !== "errored" ? "graded" : student.status,
    score: rounded(Math.max(0, earned + (add ?? 0)) * (1 - (penalty ?? 0) / 100)),
    adjustment: { earned, add, penalty, comment },
  };
}
