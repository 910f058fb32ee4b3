import { parse } from "csv-parse/sync";
import { messageOf, UsageError } from "../../../util/errors.js";
import { readUserText } from "../../../util/files.js";
import { columnOf, type Ids, type RosterColumn, wordsOf } from "./columns.js";

export interface Student {
  name: string;
  ids: Ids;
}

interface RosterTable {
  columns: (RosterColumn | undefined)[];
  rows: string[][];
}

const separators = [",", ";", "\t", "|"];
const rowsAboveHeadings = 20;
/** Canvas puts these among the students of an exported gradebook. */
const notAStudent = /^(points possible|manual posting|student, test)$/i;

const knownIn = (row: readonly string[]): number => new Set(row.flatMap((cell) => columnOf(cell) ?? [])).size;

function tableOf(text: string, delimiter: string): RosterTable & { known: number } {
  const rows: string[][] = parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
  });
  const counts = rows.slice(0, rowsAboveHeadings).map(knownIn);
  const known = Math.max(0, ...counts);
  const at = counts.indexOf(known);
  return { known, columns: (rows[at] ?? []).map(columnOf), rows: rows.slice(at + 1) };
}

/** The separator is the one under which most headings are known. */
function bestTable(file: string): RosterTable {
  const text = readUserText(file);
  let problem = "it has no heading such as Name, Student, ID, Username, Email or Submission";
  const tables = separators.flatMap((separator) => {
    try {
      return [tableOf(text, separator)];
    } catch (error) {
      problem = messageOf(error);
      return [];
    }
  });
  const [best] = tables.sort((a, b) => b.known - a.known);
  if (!best?.known) throw new UsageError(`Cannot read the roster ${file}: ${problem}.`);
  return best;
}

function studentOf(row: string[], columns: RosterTable["columns"]): Student {
  const cells: Partial<Record<RosterColumn, string>> = {};
  for (const [index, column] of columns.entries()) {
    const value = row[index]?.replace(/\s+/g, " ").trim().normalize("NFC");
    // A spreadsheet takes a student number for a quantity.
    if (column && value) cells[column] ??= value.replace(/^(\d+)\.0$/, "$1");
  }
  const { Name, "First name": first, "Last name": last, ...ids } = cells;
  const { Section: _, ...personal } = ids;
  return {
    name: Name ?? ([first, last].filter(Boolean).join(" ") || (Object.values(personal)[0] ?? "")),
    ids,
  };
}

/** A class list as a spreadsheet, Canvas, Moodle or GitHub Classroom saves it. */
export function readRoster(file: string): Student[] {
  const { columns, rows } = bestTable(file);
  const isHeadings = (row: string[]) =>
    columns.every((column, index) => column === columnOf(row[index] ?? ""));
  const listed = rows
    .filter((row) => !isHeadings(row))
    .map((row) => studentOf(row, columns))
    .filter(({ name }) => wordsOf(name).length > 0 && !notAStudent.test(name));
  const students = [...new Map(listed.map((student) => [JSON.stringify(student), student])).values()];
  if (students.length === 0) throw new UsageError(`The roster ${file} lists no student below its headings.`);
  return students;
}
