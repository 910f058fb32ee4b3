/** An update runs the cases several times, to find those whose result varies. */
import type { Suite } from "../../language/model.js";
import type { StageResult } from "../../results/results.js";

const leastRepeats = 4;
const mostRepeats = 9;
/** After the least number of repeats, more begin only within this time. */
const budgetMs = 8000;
/** A case that takes longer, as a hang does, is repeated only once. */
const slowCaseMs = 1000;

function casesWorthRepeating(suite: Suite, last: StageResult[], takesSlow: boolean): Suite {
  const results = new Map(
    last.flatMap(({ slug, cases }) => cases.map((result) => [`${slug} ${result.name}`, result])),
  );
  const stages = suite.stages.map((stage) => ({
    ...stage,
    cases: stage.cases.filter(({ name }) => {
      const result = results.get(`${stage.slug} ${name}`);
      return result && result.status !== "skipped" && (takesSlow || result.durationMs < slowCaseMs);
    }),
  }));
  return { ...suite, stages: stages.filter(({ cases }) => cases.length > 0) };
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
    const chosen = casesWorthRepeating(suite, first, repeat === 1);
    if (chosen.stages.length === 0 || (repeat > leastRepeats && performance.now() - began > budgetMs)) break;
    const stages = await runAgain(chosen, repeat);
    if (!stages) return undefined;
    runs.push(stages);
  }
  return runs;
}
