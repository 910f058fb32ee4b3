import { markdownTable, plain } from "../markdown-text.js";
import { type Counts, describeCounts } from "../outcome.js";
import { changedFailures, changesHeading } from "./changes.js";
import { describeColumn, faults, fraction, legend, type Matrix } from "./matrix.js";

function cell(counts: Counts): string {
  const rest = describeCounts(counts, faults);
  return rest ? `${fraction(counts)} (${rest})` : fraction(counts);
}

export function render({ suite, columns, rows }: Matrix): string {
  const hasCommands = rows.some(({ kind }) => kind === "command");
  const body = rows.map(({ kind, name, cells }) => [
    kind === "total" || (kind === "group" && hasCommands) ? `**${plain(name)}**` : plain(name),
    ...cells.map(cell),
  ]);
  const headings = [suite, ...columns.map(({ label }) => label)].map((heading) => plain(heading));
  const notes = columns.map((column) => `- Column ${plain(describeColumn(column))}`);
  const changes = changedFailures(columns).map((line) => `- Case ${plain(line)}\n`);
  const changed = changes.length > 0 ? `\n### ${changesHeading}\n\n${changes.join("")}` : "";
  return `${markdownTable(headings, body, headings.length)}\n\n${legend}\n\n${notes.join("\n")}\n${changed}`;
}
