/** How well a server supports each command, for its users. */
import { commandToBlame } from "../causes/diagnose.js";
import { causesOf, symptomOf } from "../causes/group.js";
import type { RunReport, StageResult } from "../results/results.js";
import { tally } from "../results/tally.js";
import { groupBy } from "../util/collections.js";
import { causesIn, type ShownCause, type StageCase } from "./causes.js";

export const supportLevels = ["supported", "partly supported", "not supported", "not checked"] as const;

export type SupportLevel = (typeof supportLevels)[number];

export interface CommandSupport {
  stage: StageResult;
  level: SupportLevel;
  passed: number;
  /** How it differs: each cause with the cases that this command is to blame for. */
  differences: { cause: ShownCause; cases: StageCase[] }[];
  /** The number of its cases that another command stopped in their set-up. */
  blocked: number;
}

/** A server that lacks a subcommand's option may answer as if it lacked the subcommand, but then most cases pass. */
function isMissing(own: readonly StageCase[], name: string, passed: number): boolean {
  const refusals = own
    .flatMap(({ result }) => result.failure?.evidence ?? [])
    .filter(
      ({ command, lacks }) => command?.name === name && (lacks === "command" || lacks === "subcommand"),
    );
  return (
    refusals.length > passed ||
    refusals.some(({ command, lacks }) => lacks === "command" || !command?.options)
  );
}

function levelOf(
  stage: StageResult,
  own: readonly StageCase[],
  passed: number,
  blocked: number,
): SupportLevel {
  if (isMissing(own, stage.name, passed)) return "not supported";
  if (own.length > 0) return "partly supported";
  return passed > blocked ? "supported" : "not checked";
}

/** In a run of several suites, each may have a stage for a command. The first then takes the cases of all. */
export function withOneStagePerCommand(report: RunReport): RunReport {
  const byCommand = [...groupBy(report.stages, ({ name }) => name).values()];
  if (byCommand.length === report.stages.length) return report;
  const stages = byCommand.map((alike): StageResult => {
    const first = alike[0] as StageResult;
    const cases = alike.flatMap(({ slug, cases }) =>
      cases.map((each) => ({ ...each, name: `${slug} ${each.name}` })),
    );
    return { ...first, extension: first.extension.replace(/^.*\//, ""), cases };
  });
  return { ...report, stages, causes: causesOf(stages) };
}

export function supportOf(report: RunReport): CommandSupport[] {
  const stageNamed = new Map(report.stages.map((stage) => [stage.name, stage]));
  function blamed({ stage, result: { failure } }: StageCase): StageResult {
    const command = failure && commandToBlame(symptomOf(failure, stage));
    return (command !== stage.name && stageNamed.get(command ?? "")) || stage;
  }
  const failures = causesIn(report).flatMap((cause) => cause.cases.map((each) => ({ ...each, cause })));
  const byBlame = groupBy(failures, blamed);
  return report.stages.map((stage) => {
    const own = byBlame.get(stage) ?? [];
    const { passed, failed } = tally(stage.cases);
    const differences = [...groupBy(own, ({ cause }) => cause)].map(([cause, cases]) => ({ cause, cases }));
    const blocked = failed - own.filter((each) => each.stage === stage).length;
    return { stage, level: levelOf(stage, own, passed, blocked), passed, differences, blocked };
  });
}
