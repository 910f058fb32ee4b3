/** Each submission is graded by a process of its own, in a sandbox that it can neither outlast nor leave. */

import { describeExit } from "../../../sandbox/exit.js";
import type { TempDir } from "../../../sandbox/temp-dir.js";
import { WorkerProcess } from "../../../sandbox/worker-process.js";
import type { ProgramState } from "../../../server/toolchains/lacks.js";
import { MachineError } from "../../../util/errors.js";
import type { AskForWorker } from "../capacity.js";
import { verdictWithoutRun } from "../partial-report.js";
import type { HandedIn } from "../submissions/entry.js";
import { type Isolator, type Layout, noIsolator } from "./layout.js";
import type {
  Answer,
  FromSubmission,
  Judging,
  SandboxWork,
  Task,
  ToSubmission,
  Verdict,
} from "./messages.js";
import { namespaceIsolator } from "./namespaces.js";
import type { SandboxSettings } from "./settings.js";
import { userIsolator } from "./users.js";

export type RunInSandbox = (
  submission: { name: string; sources: HandedIn[] },
  judging: Judging,
  askForWorker?: AskForWorker,
) => Promise<Verdict>;

export interface Sandboxes {
  run: RunInSandbox;
  /** Whether each of these programs works for a submission. */
  askPrograms(programs: string[]): Promise<Record<string, ProgramState>>;
  notices: string[];
}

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
  const preparingMs = task.preparation ? task.limits["build-time"] : 0;
  const timer = setTimeout(close, preparingMs + task.limits.time + overtimeMs);
  signal.addEventListener("abort", close);
  const exit = await worker.ended;
  signal.removeEventListener("abort", close);
  clearTimeout(timer);
  signal.throwIfAborted();

  const errorLine = worker.errors.tail(30).find((line) => /bwrap|setpriv|error/i.test(line));
  const reason = errorLine ?? `The process that graded it ${describeExit(exit)}.`;
  return answers[0] ?? { notRun: { status: "errored", reason } };
}

function isolatorFor(
  settings: SandboxSettings,
  { directory }: TempDir,
  signal: AbortSignal,
): Isolator | Promise<Isolator> {
  if (settings.isolation === "namespaces") return namespaceIsolator(settings, directory);
  return settings.isolation === "users" ? userIsolator(settings, signal) : noIsolator(settings, directory);
}

/** Tries an empty sandbox first, so that a fault of the machine is reported once, and not for every student. */
export async function openSandboxes(
  settings: SandboxSettings,
  tempDir: TempDir,
  signal: AbortSignal,
): Promise<Sandboxes> {
  const { limits, preparation } = settings;
  const isolator = await isolatorFor(settings, tempDir, signal);

  async function ask(
    handedIn: HandedIn[],
    workOn: (sources: HandedIn[]) => SandboxWork,
    askForWorker?: AskForWorker,
  ): Promise<Answer> {
    signal.throwIfAborted();
    const layout = await isolator.layOut(handedIn);
    try {
      signal.throwIfAborted();
      const task = { ...layout.site, work: workOn(layout.sources), limits, preparation };
      return await converse(layout, task, tempDir, signal, askForWorker);
    } finally {
      await layout.close?.();
    }
  }
  async function askPrograms(programs: string[]): Promise<Record<string, ProgramState>> {
    const { notRun, programs: states = {} } = await ask([], () => ({ programs }));
    if (notRun) throw (await isolator.explain?.(notRun.reason)) ?? new MachineError(notRun.reason);
    return states;
  }
  await askPrograms([]);

  return {
    notices: isolator.notices,
    askPrograms,
    async run({ name, sources: handedIn }, judging, askForWorker) {
      const {
        verdict,
        notRun = { status: "errored", reason: "The sandbox for this submission did not respond." },
      } = await ask(handedIn, (sources) => ({ submission: { name, sources }, judging }), askForWorker);
      return verdict ?? verdictWithoutRun(name, judging, notRun);
    },
  };
}
