import { isOvershadowed } from "../../results/checks.js";
import type { CaseResult, Failure, StageResult } from "../../results/results.js";
import { indent } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import { conversation } from "../conversation.js";
import { details } from "../detail.js";
import { renderFailure } from "./failure.js";
import type { Paint } from "./paint.js";

interface TesterStyle {
  prefix: string;
  title: string;
  /** Shows the conversations of passed cases. */
  verbose: boolean;
  paint: Paint;
}

/** A stage in the hosted tester's format: each line starts with the stage's prefix, or with [your_program]. */
export function testerLines(stage: StageResult, { prefix, title, verbose, paint }: TesterStyle): string[] {
  const ours = (line: string): string => `${paint.yellow(visible(`[${prefix}]`))} ${line}`.trimEnd();
  function caseLines(result: CaseResult): string[] {
    const logs = result.transcript.filter(({ kind }) => kind === "log").map(({ text }) => text);
    const transcript = result.transcript.filter(({ kind }) => kind !== "log");
    const withoutOutput = (failure?: Failure): Failure | undefined => failure && { ...failure, output: [] };
    const failure = withoutOutput(result.failure);
    const advice = withoutOutput(result.advice);
    const story =
      failure || advice
        ? renderFailure(stage, { ...result, failure, advice, transcript }, { paint, verbose }).split("\n")
        : conversation(verbose ? transcript : [], details.verbose, paint).map(indent);
    const printed = logs.length > 0 ? logs : ((result.failure ?? result.advice)?.output ?? []);
    return [
      ...printed.map((text) => `${paint.yellow("[your_program]")} ${visible(text)}`),
      ...story.map(ours),
    ];
  }
  const shown = stage.cases.filter((result) => !isOvershadowed(result, stage));
  const verdict = stage.status === "passed" ? paint.green("Test passed.") : paint.red("Test failed.");
  return [ours(visible(`Running tests for ${title}`)), ...shown.flatMap(caseLines), ours(verdict), ""];
}
