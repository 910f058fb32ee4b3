import { stripVTControlCharacters } from "node:util";
import wrapAnsi from "wrap-ansi";

/** Breaks prose at spaces. A word longer than `width` stays whole. */
export const wrap = (text: string, width: number): string[] =>
  text.length <= width ? [text] : wrapAnsi(text, width).split("\n");

export const indent = (line: string): string => line && `  ${line}`;

const widthOf = (cell = ""): number => stripVTControlCharacters(cell).length;

/** Lines up the columns of `rows`, one line a row. Cells may be coloured. */
export function table(
  rows: readonly (readonly string[])[],
  { gap = 3, alignsRight = (_column: number): boolean => false } = {},
): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]))));
  function pad(cell: string, column: number): string {
    const padding = " ".repeat((widths[column] ?? widthOf(cell)) - widthOf(cell));
    return alignsRight(column) ? padding + cell : cell + padding;
  }
  return rows.map((row) => row.map(pad).join(" ".repeat(gap)).trimEnd());
}
