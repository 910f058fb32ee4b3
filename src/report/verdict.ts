/** Whether a run is green. The exit code and the library's `problems` both follow from this. */
import type { RunReport } from "../results/results.js";
import { casesOf } from "../results/tally.js";
import { explain } from "./explain.js";
import { makesRunRed, whyNothingWasJudged } from "./outcome.js";

/** `undecided` if the server was found at no fault, but could not be judged in full. */
export function verdictOf({ stages }: RunReport): "passed" | "failed" | "undecided" {
  const red = casesOf(stages).filter(makesRunRed);
  if (red.length === 0) return whyNothingWasJudged(casesOf(stages)) ? "undecided" : "passed";
  return red.every(({ status }) => status === "errored") ? "undecided" : "failed";
}

export function problemsIn({ stages }: RunReport): string[] {
  const unjudged = whyNothingWasJudged(casesOf(stages));
  if (unjudged) return [unjudged];
  return stages.flatMap(({ slug, cases }) =>
    cases.filter(makesRunRed).map((result) => `${slug} · ${result.name}\n${explain(result)}`),
  );
}
