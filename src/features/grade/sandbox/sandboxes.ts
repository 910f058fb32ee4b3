/** Each submission is graded by a process of its own, in a sandbox that it can neither outlast nor leave. */

import { describeExit } from "../../../sandbox/exit.js";
import { findOnPath } from "../../../sandbox/isolation.js";
import { remove, type TempDir } from "../../../sandbox/temp-dir.js";
import { WorkerProcess } from "../../../sandbox/worker-process.js";
import { MachineError } from "../../../util/errors.js";
import type { AskForWorker } from "../capacity.js";
import { verdictWithoutRun } from "../partial-report.js";
import { type Layout, type SandboxSettings, sandboxedLayouts, unsandboxedLayouts } from "./layout.js";
import type { Answer, FromSubmission, Judging, Task, ToSubmission, Verdict } from "./messages.js";

export type RunInSandbox = (
  submission: NonNullable<Task["submission"]>,
  judging: Judging,
  askForWorker?: AskForWorker,
) => Promise<Verdict>;

/** The process keeps the time limit itself. If it is this much later, it is stuck. */
const overtimeMs = 120_000;

async function converse(
  layout: Layout,
  task: Task,
  tempDir: TempDir,
  signal: AbortSignal,
  askForWorker?: AskForWorker,
): Promise<Answer> {
  const answers: Answer[] = [];
  const worker = new WorkerProcess<ToSubmission, FromSubmission>(
    layout.argv,
    layout.environment,
    (message) => {
      if (message === "worker wanted") askForWorker?.().then(() => worker.send("worker granted"));
      else answers.push(message);
    },
    tempDir,
  );
  worker.send(task);
  const close = (): Promise<void> => worker.close();
  const timer = setTimeout(close, task.limits.time + overtimeMs);
  signal.addEventListener("abort", close);
  const exit = await worker.ended;
  signal.removeEventListener("abort", close);
  clearTimeout(timer);
  signal.throwIfAborted();

  const errorLine = worker.errors.tail(30).find((line) => /bwrap|error/i.test(line));
  const reason = errorLine ?? `The process that graded it ${describeExit(exit)}.`;
  return answers[0] ?? { notRun: { status: "errored", reason } };
}

function noSandbox(why: string): MachineError {
  return new MachineError(
    `Submissions are graded in a sandbox, which cannot be made here: ${why.replace(/^bwrap: |\.$/g, "")}.\n` +
      "It takes Linux, bubblewrap 0.8 or later, prlimit and permission to make user namespaces: see docs/sandbox.md.\n" +
      "On a machine that is thrown away after one submission, or for code that you trust, use --no-sandbox.",
  );
}

/** Tries an empty sandbox first, so that a fault of the machine is reported once, and not for every student. */
export async function openSandboxes(
  settings: SandboxSettings & { sandbox: boolean },
  trial: Judging,
  tempDir: TempDir,
  signal: AbortSignal,
): Promise<RunInSandbox> {
  const { sandbox, limits, account } = settings;
  const bwrap = sandbox ? findOnPath("bwrap") : undefined;
  if (sandbox && !bwrap) throw noSandbox("bubblewrap is not installed");
  const layOut = bwrap
    ? sandboxedLayouts(bwrap, settings, tempDir.directory)
    : unsandboxedLayouts(settings, tempDir.directory);

  const ask = async (
    handedIn: Task["submission"],
    judging: Judging,
    askForWorker?: AskForWorker,
  ): Promise<Answer> => {
    signal.throwIfAborted();
    const layout = layOut(handedIn?.sources ?? []);
    const { workspace, confinement, sources, leftover } = layout;
    const submission = handedIn && { name: handedIn.name, sources };
    try {
      return await converse(
        layout,
        { submission, judging, limits, workspace, confinement, account },
        tempDir,
        signal,
        askForWorker,
      );
    } finally {
      if (leftover) remove(leftover);
    }
  };
  const { notRun: problem } = await ask(undefined, trial);
  if (problem) throw sandbox ? noSandbox(problem.reason) : new MachineError(problem.reason);
  return async (submission, judging, askForWorker) => {
    const {
      verdict,
      notRun = { status: "errored", reason: "The sandbox for this submission did not respond." },
    } = await ask(submission, judging, askForWorker);
    return verdict ?? verdictWithoutRun(submission.name, judging, notRun);
  };
}
