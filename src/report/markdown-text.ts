import { oneLine } from "./limits.js";

/** Outside text for the middle of a line: no markup, no link, no end to a table cell. */
export const plain = (text: string, limit?: number): string =>
  oneLine(text, limit).replace(/[\\`*_[\]<>|&~#$@!]|:(?=\/\/)|(?<=www)\./gi, "\\$&");

export function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

export const tableRow = (cells: readonly (string | number)[]): string => `| ${cells.join(" | ")} |`;

/** The first `textColumns` are aligned left, and the rest, being numbers, right. */
export const tableHead = (headings: readonly string[], textColumns = 1): string =>
  `${tableRow(headings)}\n${tableRow(headings.map((_, index) => (index < textColumns ? "---" : "--:")))}`;

export const markdownTable = (
  headings: readonly string[],
  rows: readonly (readonly (string | number)[])[],
  textColumns?: number,
): string => [tableHead(headings, textColumns), ...rows.map(tableRow)].join("\n");
