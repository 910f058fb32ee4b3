import type { CaseResult, Failure } from "../results/results.js";
import { describeQuirks, type Quirk, quirkMixes } from "../runner/legacy-quirks.js";
import { startLimitMs } from "../server/listening.js";
import { judgeCase } from "./attempts.js";
import type { Pool } from "./pool.js";
import type { Job } from "./worker.js";

/** A trial only adds a hint, so it need not wait as long as a verdict does. */
const trialTimeScale = 0.25;

const repliesIn = ({ transcript }: CaseResult): number =>
  transcript.filter(({ kind }) => kind === "received").length;

/** In the legacy dialect any mix of old habits may pass. If none does, the attempt that came furthest is shown. */
async function judgeWithQuirks(
  failed: CaseResult,
  job: Job,
  pool: Pool,
  signal: AbortSignal,
): Promise<CaseResult> {
  let best = failed;
  for (const quirks of quirkMixes(job.testCase)) {
    const result = await judgeCase({ ...job, settings: { ...job.settings, quirks } }, pool, signal);
    if (result?.status === "passed") return result;
    if (result?.status === "failed" && repliesIn(result) > repliesIn(best)) best = result;
  }
  return best;
}

async function quirksThatPass(job: Job, pool: Pool, signal: AbortSignal): Promise<Quirk[] | undefined> {
  const mixes = quirkMixes(job.testCase);
  const likely = mixes.filter(
    (mix, at) => at === mixes.length - 1 || ["px", "replicaof"].includes(mix.join()),
  );
  const trial = async (quirks: Quirk[]): Promise<boolean> => {
    const settings = {
      ...job.settings,
      quirks,
      timeScale: job.settings.timeScale * trialTimeScale,
      startLimitMs: (job.settings.startLimitMs ?? startLimitMs) / trialTimeScale,
    };
    const outcome = await pool.run({ ...job, settings: { ...settings, dialect: "legacy" } }, signal);
    return outcome?.result.status === "passed";
  };
  return likely[(await Promise.all(likely.map(trial))).indexOf(true)];
}

/** If it `diagnoses` it, a failure in today's dialect says so if the server would pass in an older one. */
export async function judgeInDialect(
  job: Job,
  pool: Pool,
  signal: AbortSignal,
  diagnoses: (failure: Failure) => boolean,
): Promise<CaseResult | undefined> {
  const result = await judgeCase(job, pool, signal);
  if (result?.status !== "failed" || !result.failure || job.testCase.level === "strict") return result;
  if (job.settings.dialect === "legacy") return judgeWithQuirks(result, job, pool, signal);
  const { hints = [] } = result.failure;
  if (result.failure.cause === "legacy-reply" || !diagnoses(result.failure)) return result;
  const quirks = await quirksThatPass(job, pool, signal);
  if (!quirks) return result;
  const hint = `Your server passes with ${describeQuirks(quirks)}, as the course once had it. Accept both ways, or use --dialect legacy.`;
  return { ...result, failure: { ...result.failure, hints: [hint, ...hints] } };
}
