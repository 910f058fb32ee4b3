import { UsageError } from "../../../util/errors.js";
import { type CsvRow, type CsvTable, parseDecimal, parseIdentifier, readCsv } from "../csv.js";
import { columnOf, type Ids, idColumnNames, personalIds, type RosterColumn, wordsOf } from "./columns.js";

export interface Student {
  name: string;
  ids: Ids;
  /** How late the work was, if the roster says. */
  late?: string;
}

/** What an LMS's own export says about its assignments. */
export interface Maxima {
  /** A Canvas gradebook's Points Possible, by the heading of each assignment. */
  canvas?: Record<string, number>;
  /** A Moodle worksheet's Maximum grade. */
  moodle?: number;
}

export interface Roster {
  students: Student[];
  maxima: Maxima;
}

/** Canvas puts the first three among the students of an exported gradebook. */
const notAStudent = /^(points possible|manual posting|student, test|totals?)$/i;

function studentOf({ known }: CsvRow<RosterColumn>): Student {
  const ids: Ids = {};
  for (const [column, cell] of Object.entries(known)) {
    const idColumn = idColumnNames.find((name) => name === column);
    if (idColumn && parseIdentifier(cell)) ids[idColumn] = parseIdentifier(cell);
  }
  const parts = [known["First name"], known["Last name"]].filter(Boolean).join(" ");
  const name = known.Name ?? (parts || (personalIds(ids)[0] ?? ids.Submission ?? ""));
  // Such as "Submitted for grading - 2 hours 5 mins late".
  const late = /- ([^-]+?) late\b/i.exec(known.Status ?? "")?.[1];
  return late ? { name, ids, late } : { name, ids };
}

function maximaOf({ headings, rows }: CsvTable<RosterColumn>): Maxima {
  const possible = rows.find(({ known }) => known.Name?.toLowerCase() === "points possible")?.cells ?? [];
  const assignments = headings.flatMap((heading, index) => {
    // Canvas writes a thousands separator, and always two decimals.
    const maximum = parseDecimal(possible[index]?.replace(/[., ](?=\d{3}[.,])/g, "") ?? "");
    return /\(\d+\)$/.test(heading) && maximum !== undefined ? [[heading, maximum]] : [];
  });
  return {
    canvas: assignments.length > 0 ? Object.fromEntries(assignments) : undefined,
    moodle: parseDecimal(rows[0]?.known["Maximum grade"] ?? ""),
  };
}

/** A class list as a spreadsheet, an LMS or GitHub Classroom saves it. */
export function readRoster(file: string): Roster {
  const someHeadings = "Name, Student, ID, Username, Email or Submission";
  const table = readCsv(file, { name: "the roster", columnOf, someHeadings });
  const listed = table.rows
    .map(studentOf)
    .filter(({ name }) => wordsOf(name).length > 0 && !notAStudent.test(name));
  const students = [...new Map(listed.map((student) => [JSON.stringify(student), student])).values()];
  if (students.length === 0) throw new UsageError(`The roster ${file} lists no student below its headings.`);
  return { students, maxima: maximaOf(table) };
}
