import { passesBy } from "../../results/checks.js";
import type { RunReport, StageResult, Status } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import { table, wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { makesRunRed } from "../outcome.js";
import { sectionOutcome } from "../sections.js";
import { stageTitle } from "./failure.js";
import type { Paint } from "./paint.js";

/** A row for each extension and a sign for each stage. Extensions that did not run share one line, to save room. */
export function progressMap({ stages }: RunReport, paint: Paint): string[] {
  const signs: Record<Status, string> = {
    passed: paint.green("●"),
    failed: paint.red("✗"),
    errored: paint.yellow("!"),
    skipped: paint.dim("·"),
  };
  function signOf(stage: StageResult): string {
    if (sectionOutcome({ ...stage, level: "course" }) === "known") return paint.dim("○");
    return passesBy("hosted", stage) && !passesBy("lesson", stage) ? paint.yellow("◐") : signs[stage.status];
  }
  const extensions = [...groupBy(stages, ({ extension }) => visible(extension))];
  const rows = extensions.filter(([, members]) => members.some(({ status }) => status !== "skipped"));
  const unrun = extensions.filter((each) => !rows.includes(each)).map(([name]) => name);
  const cells = rows.map(([name, members]) => {
    const count = `${members.filter(({ status }) => status === "passed").length}/${members.length}`;
    return [`  ${name}`, count.padStart(5), members.map(signOf).join("")];
  });
  const rest = unrun.length > 0 ? wrap(`Not run: ${unrun.join(", ")}`, 78) : [];
  return [...table(cells, { gap: 2 }), ...rest.map((line) => paint.dim(`  ${line}`))];
}

/** The first failing stage of an extension in which some stage passes, or else the first failing stage. */
export function stageToWorkOn({ stages }: RunReport): StageResult | undefined {
  const failed = stages.filter(({ cases }) =>
    cases.some((result) => result.status === "failed" && makesRunRed(result)),
  );
  const isBegun = ({ extension }: StageResult): boolean =>
    stages.some((stage) => stage.extension === extension && passesBy("hosted", stage));
  const unfinished = failed.filter(({ status }) => status === "failed");
  return unfinished.find(isBegun) ?? unfinished[0] ?? failed[0];
}

export const nextStage = (next: StageResult, lessonCommand: string, paint: Paint): string =>
  `Next: ${paint.bold(stageTitle(next))} · ${visible(next.name)}\n      ${paint.dim(visible(lessonCommand))}`;
