import { setMaxListeners } from "node:events";
import type { StudentResult } from "../../results/class.js";
import { openTempDir, type TempDir } from "../../sandbox/temp-dir.js";
import { type AskForWorker, Capacity, type CapacityLimits, capacityLimits } from "./capacity.js";
import { withLock } from "./folder/lock.js";
import { GradingJob } from "./grading-job.js";
import { ClassOutput, type FinishedClass } from "./output.js";
import { type FoundClass, findClass, type GradeOptions, type Plan, planGrading } from "./plan.js";
import type { Judging } from "./sandbox/messages.js";
import { openSandboxes, type RunInSandbox } from "./sandbox/sandboxes.js";
import { noSandboxWarning, takesTurns } from "./sandbox/settings.js";
import { scoreRow } from "./score-class.js";
import { rowsForClass } from "./students.js";

export interface GradeEvents {
  /** Before anything is written. It may throw. */
  onPlan?(plan: Plan): void;
  /** `kept` results of an earlier run still stand. Those that stand in part need `someStages` again. */
  onStart?(counts: { total: number; kept: number; someStages: string[] }): void;
  /** What the isolation cannot promise. */
  onNotice?(text: string): void;
  onGraded?(student: StudentResult): void;
}

function judgingOf(options: GradeOptions, { manifest }: Plan): Judging {
  const { suite, timeScale, dialect, checks, invocation } = options;
  return { suite, timeScale, dialect, invocation: { ...invocation, checks }, seed: manifest.seed };
}

async function waitingJobs(
  options: GradeOptions & GradeEvents,
  plan: Plan,
  signal: AbortSignal,
): Promise<GradingJob[]> {
  const { manifest, submissions, chosen } = plan;
  const waiting: GradingJob[] = [];
  const stages = new Set<string>();
  for (const submission of submissions) {
    signal.throwIfAborted();
    const isChosen = chosen?.has(submission.folder);
    const job = new GradingJob(submission, options, manifest, isChosen === true);
    await job.readSubmission();
    const pending = isChosen === false ? [] : job.pendingStages();
    if (isChosen === false) job.upgradeOnly();
    if (pending.length > 0) waiting.push(job);
    if (pending.length < options.suite.stages.length) for (const slug of pending) stages.add(slug);
  }
  const total = chosen ? manifest.submissions.length : submissions.length;
  options.onStart?.({ total, kept: total - waiting.length, someStages: [...stages] });
  return waiting;
}

async function gradeJobs(
  jobs: GradingJob[],
  runInSandbox: RunInSandbox,
  options: GradeOptions & GradeEvents,
  plan: Plan,
  stopping: AbortController,
): Promise<void> {
  const rows = rowsForClass(plan.manifest.submissions, plan.manifest.roster);
  const judging = judgingOf(options, plan);

  /** Gives those that errored. */
  async function pass(waiting: GradingJob[], limits: CapacityLimits, isLast: boolean): Promise<GradingJob[]> {
    const errored: GradingJob[] = [];
    const capacity = new Capacity(takesTurns(options) ? { submissions: 1, workers: 1 } : limits);
    // A user's limits cover all of its processes, so they can be held against only one case at a time.
    const workers = takesTurns(options)
      ? { jobs: options.sandbox ? 1 : options.jobs }
      : { jobs: limits.workers, asksForWorkers: true };
    async function gradeOne(job: GradingJob, askForWorker: AskForWorker): Promise<void> {
      stopping.signal.throwIfAborted();
      const stored = await job.run({ ...judging, ...workers }, (submission, part) =>
        runInSandbox(submission, part, askForWorker),
      );
      const { folder } = job.submission;
      const name = rows.flatMap((row) => (row.folder === folder ? row.name : [])).join(" · ");
      const student = scoreRow({ name, ids: {}, folder, flags: [] }, stored, options.rubric);
      if (student.status === "errored" && !isLast) errored.push(job);
      else options.onGraded?.(student);
    }
    await Promise.all(
      waiting.map((job) => capacity.run((ask) => gradeOne(job, ask).catch((error) => stopping.abort(error)))),
    );
    stopping.signal.throwIfAborted();
    return errored;
  }
  const limits = capacityLimits(options.jobs);
  const errored = await pass(jobs, limits, false);
  // The likeliest cause is a busy machine, so the second try comes when the rest is done, and takes less of it.
  const few = Math.ceil(limits.submissions / 3);
  await pass(errored, { submissions: few, workers: few }, true);
}

async function grade(
  options: GradeOptions & GradeEvents,
  found: FoundClass,
  tempDir: TempDir,
  signals: AbortSignal[],
): Promise<FinishedClass> {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  for (const signal of signals) {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => stopping.abort(signal.reason));
  }
  const handedIn = found.submissions.flatMap(({ sources }) => sources.map((source) => source.path));
  const output = new ClassOutput({
    ...options,
    inputs: [options.submissions, ...handedIn, ...(options.inputs ?? [])],
  });
  const planned = planGrading(options, found, output.earlier);
  options.onPlan?.(planned);
  const plan = { ...planned, manifest: output.check(planned.manifest) };
  const { run: runInSandbox, notices } = await openSandboxes(plan.sandbox, tempDir, stopping.signal);
  for (const notice of [...notices, ...noSandboxWarning(options, plan.submissions.length)])
    options.onNotice?.(notice);

  await output.begin(plan.manifest);
  await gradeJobs(await waitingJobs(options, plan, stopping.signal), runInSandbox, options, plan, stopping);
  return output.finish(plan.manifest);
}

/** Grades what `out` has no standing result for. When `signal` stops it, all that had ended is kept. */
export async function gradeClass(
  options: GradeOptions & GradeEvents,
  signal: AbortSignal,
): Promise<FinishedClass> {
  const began = performance.now();
  const tempDir = openTempDir();
  try {
    const found = await findClass(options, tempDir.directory);
    const result = await withLock(options.out, (lost) => grade(options, found, tempDir, [signal, lost]));
    return { ...result, durationMs: Math.round(performance.now() - began) };
  } finally {
    tempDir.close();
  }
}
