import { table } from "../../util/layout.js";
import { oneLine } from "../limits.js";
import type { Counts } from "../outcome.js";
import { changedFailures, changesHeading } from "./changes.js";
import { describeColumn, faults, fraction, legend, type Matrix } from "./matrix.js";

const signs = { wrong: "✗", unsupported: "∅", errored: "!" };

const faultsOf = (counts: Counts): string =>
  faults.map((fault) => (counts[fault] > 0 ? ` ${signs[fault]}${counts[fault]}` : "")).join("");

export function render({ suite, columns, rows }: Matrix): string {
  // Fractions line up on their right end, with the faults after them.
  const widths = columns.map((_, column) =>
    Math.max(...rows.flatMap(({ cells }) => cells[column] ?? []).map((counts) => fraction(counts).length)),
  );
  const lines = table([
    [suite, ...columns.map(({ label }) => label)].map((heading) => oneLine(heading, 60)),
    ...rows.map(({ kind, name, cells }) => [
      kind === "command" ? `  ${name}` : name,
      ...cells.map((counts, column) => fraction(counts).padStart(widths[column] ?? 0) + faultsOf(counts)),
    ]),
  ]);
  const key = faults.map((fault) => `${signs[fault]} ${fault}`).join("   ");
  const changes = changedFailures(columns).map((line) => `  ${line}`);
  const changed = changes.length > 0 ? [`${changesHeading}:`, ...changes, ""] : [];
  return [...lines, "", key, legend, ...columns.map(describeColumn), "", ...changed].join("\n");
}
