import type { RunReport, StageResult, Status } from "../../results/results.js";
import { visible } from "../../text/visible.js";
import { groupBy } from "../command-table.js";
import { sectionOutcome } from "../sections.js";
import { stageTitle } from "./failure.js";
import type { Paint } from "./paint.js";

/** A row for each extension and a sign for each stage. */
export function progressMap({ stages }: RunReport, paint: Paint): string[] {
  const signs: Record<Status, string> = {
    passed: paint.green("●"),
    failed: paint.red("✗"),
    errored: paint.yellow("!"),
    skipped: paint.dim("·"),
  };
  const signOf = (stage: StageResult): string =>
    sectionOutcome({ ...stage, level: "course" }) === "known" ? paint.dim("○") : signs[stage.status];
  const rows = [...groupBy(stages, ({ extension }) => visible(extension))];
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, members]) => {
    const count = `${members.filter(({ status }) => status === "passed").length}/${members.length}`;
    return `  ${name.padEnd(width)}  ${count.padStart(5)}  ${members.map(signOf).join("")}`;
  });
}

/** The first failing stage of an extension that has been begun, or else the first of all. */
export function stageToWorkOn({ stages }: RunReport): StageResult | undefined {
  const failed = stages.filter(({ cases }) =>
    cases.some(({ status, known }) => status === "failed" && !known),
  );
  const isBegun = ({ extension }: StageResult): boolean =>
    stages.some((stage) => stage.extension === extension && stage.status === "passed");
  const unfinished = failed.filter(({ status }) => status === "failed");
  return unfinished.find(isBegun) ?? unfinished[0] ?? failed[0];
}

export function nextStage(report: RunReport, suiteOption: string, paint: Paint): string[] {
  const next = stageToWorkOn(report);
  if (!next) return [];
  return [
    `Next: ${paint.bold(stageTitle(next))} · ${visible(next.name)}`,
    paint.dim(visible(`      respcheck show ${next.slug}${suiteOption}`)),
  ];
}
