import { stripVTControlCharacters } from "node:util";

const widthOf = (text = ""): number => stripVTControlCharacters(text).length;

/**
 * Breaks prose at spaces. A word longer than `width` stays whole, and colour takes no room.
 * Not wrap-ansi, whose emoji patterns take longer to load than a stage takes to run.
 */
export const wrap = (text: string, width: number): string[] =>
  text.split("\n").flatMap((paragraph) => {
    const lines = [""];
    for (const word of paragraph.trim().split(" ")) {
      const line = lines.pop() ?? "";
      if (line && widthOf(`${line} ${word}`) > width) lines.push(line, word);
      else lines.push(line ? `${line} ${word}` : word);
    }
    return lines;
  });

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

export const indent = (line: string): string => line && `  ${line}`;
