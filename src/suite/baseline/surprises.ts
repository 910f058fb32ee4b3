/**
 * A server's race or bad read shows in one case today and in its sibling next week, too rarely for an update to see each.
 * So a surprise that may be such chance turns the build red only if it comes every time.
 */
import type { Suite } from "../../language/model.js";
import type { CaseResult, StageResult } from "../../results/results.js";
import { caseKey, casesWhere, narrowed } from "./case-keys.js";
import type { BaselineJudge } from "./judge.js";

const confirmations = 3;
/** More surprises than this at once are no chance. */
const doubtLimit = 20;

const varies = "It comes and goes, as flaky cases of its kind do.";

/** Whether the baseline expects this, once it has been marked. */
const isExpected = ({ status, known }: CaseResult): boolean => status === (known ? "failed" : "passed");

const asChance = (result: CaseResult): CaseResult => ({
  ...result,
  change: undefined,
  known: result.failure && { reason: varies },
});

/** Takes marked stages. `runAgain` gives nothing for a run that broke off, which leaves the surprises as they are. */
export async function confirmSurprises(
  suite: Suite,
  stages: StageResult[],
  judge: BaselineJudge,
  runAgain: (suite: Suite) => Promise<StageResult[] | undefined>,
): Promise<{ stages: StageResult[]; byChance: string[] }> {
  const doubted = casesWhere(stages, (result, stage) => judge.mayBeChance(result, stage));
  const byChance: string[] = [];
  for (let round = 0; round < confirmations && doubted.size > 0 && doubted.size <= doubtLimit; round++) {
    const again = await runAgain(narrowed(suite, doubted));
    if (!again) break;
    const marked = again.map((stage) => judge.mark(stage, false));
    for (const name of casesWhere(marked, isExpected)) {
      doubted.delete(name);
      byChance.push(name);
    }
  }
  const settled = stages.map((stage) => ({
    ...stage,
    cases: stage.cases.map((each) =>
      byChance.includes(caseKey(stage.slug, each.name)) ? asChance(each) : each,
    ),
  }));
  return { stages: settled, byChance };
}
