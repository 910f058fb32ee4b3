/** The process in a submission's sandbox. It unpacks, builds and judges one submission, and ends. */
import fs from "node:fs";
import path from "node:path";
import { placeOf, runBuildStep } from "../../../server/build.js";
import { askProgram } from "../../../server/toolchains/lacks.js";
import { MachineError, messageOf } from "../../../util/errors.js";
import { visible } from "../../../util/visible.js";
import { judge } from "../judge.js";
import { verdictOfFailure } from "../partial-report.js";
import { Refusal } from "../submissions/entry.js";
import { toolchainVersions } from "../toolchain.js";
import { become, briefly, giveAway } from "./account.js";
import { makeToolchainsWritable } from "./environment.js";
import type { Answer, FromSubmission, Task, ToSubmission } from "./messages.js";
import { copyCache, goOffline, managersFor, prepare } from "./prepare.js";
import { clearStaleOutput, needsIn, unpackAt } from "./working-copy.js";

/** If the machine runs out of memory after all, the kernel should end a submission, and not the grader. */
function volunteerForTheOomKiller(): void {
  try {
    fs.writeFileSync("/proc/self/oom_score_adj", "1000");
  } catch {
    // Only Linux has it.
  }
}

/** The submission is the same user as this process, and so can signal it. */
function guardAgainstSignals(): void {
  // Node would open its debugger.
  process.on("SIGUSR1", () => {});
  // Some scripts begin by ending every `node`.
  process.title = "respcheck-judge";
}

async function tryPrograms(programs: string[], task: Task, signal: AbortSignal): Promise<Answer> {
  const { workspace: root, confinement, account } = task;
  if (account) become(account, root);
  const trial = confinement && (await runBuildStep(["true"], { root, confinement }, undefined, signal));
  if (trial && trial.exit.code !== 0) throw new MachineError(trial.output.at(-1));
  const { runLine } = placeOf({ root, confinement }, undefined, signal);
  const states: Answer["programs"] = {};
  for (const program of programs) states[program] = await askProgram(program, runLine);
  return { programs: states };
}

let extraWorker: "none" | "wanted" | "granted" = "none";

function mayAddWorker(): boolean {
  const isGranted = extraWorker === "granted";
  if (extraWorker === "none") process.send?.("worker wanted" satisfies FromSubmission, () => {});
  extraWorker = isGranted ? "none" : "wanted";
  return isGranted;
}

async function perform(task: Task, signal: AbortSignal): Promise<Answer> {
  const { work, workspace, project, cache, limits, account, confinement, preparation } = task;
  volunteerForTheOomKiller();
  if (!confinement?.namespaces) guardAgainstSignals();
  fs.mkdirSync(path.join(workspace, "home"));
  if ("programs" in work) return tryPrograms(work.programs, task, signal);

  const { submission, judging } = work;
  const { contents, flags } = await unpackAt(project, submission.sources, limits);
  if (account) giveAway(project, account);
  // A link in the project could lead root anywhere, but only root may be able to read the cache.
  const { programs, managers } = briefly(account, () => needsIn(project));
  const packages = path.join(workspace, "packages");
  if (preparation && cache) copyCache(cache, managersFor(preparation, managers), packages);
  if (account) become(account, workspace);
  makeToolchainsWritable(workspace);
  clearStaleOutput(project, programs);
  const toolchain = await toolchainVersions(project, programs, signal);
  const place = { root: project, confinement, buildLimitMs: limits["build-time"] };
  if (!preparation && confinement?.isOffline) goOffline(managers);
  const failure = preparation && (await prepare({ preparation, needed: managers, packages, place }, signal));
  const verdict = failure
    ? verdictOfFailure(submission.name, judging, failure)
    : await judge(submission.name, judging, task, signal, mayAddWorker);
  return { verdict: { ...verdict, contents, toolchain, flags: [...verdict.flags, ...flags] } };
}

const stopping = new AbortController();
// The channel closes however the grader ends, even by SIGKILL.
process.once("disconnect", () => stopping.abort());
process.on("message", async (message: ToSubmission) => {
  if (message === "worker granted") {
    extraWorker = "granted";
    return;
  }
  const answer = await perform(message, stopping.signal).catch(
    (error: unknown): Answer => ({
      notRun: {
        status: error instanceof Refusal ? "refused" : "errored",
        reason: visible(messageOf(error)).slice(0, 500),
      },
    }),
  );
  process.send?.(answer, () => process.exit());
});
