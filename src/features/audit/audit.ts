import type { RunReport } from "../../results/results.js";
import { type RunControls, run } from "../../run.js";
import type { RunOptions } from "../../run-options.js";
import type { Attempt } from "../../runner/run-case.js";
import { type JudgeContext, judgeCase } from "../../scheduler/reruns.js";
import type { Job } from "../../scheduler/worker.js";
import { type CorruptionTarget, standInFor } from "./corruptions.js";
import { interceptor } from "./interceptor.js";
import type { AuditTrial, Survivor } from "./trials.js";

export interface AuditControls extends Pick<RunControls, "suite" | "onNotice"> {
  /** Runs the case anew for every corruption, also where the clean run tells what would happen. */
  rerunAll?: boolean;
  onProgress?(casesDone: number): void;
}

/** Each corruption is caught, a survivor, or undecided. */
interface Findings {
  replies: number;
  reruns: number;
  caught: number;
  survivors: (Survivor & { caseName: string })[];
  undecided: { caseName: string; reason: string }[];
}

export interface Audit extends Findings {
  /** The run without corruption. Only the cases that passed it are audited. */
  clean: RunReport;
}

/** A reply that differs from run to run may not have the part that is to be corrupted. */
const exactTries = 2;
const rerunLimit = 6;

/** Runs a case to a verdict through the interceptor. */
async function intercept(
  job: Job,
  target: CorruptionTarget | undefined,
  context: JudgeContext,
): Promise<{ attempt?: Attempt; trials: AuditTrial[] }> {
  const attempt = await judgeCase({ ...job, observer: { kind: interceptor, options: target } }, context);
  return { attempt, trials: (attempt?.observed as AuditTrial[] | undefined) ?? [] };
}

async function rerun(
  job: Job,
  target: CorruptionTarget,
  context: JudgeContext,
  found: Findings,
): Promise<void> {
  const caseName = job.testCase.name;
  let reason = "";
  found.reruns++;
  for (let tries = 0; tries < rerunLimit; tries++) {
    const corruption = tries < exactTries ? target : standInFor(target);
    const { attempt, trials } = await intercept(job, corruption, {
      ...context,
      placement: { isUrgent: true },
    });
    const { status, failure } = attempt?.result ?? {};
    const survivor = trials[0]?.survivor;
    const isCaught = status === "failed" || status === "skipped";
    if (survivor) found.survivors.push({ ...survivor, caseName });
    if (isCaught) found.caught++;
    if (survivor || isCaught) return;
    reason = failure?.message ?? "The reply to be corrupted did not come again.";
  }
  found.undecided.push({ caseName, reason });
}

/** Corrupts each reply of a right server in each way, one at a time, and finds what the suite does not notice. */
export async function audit(options: RunOptions, controls: AuditControls): Promise<Audit> {
  const found: Findings = { replies: 0, reruns: 0, caught: 0, survivors: [], undecided: [] };
  let casesDone = 0;

  async function judge(job: Job, context: JudgeContext): Promise<Attempt | undefined> {
    const { attempt, trials } = await intercept(job, undefined, context);
    const open: CorruptionTarget[] = [];
    for (const { target, prediction, survivor } of trials) {
      if (target.kind === "none") found.replies++;
      if (controls.rerunAll || prediction === "open") open.push(target);
      else if (survivor) found.survivors.push({ ...survivor, caseName: job.testCase.name });
      else found.caught++;
    }
    await Promise.all(open.map((target) => rerun(job, target, context, found)));
    casesDone++;
    controls.onProgress?.(casesDone);
    return attempt;
  }

  const clean = await run({ ...options, keepGoing: true }, { ...controls, judge });
  return { ...found, clean };
}
