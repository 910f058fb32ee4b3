import type { CaseResult, RunReport } from "../../results/results.js";
import type { Outcome } from "../../runner/run-case.js";
import { judgeCase } from "../../scheduler/attempts.js";
import type { Pool } from "../../scheduler/pool.js";
import { type RunOptions, runSuite } from "../../scheduler/run-suite.js";
import type { Job } from "../../scheduler/worker.js";
import { standInFor, type Tampering, type Target } from "./interceptor.js";
import type { Survivor } from "./trials.js";

export interface AuditOptions extends Omit<RunOptions, "stopping" | "judge"> {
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

/** Runs a case to a verdict through the wiretap. */
async function tapped(
  { testCase, settings }: Job,
  tampering: Tampering,
  pool: Pool,
  signal: AbortSignal,
): Promise<Partial<Pick<Outcome, "result" | "trials">>> {
  let last: Outcome | undefined;
  const run: Pool["run"] = async (...given) => {
    last = await pool.run(...given);
    return last;
  };
  const result = await judgeCase({ testCase, settings: { ...settings, tampering } }, { run }, signal);
  return { result, trials: last?.trials };
}

async function rerun(
  job: Job,
  target: Target,
  pool: Pool,
  signal: AbortSignal,
  found: Findings,
): Promise<void> {
  const caseName = job.testCase.name;
  let reason = "";
  found.reruns++;
  for (let attempt = 0; attempt < rerunLimit; attempt++) {
    const tampering = { target: attempt < exactTries ? target : standInFor(target) };
    const { result, trials } = await tapped(job, tampering, pool, signal);
    const survivor = trials?.[0]?.survivor;
    if (survivor) return void found.survivors.push({ ...survivor, caseName });
    if (result?.status === "failed" || result?.status === "skipped") return void found.caught++;
    reason = result?.failure?.message ?? "The reply to be corrupted did not come again.";
  }
  found.undecided.push({ caseName, reason });
}

/** Corrupts each reply of a right server in each way, one at a time, and finds what the suite does not notice. */
export async function audit(options: AuditOptions): Promise<Audit> {
  const found: Findings = { replies: 0, reruns: 0, caught: 0, survivors: [], undecided: [] };
  let casesDone = 0;

  async function judge(job: Job, pool: Pool, signal: AbortSignal): Promise<CaseResult | undefined> {
    const { result, trials = [] } = await tapped(job, {}, pool, signal);
    const open: Target[] = [];
    for (const { target, prediction, survivor } of trials) {
      if (target.kind === "none") found.replies++;
      if (options.rerunAll || prediction === "open") open.push(target);
      else if (survivor) found.survivors.push({ ...survivor, caseName: job.testCase.name });
      else found.caught++;
    }
    await Promise.all(open.map((target) => rerun(job, target, pool, signal, found)));
    casesDone++;
    options.onProgress?.(casesDone);
    return result;
  }

  const clean = await runSuite({ ...options, stopping: "nothing", judge });
  return { ...found, clean };
}
