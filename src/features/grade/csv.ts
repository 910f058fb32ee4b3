/** Reads a table as a spreadsheet or an LMS saves it, with any separator and perhaps a title, and writes one. */
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { messageOf, UsageError } from "../../util/errors.js";
import { readUserText } from "../../util/files.js";
import { visible } from "../../util/visible.js";

export interface CsvRow<Column extends string> {
  line: number;
  /** In the order of the headings. */
  cells: string[];
  /** The cells of the known columns that are not empty. */
  known: Partial<Record<Column, string>>;
}

export interface CsvTable<Column extends string> {
  headings: string[];
  rows: CsvRow<Column>[];
}

export interface CsvKind<Column extends string> {
  /** Such as "the roster". */
  name: string;
  columnOf(heading: string): Column | undefined;
  /** For the message about a file that has none of them. */
  someHeadings: string;
}

const separators = [",", ";", "\t", "|"];
const rowsAboveHeadings = 20;

const tidy = (cell: string): string => cell.replace(/\s+/g, " ").trim().normalize("NFC");

function parseTable<Column extends string>(text: string, delimiter: string, { columnOf }: CsvKind<Column>) {
  const lines: number[] = [];
  const records: string[][] = parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    on_record(record, context) {
      lines.push(context.lines);
      return record.map(tidy);
    },
  });
  const knownIn = (cells: string[]): number => new Set(cells.flatMap((cell) => columnOf(cell) ?? [])).size;
  const counts = records.slice(0, rowsAboveHeadings).map(knownIn);
  const knownHeadings = Math.max(0, ...counts);
  const at = counts.indexOf(knownHeadings);
  const headings = records[at] ?? [];
  const columns = headings.map(columnOf);

  const rows: CsvRow<Column>[] = [];
  for (const [index, cells] of records.entries()) {
    const repeatsHeadings = columns.every((column, place) => column === columnOf(cells[place] ?? ""));
    if (index <= at || repeatsHeadings || !/[\p{L}\p{N}]/u.test(cells.join(""))) continue;
    const known: CsvRow<Column>["known"] = {};
    for (const [place, column] of columns.entries())
      if (column && cells[place]) known[column] ??= cells[place];
    rows.push({ line: lines[index] ?? 0, cells, known });
  }
  return { knownHeadings, headings, rows };
}

/** The separator is the one under which most headings are known. */
export function readCsv<Column extends string>(file: string, kind: CsvKind<Column>): CsvTable<Column> {
  const text = readUserText(file);
  let problem = `it has no heading such as ${kind.someHeadings}`;
  const tables = separators.flatMap((separator) => {
    try {
      return [parseTable(text, separator, kind)];
    } catch (error) {
      problem = messageOf(error);
      return [];
    }
  });
  const [best] = tables.sort((a, b) => b.knownHeadings - a.knownHeadings);
  if (!best?.knownHeadings) throw new UsageError(`Cannot read ${kind.name} ${file}: ${problem}.`);
  return best;
}

/** Reads `1.5`, `1,5` and `+2`. Nothing for `1,000`, which is one thousand in some countries and one in others. */
export function parseDecimal(cell: string): number | undefined {
  const text = cell
    .normalize("NFKC")
    .replace(/^'/, "")
    .replace(/^[−–]/, "-")
    .replace(/^([+-]) /, "$1");
  const isNumber =
    /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d\d?)?$/i.test(text) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text);
  return isNumber ? Number(text.replace(",", ".")) : undefined;
}

/** Brightspace puts `#` before an identifier, and a spreadsheet takes a student number for a quantity. */
export const parseIdentifier = (cell: string): string =>
  cell.replace(/^[#']/, "").replace(/^(\d+)[.,]0+$/, "$1");

export type CsvCell = string | number | undefined;

/** A spreadsheet runs a cell that starts like a formula, and a student chooses their file's name. */
const asText = (text: string): string => visible(text).replace(/^\s*[=+\-@＝＋－＠]/, "'$&");

/** The quotes keep `a;=1` one cell wherever semicolons separate. */
export const renderCsv = (rows: CsvCell[][]): string =>
  stringify(rows, { cast: { string: asText }, quoted_match: /[;']/ });
