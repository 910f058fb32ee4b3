/** A cell is a process for one submission, which nothing that the submission does can outlast or get past. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { describeExit } from "../../../sandbox/exit.js";
import { findOnPath } from "../../../sandbox/isolation.js";
import { Output } from "../../../sandbox/output.js";
import { signalQuietly } from "../../../sandbox/processes.js";
import { remove, type TempDir } from "../../../sandbox/temp-dir.js";
import { MachineError } from "../../../util/errors.js";
import { packageRoot } from "../../../util/package-root.js";
import { verdictWithoutRun } from "../partial-report.js";
import { type Layout, type SandboxSettings, sandboxedLayouts, unsandboxedLayouts } from "./layout.js";
import type { Answer, Judging, Task, Verdict } from "./messages.js";

export type RunInSandbox = (
  submission: NonNullable<Task["submission"]>,
  judging: Judging,
) => Promise<Verdict>;

/** A cell keeps its own time limit. This much later, it is stuck itself. */
const overtimeMs = 120_000;
const clearingUpMs = 3000;

async function converse(layout: Layout, task: Task, tempDir: TempDir, signal: AbortSignal): Promise<Answer> {
  const [file = "", ...args] = layout.words;
  const child = spawn(file, args, {
    cwd: packageRoot,
    env: layout.environment,
    detached: true,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const errors = new Output();
  errors.capture(child.stderr);
  let answer: Answer | undefined;
  child.on("message", (message: Answer) => {
    answer = message;
  });
  child.send(task, () => {});

  const kill = (): unknown => child.pid && signalQuietly(-child.pid, "SIGKILL");
  const timers = [setTimeout(kill, task.limits.time + overtimeMs)];
  function stop(): void {
    if (child.connected) child.disconnect();
    timers.push(setTimeout(kill, clearingUpMs));
  }
  const forget = child.pid ? tempDir.watch(child.pid) : undefined;
  signal.addEventListener("abort", stop);
  try {
    const [[code, killedBy]] = await Promise.all([
      once(child, "exit"),
      once(child, "disconnect"),
      child.stderr && once(child.stderr, "close"),
    ]);
    signal.throwIfAborted();
    const lastWords = errors.tail(30).find((line) => /bwrap|error/i.test(line));
    const reason = lastWords ?? `The process that graded it ${describeExit({ code, signal: killedBy })}.`;
    return answer ?? { notRun: { status: "errored", reason } };
  } finally {
    signal.removeEventListener("abort", stop);
    for (const timer of timers) clearTimeout(timer);
    forget?.();
  }
}

function noSandbox(why: string): MachineError {
  return new MachineError(
    `Submissions are graded in a sandbox, which cannot be made here: ${why.replace(/^bwrap: |\.$/g, "")}.\n` +
      "It takes Linux, bubblewrap 0.8 or later, prlimit and leave to make user namespaces: see docs/sandbox.md.\n" +
      "On a machine that is thrown away after one submission, or for code that you trust, use --no-sandbox.",
  );
}

/** Tries an empty cell first, so that a fault of the machine is reported once, and not for every student. */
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

  const ask = async (handedIn: Task["submission"], judging: Judging): Promise<Answer> => {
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
      );
    } finally {
      if (leftover) remove(leftover);
    }
  };
  const { notRun: problem } = await ask(undefined, trial);
  if (problem) throw sandbox ? noSandbox(problem.reason) : new MachineError(problem.reason);
  return async (submission, judging) => {
    const { verdict, notRun = { status: "errored", reason: "Its cell gave no answer." } } = await ask(
      submission,
      judging,
    );
    return verdict ?? verdictWithoutRun(submission.name, judging, notRun);
  };
}
