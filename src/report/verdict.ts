/** Whether a run is green. The exit code and the library's `problems` both follow from this. */
import type { RunReport } from "../results/results.js";
import { casesOf } from "../results/tally.js";
import { explain } from "./explain.js";
import { makesRunRed } from "./outcome.js";

/** `undecided` if the server was found at no fault, but could not be judged in full. */
export function verdictOf({ stages }: RunReport): "passed" | "failed" | "undecided" {
  const red = casesOf(stages).filter(makesRunRed);
  if (red.length === 0) return "passed";
  return red.every(({ status }) => status === "errored") ? "undecided" : "failed";
}

export const problemsIn = ({ stages }: RunReport): string[] =>
  stages.flatMap(({ slug, cases }) =>
    cases.filter(makesRunRed).map((result) => `${slug} · ${result.name}\n${explain(result)}`),
  );
