import type { RunReport } from "../../results/results.js";
import { visible } from "../../util/visible.js";
import { commandTable } from "../command-table.js";
import { type Counts, outcomes } from "../outcome.js";
import type { Paint } from "./paint.js";

const differs = ({ wrong, unsupported, known, errored }: Counts): boolean =>
  wrong + unsupported + known + errored > 0;

/** Cases by group and by command. A command without differences is listed only with `showsAll`. */
export function commandCounts({ stages }: RunReport, showsAll: boolean, paint: Paint): string[] {
  const { counts: total, groups } = commandTable(stages);
  const columns = outcomes.filter((outcome) => outcome === "passed" || total[outcome] > 0);
  const rows = groups.flatMap(({ name, counts, commands }) => [
    { label: name, counts },
    ...commands
      .filter((each) => showsAll || differs(each.counts))
      .map((each) => ({ ...each, label: `  ${each.slug}` })),
  ]);
  const width = Math.max(...rows.map(({ label }) => visible(label).length));
  const line = (label: string, cells: string[]): string =>
    `  ${visible(label).padEnd(width)}${cells.map((cell, at) => cell.padStart((columns[at]?.length ?? 0) + 3)).join("")}`;
  return [
    paint.dim(line("", columns)),
    ...rows.map(({ label, counts }) =>
      line(
        label,
        columns.map((outcome) => String(counts[outcome] || "·")),
      ),
    ),
  ];
}
