/** Finds out whether a failure is one that the hosted tester would see too. */
import { hostedPartOf } from "../language/hosted-steps.js";
import type { CaseResult } from "../results/results.js";
import type { Attempt } from "../runner/run-case.js";
import type { JudgeContext } from "./reruns.js";
import type { Job } from "./worker.js";

const beyondHostedNote = "The lesson teaches this, though the hosted tester does not check it.";

export type JudgeJob = (job: Job, context: JudgeContext) => Promise<Attempt | undefined>;

/** It draws other values, since a server at a URL may still hold the keys of the first attempt. */
const hostedJobOf = ({ testCase, settings }: Job): Job => ({
  testCase: hostedPartOf(testCase),
  settings: { ...settings, seed: -1 - settings.seed },
});

/**
 * Runs all of a case once, which settles both verdicts for a server that passes. Only a failure after a `beyondHosted`
 * step can leave the hosted verdict open. The hosted steps then run by themselves, on a clean server.
 */
export async function judgeByBothChecks(
  job: Job,
  context: JudgeContext,
  judge: JudgeJob,
): Promise<CaseResult | undefined> {
  const { result, wentBeyondHosted } = (await judge(job, context)) ?? {};
  if (!result?.failure || result.status !== "failed" || result.level === "strict" || !wentBeyondHosted)
    return result;
  // Stray bytes are found late, so a hosted step may have caused them.
  const isOpen = job.testCase.hostedSteps !== undefined || result.failure.kind === "stray-bytes";
  if (isOpen) {
    const hosted = await judge(hostedJobOf(job), { ...context, placement: { isUrgent: true } });
    if (hosted?.result.status !== "passed") return hosted?.result;
  }
  const hints = [...(result.failure.hints ?? []), beyondHostedNote];
  return { ...result, failure: { ...result.failure, hints, beyondHosted: true } };
}
