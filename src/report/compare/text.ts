import { oneLine } from "../limits.js";
import type { Counts } from "../outcome.js";
import { describeColumn, faults, fraction, legend, type Matrix } from "./matrix.js";

const signs = { wrong: "✗", unsupported: "∅", errored: "!" };

const faultsOf = (counts: Counts): string =>
  faults.map((fault) => (counts[fault] > 0 ? ` ${signs[fault]}${counts[fault]}` : "")).join("");

export function render({ suite, columns, rows }: Matrix): string {
  const names = [
    oneLine(suite, 60),
    ...rows.map(({ kind, name }) => (kind === "command" ? `  ${name}` : name)),
  ];
  const figures = columns.map(({ label }, index) => {
    const cells = rows.flatMap((row) => row.cells[index] ?? []);
    const width = Math.max(...cells.map((counts) => fraction(counts).length));
    return [
      oneLine(label, 60),
      ...cells.map((counts) => fraction(counts).padStart(width) + faultsOf(counts)),
    ];
  });
  const padded = [names, ...figures].map((column) => {
    const width = Math.max(...column.map((cell) => cell.length));
    return column.map((cell) => cell.padEnd(width));
  });
  const lines = names.map((_, index) =>
    padded
      .map((column) => column[index])
      .join("   ")
      .trimEnd(),
  );
  const key = faults.map((fault) => `${signs[fault]} ${fault}`).join("   ");
  return [...lines, "", key, legend, ...columns.map(describeColumn), ""].join("\n");
}
