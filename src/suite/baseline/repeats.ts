/** An update runs the cases several times, to find those whose result varies. */
import type { Suite } from "../../language/model.js";
import type { CaseResult, StageResult } from "../../results/results.js";
import { casesWhere, narrowed } from "./case-keys.js";

const leastRepeats = 5;
const mostRepeats = 9;
/** After the least number of repeats, more begin only within this time. */
const budgetMs = 5000;

/**
 * A case that timed out is slow, and gets no extra repeats. One repeat has the failed cases alone, since a fault such as
 * a read beyond a buffer may turn on what the server did before.
 */
function isRepeated({ status, failure }: CaseResult, repeat: number): boolean {
  if (status === "skipped" || (failure?.kind === "timeout" && repeat > leastRepeats)) return false;
  return repeat !== leastRepeats || status === "failed";
}

/** The first run and its repeats. `runAgain` gives nothing for a run that broke off, and then so does this. */
export async function withRepeats(
  suite: Suite,
  first: StageResult[],
  runAgain: (suite: Suite, repeat: number) => Promise<StageResult[] | undefined>,
): Promise<StageResult[][] | undefined> {
  const began = performance.now();
  const runs = [first];
  for (let repeat = 1; repeat <= mostRepeats; repeat++) {
    if (repeat > leastRepeats && performance.now() - began > budgetMs) break;
    const chosen = narrowed(
      suite,
      casesWhere(first, (result) => isRepeated(result, repeat)),
    );
    if (chosen.stages.length === 0) continue;
    const stages = await runAgain(chosen, repeat);
    if (!stages) return undefined;
    runs.push(stages);
  }
  return runs;
}
