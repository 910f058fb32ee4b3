/** The process in a submission's sandbox. It unpacks, builds and judges one submission, and ends. */
import fs from "node:fs";
import path from "node:path";
import { runBuildStep } from "../../../server/build.js";
import { MachineError, messageOf } from "../../../util/errors.js";
import { visible } from "../../../util/visible.js";
import { judge } from "../judge.js";
import { Refusal } from "../submissions/entry.js";
import { unpackProject } from "../submissions/project.js";
import { become } from "./account.js";
import type { Answer, Task } from "./messages.js";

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

async function perform(task: Task, signal: AbortSignal): Promise<Answer> {
  const { submission, workspace, limits, account } = task;
  volunteerForTheOomKiller();
  fs.mkdirSync(path.join(workspace, "home"));
  const files = path.join(workspace, "files");
  const unpacked = submission && (await unpackProject(submission.sources, files, limits));
  if (account) become(account, workspace);
  if (!submission || !unpacked) return proveSandbox(task, signal);

  const verdict = await judge(submission.name, unpacked.project, task, signal);
  if (unpacked.rivals.length > 0) {
    const evidence = [
      `Graded: ${path.relative(files, unpacked.project)}`,
      ...unpacked.rivals.slice(0, 5).map((rival) => `Not graded: ${rival}`),
    ];
    verdict.flags.push({ label: "holds several projects", evidence: evidence.map(visible) });
  }
  return { verdict };
}

const stopping = new AbortController();
// The channel closes however the grader ends, even by SIGKILL.
process.once("disconnect", () => stopping.abort());
process.once("message", async (task: Task) => {
  const answer = await perform(task, stopping.signal).catch(
    (error: unknown): Answer => ({
      notRun: {
        status: error instanceof Refusal ? "refused" : "errored",
        reason: visible(messageOf(error)).slice(0, 500),
      },
    }),
  );
  process.send?.(answer, () => process.exit());
});
