import type { RunReport } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import { groupBy } from "../../util/collections.js";
import { oneLine } from "../limits.js";
import { type Counts, countOutcomes } from "../outcome.js";
import { type Section, sectionsOf } from "../sections.js";

export interface MatrixColumn {
  label: string;
  report: RunReport;
}

export interface MatrixRow {
  kind: "group" | "command" | "total";
  name: string;
  /** One for each column. */
  cells: Counts[];
}

export interface Matrix {
  suite: string;
  columns: MatrixColumn[];
  rows: MatrixRow[];
}

export const faults = ["wrong", "unsupported", "errored"] as const;

export const legend =
  "A cell is the cases passed out of those run. Skipped cases are not counted, and – means none ran.";

export const casesRun = (counts: Counts): number =>
  faults.reduce((sum, fault) => sum + counts[fault], counts.passed);

export const fraction = (counts: Counts): string =>
  casesRun(counts) === 0 ? "–" : `${counts.passed}/${casesRun(counts)}`;

export const describeColumn = ({ label, report }: MatrixColumn): string =>
  oneLine(`${label}: ${report.candidate}${report.profile ? `, held to ${report.profile}` : ""}`);

/** Rows come in the first report's order. Baselines are ignored, so known differences count as failures. */
export function matrixOf(columns: MatrixColumn[], by: "group" | "command"): Matrix {
  const all = columns.flatMap(({ report }, column) =>
    sectionsOf(report).map((section) => ({ ...section, column })),
  );
  const row = (
    kind: MatrixRow["kind"],
    name: string,
    members: (Section & { column: number })[],
  ): MatrixRow => ({
    kind,
    name: oneLine(name, 60),
    cells: columns.map((_, index) => {
      const cases = casesOf(members.filter(({ column }) => column === index));
      return countOutcomes(cases.map((result) => ({ ...result, known: undefined })));
    }),
  });
  const rows = [...groupBy(all, ({ level }) => level)].flatMap(([level, ofLevel]) => [
    ...[...groupBy(ofLevel, ({ extension }) => extension)].flatMap(([group, members]) => [
      row("group", group, members),
      ...[...groupBy(by === "command" ? members : [], ({ slug }) => slug)].map(([slug, ofCommand]) =>
        row("command", ofCommand[0]?.name ?? slug, ofCommand),
      ),
    ]),
    row("total", level === "strict" ? "Total (strict)" : "Total", ofLevel),
  ]);
  return { suite: columns[0]?.report.suite ?? "", columns, rows };
}
