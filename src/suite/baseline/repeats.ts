/** An update runs the cases several times, to find those whose result varies. */
import type { Case, Stage, Suite } from "../../language/model.js";
import type { CaseResult, StageResult } from "../../results/results.js";

const leastRepeats = 5;
const mostRepeats = 9;
/** Cases about internals are few, and their figures vary with what the server did before. */
const mostRepeatsOfInternals = 20;
/** After the least number of repeats, more begin only within this time. */
const budgetMs = 5000;

/**
 * A case that timed out is slow, and is repeated only once. One repeat has the failed cases alone, since a fault such as
 * a read beyond a buffer may turn on what the server did before.
 */
function isRepeated({ status, failure }: CaseResult, repeat: number): boolean {
  if (status === "skipped" || (failure?.kind === "timeout" && repeat > 1)) return false;
  return repeat !== leastRepeats || status === "failed";
}

function narrowed(suite: Suite, isKept: (testCase: Case, stage: Stage) => boolean): Suite {
  const stages = suite.stages.map((stage) => ({
    ...stage,
    cases: stage.cases.filter((each) => isKept(each, stage)),
  }));
  return { ...suite, stages: stages.filter(({ cases }) => cases.length > 0) };
}

function casesToRepeat(suite: Suite, first: StageResult[], repeat: number): Suite {
  const chosen = new Set(
    first.flatMap(({ slug, cases }) =>
      cases.filter((result) => isRepeated(result, repeat)).map(({ name }) => `${slug} ${name}`),
    ),
  );
  return narrowed(suite, ({ name }, { slug }) => chosen.has(`${slug} ${name}`));
}

/** The cases about internals, each time after another share of the rest. Nothing if there are none. */
function internalsOf(suite: Suite, repeat: number): Suite {
  const hasAny = suite.stages.some(({ cases }) => cases.some(({ internals }) => internals));
  let count = repeat;
  return narrowed(
    suite,
    ({ internals = false }) => internals || (hasAny && count++ % mostRepeatsOfInternals === 0),
  );
}

/** The first run and its repeats. `runAgain` gives nothing for a run that broke off, and then so does this. */
export async function withRepeats(
  suite: Suite,
  first: StageResult[],
  runAgain: (suite: Suite, repeat: number) => Promise<StageResult[] | undefined>,
): Promise<StageResult[][] | undefined> {
  const began = performance.now();
  const runs = [first];
  for (let repeat = 1; repeat <= mostRepeatsOfInternals; repeat++) {
    const isEnough = repeat > mostRepeats || (repeat > leastRepeats && performance.now() - began > budgetMs);
    const cases = casesToRepeat(suite, first, repeat);
    const chosen = isEnough ? internalsOf(cases, repeat) : cases;
    if (chosen.stages.length === 0) continue;
    const stages = await runAgain(chosen, repeat);
    if (!stages) return undefined;
    runs.push(stages);
  }
  return runs;
}
