import { setMaxListeners } from "node:events";
import os from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import type { ClassResult, StudentResult } from "../../results/class.js";
import { openTempDir, type TempDir } from "../../sandbox/temp-dir.js";
import { messageOf } from "../../util/errors.js";
import { visible } from "../../util/visible.js";
import {
  beginOutput,
  finishOutput,
  readResult,
  type StoredResult,
  scoreRow,
  writeFeedback,
  writeResult,
} from "./output.js";
import { verdictWithoutRun } from "./partial-report.js";
import { type GradeOptions, type Plan, planGrading } from "./plan.js";
import { isErrored, unjudgedPart, withRetry } from "./retry.js";
import type { Judging } from "./sandbox/messages.js";
import { openSandboxes, type RunInSandbox } from "./sandbox/sandboxes.js";
import { type GradebookRow, rowsForClass } from "./students.js";
import type { Submission } from "./submissions/discover.js";
import { digestOf, fingerprintOf } from "./submissions/fingerprint.js";

export interface GradeEvents {
  /** Before anything is written. It may throw. */
  onPlan?(plan: Plan): void;
  /** `kept` results of an earlier run still stand. */
  onStart?(counts: { total: number; kept: number }): void;
  onGraded?(student: StudentResult): void;
}

/** A case is mostly waiting, but each submission may also run a compiler. */
const defaultJobs = (): number =>
  Math.max(2, Math.min(3 * os.availableParallelism(), Math.floor(os.totalmem() / 2 ** 30)));

interface GradingJob {
  submission: Submission;
  row: GradebookRow;
  folder: string;
  fingerprint: string;
  /** Set if its files cannot be read. */
  problem?: string;
  student?: StudentResult;
}

class Grading {
  private readonly failing = new AbortController();
  readonly signal: AbortSignal;

  constructor(
    private readonly options: GradeOptions,
    private readonly plan: Plan,
    signal: AbortSignal,
  ) {
    this.signal = AbortSignal.any([signal, this.failing.signal]);
    setMaxListeners(0, this.signal);
  }

  judging(jobs?: number): Judging {
    const { suite, timeScale, dialect, invocation } = this.options;
    return { suite, timeScale, dialect, invocation, jobs, seed: this.plan.manifest.seed };
  }

  private earlierResult({ folder, fingerprint }: GradingJob): StoredResult | undefined {
    const stored = readResult(folder, this.options.rubric);
    return stored?.fingerprint === fingerprint ? stored : undefined;
  }

  /** A result that still stands is scored again, since the points or the roster may have changed. */
  async jobFor(submission: Submission, row: GradebookRow): Promise<GradingJob> {
    const { out, limits, rubric } = this.options;
    const { seed, settings } = this.plan.manifest;
    const job: GradingJob = { submission, row, folder: path.join(out, submission.folder), fingerprint: "" };
    this.signal.throwIfAborted();
    try {
      job.fingerprint = digestOf([await fingerprintOf(submission.sources, limits), seed, settings]);
    } catch (error) {
      job.problem = `Cannot read the submission: ${visible(messageOf(error))}`;
    }
    const stored = this.earlierResult(job);
    if (!stored || isErrored(stored)) return job;
    job.student = scoreRow(row, stored, rubric);
    await writeFeedback(job.folder, stored.report, job.student, rubric);
    return job;
  }

  private async attempt(
    job: GradingJob,
    runInSandbox: RunInSandbox,
    workers?: number,
  ): Promise<StudentResult> {
    const { suite, rubric } = this.options;
    const { submission, fingerprint, problem } = job;
    const earlier = this.earlierResult(job);
    const judging = {
      ...this.judging(workers),
      suite: earlier ? unjudgedPart(suite, earlier.report) : suite,
    };
    const verdict = problem
      ? verdictWithoutRun(submission.folder, judging, { status: "errored", reason: problem })
      : await runInSandbox({ name: submission.folder, sources: submission.sources }, judging);
    const stored = { ...(earlier ? withRetry(suite, earlier, verdict) : verdict), fingerprint };
    const student = scoreRow(job.row, stored, rubric);
    await writeResult(job.folder, stored, student, rubric);
    return student;
  }

  /** Without the sandbox, submissions would share /tmp and their ports, so they take turns. */
  async pass(
    jobs: GradingJob[],
    runInSandbox: RunInSandbox,
    slots: number,
    onEnd: (student: StudentResult) => void,
  ): Promise<void> {
    const { sandbox } = this.options;
    const workers = sandbox ? Math.max(1, Math.floor(slots / jobs.length)) : this.options.jobs;
    await pLimit(sandbox ? slots : 1).map(jobs, async (job) => {
      try {
        this.signal.throwIfAborted();
        job.student = await this.attempt(job, runInSandbox, workers);
        onEnd(job.student);
      } catch (error) {
        this.failing.abort(error);
      }
    });
    this.signal.throwIfAborted();
  }
}

async function grade(
  options: GradeOptions & GradeEvents,
  tempDir: TempDir,
  signal: AbortSignal,
): Promise<ClassResult> {
  const { out, shard, rubric, onGraded } = options;
  const plan = await planGrading(options, tempDir.directory);
  const { manifest, submissions } = plan;
  options.onPlan?.(plan);
  const grading = new Grading(options, plan, signal);
  const runInSandbox = await openSandboxes(plan.sandbox, grading.judging(), tempDir, grading.signal);
  beginOutput(out, manifest);

  const rows = rowsForClass(manifest.submissions, manifest.roster);
  const byFolder = new Map(submissions.map((submission) => [submission.folder, submission]));
  const jobs = new Map<GradebookRow, GradingJob>();
  for (const row of rows) {
    const submission = byFolder.get(row.folder ?? "");
    if (submission) jobs.set(row, await grading.jobFor(submission, row));
  }
  const waiting = [...jobs.values()].filter(({ student }) => !student);
  options.onStart?.({ total: jobs.size, kept: jobs.size - waiting.length });

  const slots = options.jobs ?? defaultJobs();
  await grading.pass(
    waiting,
    runInSandbox,
    slots,
    (student) => student.status !== "errored" && onGraded?.(student),
  );
  // The likeliest cause is a busy machine, so the second try comes when the rest is done.
  const errored = waiting.filter(({ student }) => student?.status === "errored");
  await grading.pass(errored, runInSandbox, Math.ceil(slots / 3), (student) => onGraded?.(student));

  const absent = (row: GradebookRow) =>
    row.folder === undefined && !shard ? [scoreRow(row, undefined, rubric)] : [];
  const students = rows.flatMap((row) => jobs.get(row)?.student ?? absent(row));
  return finishOutput(out, manifest, students, options.gradebooks);
}

/** Grades what `out` has no standing result for. When `signal` stops it, all that had ended is kept. */
export async function gradeClass(
  options: GradeOptions & GradeEvents,
  signal: AbortSignal,
): Promise<ClassResult> {
  const tempDir = openTempDir();
  try {
    return await grade(options, tempDir, signal);
  } finally {
    tempDir.close();
  }
}
