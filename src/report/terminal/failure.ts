import { caseJudgedBy } from "../../results/checks.js";
import type { CaseResult, StageResult } from "../../results/results.js";
import { indent } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { details } from "../detail.js";
import { explain } from "../explain.js";
import { stopsEveryCase } from "../outcome.js";
import type { Paint } from "./paint.js";

export const stageTitle = ({ slug, aliases }: Pick<StageResult, "slug" | "aliases">): string =>
  visible(aliases[0] ? `${slug} (${aliases[0]})` : slug);

export function failureHeading(
  stage: StageResult,
  { name, level, status, failure, advice }: CaseResult,
  paint: Paint,
): string {
  if (advice) return `${paint.yellow("◐")} ${paint.bold(stageTitle(stage))} · advice · ${visible(name)}`;
  const sign = status === "errored" ? paint.yellow("!") : paint.red("✗");
  if (failure && stopsEveryCase(failure.kind))
    return `${sign} ${paint.bold("Your server could not be started")}`;
  return `${sign} ${paint.bold(stageTitle(stage))} · ${level === "strict" ? "strict · " : ""}${visible(name)}`;
}

/** A heading, with the explanation indented below it. `reproduces` adds the lines to type into redis-cli. */
export function renderFailure(
  stage: StageResult,
  result: CaseResult,
  { paint, verbose, reproduces }: { paint: Paint; verbose?: boolean; reproduces?: boolean },
): string {
  const shown = caseJudgedBy("lesson", result);
  const failure = reproduces ? shown.failure : shown.failure && { ...shown.failure, reproduce: [] };
  const text = explain({ ...shown, failure }, { paint, detail: verbose ? details.verbose : details.screen });
  return [failureHeading(stage, result, paint), "", ...text.split("\n").map(indent)].join("\n");
}
