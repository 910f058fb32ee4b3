import type { CaseResult, StageResult } from "../../results/results.js";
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
    const failure = result.failure && { ...result.failure, output: [] };
    const story = failure
      ? renderFailure(stage, { ...result, failure, transcript }, { paint, verbose }).split("\n")
      : conversation(verbose ? transcript : [], details.verbose, paint).map(indent);
    const printed = logs.length > 0 ? logs : (result.failure?.output ?? []);
    return [
      ...printed.map((text) => `${paint.yellow("[your_program]")} ${visible(text)}`),
      ...story.map(ours),
    ];
  }
  const verdict = stage.status === "passed" ? paint.green("Test passed.") : paint.red("Test failed.");
  return [ours(visible(`Running tests for ${title}`)), ...stage.cases.flatMap(caseLines), ours(verdict), ""];
}
