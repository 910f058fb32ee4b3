import type { RunReport } from "../../results/results.js";
import { table } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { commandTable } from "../command-table.js";
import { type Counts, outcomes } from "../outcome.js";
import type { Paint } from "./paint.js";

const differs = ({ wrong, unsupported, known, errored }: Counts): boolean =>
  wrong + unsupported + known + errored > 0;

const mostCommands = 30;

/** Cases by group, and by command for those that differ, if they are few. `showsAll` lists every command. */
export function commandCounts({ stages }: RunReport, showsAll: boolean, paint: Paint): string[] {
  const { counts: total, groups } = commandTable(stages);
  const columns = outcomes.filter((outcome) => outcome === "passed" || total[outcome] > 0);
  const row = (label: string, counts: Counts): string[] => [
    visible(label),
    ...columns.map((outcome) => String(counts[outcome] || "·")),
  ];
  const areFew =
    groups.flatMap(({ commands }) => commands).filter(({ counts }) => differs(counts)).length <= mostCommands;
  const rows = groups.flatMap((group) => [
    row(group.name, group.counts),
    ...group.commands
      .filter(({ counts }) => showsAll || (areFew && differs(counts)))
      .map(({ slug, counts }) => row(`  ${slug}`, counts)),
  ]);
  const lines = table([["", ...columns], ...rows], { alignsRight: (column) => column > 0 });
  return lines.map((line, index) => (index === 0 ? paint.dim(`  ${line}`) : `  ${line}`));
}
