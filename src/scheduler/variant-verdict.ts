/** Finds out whether a variant fails for its form, or for a fault that the written case shows too. */
import { plainFormOf, playedFormOf } from "../language/variant-steps.js";
import type { Attempt } from "../runner/run-case.js";
import type { JudgeJob } from "./hosted-verdict.js";
import type { Job } from "./worker.js";

export const playedJobOf = (job: Job): Job => ({ ...job, testCase: playedFormOf(job.testCase) });

/** If the plain form fails in the same way, its failure stands for both, so that one bug stays one cause. */
export const tracingVariants =
  (judge: JudgeJob): JudgeJob =>
  async (job, context): Promise<Attempt | undefined> => {
    const attempt = await judge(playedJobOf(job), context);
    const { variant } = job.testCase;
    const failure = attempt?.result.failure;
    if (!variant || attempt?.result.status !== "failed" || !failure?.evidence) return attempt;

    const plainJob = { ...job, testCase: plainFormOf(job.testCase) };
    const plain = await judge(plainJob, { ...context, placement: { isUrgent: true } });
    // A wrong reply of the plain form does not account for a crash or a hang of the variant.
    const isGrave = ["crashed", "timeout", "closed"].includes(failure.kind);
    if (plain?.result.status === "failed" && (!isGrave || plain.result.failure?.kind === failure.kind))
      return plain;
    if (variant.form === "transaction" || variant.form === "script")
      failure.evidence.onlyInside = { form: variant.form, command: variant.command };
    return attempt;
  };
