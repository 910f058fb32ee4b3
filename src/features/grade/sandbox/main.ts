/** The process in a submission's sandbox. It unpacks, builds and judges one submission, and ends. */
import fs from "node:fs";
import path from "node:path";
import { runBuildStep } from "../../../server/build.js";
import { MachineError, messageOf } from "../../../util/errors.js";
import { visible } from "../../../util/visible.js";
import { judge } from "../judge.js";
import { Refusal } from "../submissions/entry.js";
import { unpackProject } from "../submissions/project.js";
import { toolchainVersions } from "../toolchain.js";
import { become } from "./account.js";
import type { Answer, FromSubmission, Task, ToSubmission } from "./messages.js";

/** If the machine runs out of memory after all, the kernel should end a submission, and not the grader. */
function volunteerForTheOomKiller(): void {
  try {
    fs.writeFileSync("/proc/self/oom_score_adj", "1000");
  } catch {
    // Only Linux has it.
  }
}

async function proveSandbox({ confinement, workspace }: Task, signal: AbortSignal): Promise<Answer> {
  const trial =
    confinement && (await runBuildStep(["true"], { root: workspace, confinement }, undefined, signal));
  if (trial && trial.exit.code !== 0) throw new MachineError(trial.output.at(-1));
  return {};
}

let extraWorker: "none" | "wanted" | "granted" = "none";

function mayAddWorker(): boolean {
  const isGranted = extraWorker === "granted";
  if (extraWorker === "none") process.send?.("worker wanted" satisfies FromSubmission, () => {});
  extraWorker = isGranted ? "none" : "wanted";
  return isGranted;
}

async function perform(task: Task, signal: AbortSignal): Promise<Answer> {
  const { submission, workspace, limits, account } = task;
  volunteerForTheOomKiller();
  fs.mkdirSync(path.join(workspace, "home"));
  const files = path.join(workspace, "files");
  const unpacked = submission && (await unpackProject(submission.sources, files, limits));
  if (account) become(account, workspace);
  if (!submission || !unpacked) return proveSandbox(task, signal);

  const { project, contents, flags } = unpacked;
  const toolchain = await toolchainVersions(project, signal);
  const verdict = await judge(submission.name, project, task, signal, mayAddWorker);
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
