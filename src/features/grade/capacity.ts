/**
 * Shares the machine among the submissions. Each starts with one worker, and asks for another whenever all of its
 * own are only waiting, as for a server that never answers. It keeps those that it gets until it ends.
 */
import os from "node:os";
import pLimit, { type LimitFunction } from "p-limit";

export interface CapacityLimits {
  submissions: number;
  workers: number;
}

/** Resolves when the submission may open one more worker. */
export type AskForWorker = () => Promise<void>;

export function capacityLimits(jobs: number | undefined): CapacityLimits {
  if (jobs !== undefined) return { submissions: jobs, workers: jobs };
  const cores = os.availableParallelism();
  // A container sees all of its host's memory, and its own limit only here.
  const gigabytes = Math.min(os.totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
  // A submission may run a compiler, while a worker holds only a server.
  const submissions = Math.max(1, Math.min(2 * cores, Math.round(gigabytes)));
  return { submissions, workers: Math.max(2, Math.min(Math.max(18, 8 * cores), Math.floor(6 * gigabytes))) };
}

export class Capacity {
  private readonly submissions: LimitFunction;
  private readonly workers: LimitFunction;

  constructor(limits: CapacityLimits) {
    this.submissions = pLimit(limits.submissions);
    this.workers = pLimit(limits.workers);
  }

  /** Does `work` for one submission, once there is room. */
  run(work: (askForWorker: AskForWorker) => Promise<void>): Promise<void> {
    return this.submissions(() =>
      this.workers(async () => {
        const working = work(() => new Promise((granted) => this.hold(granted, ended)));
        const ended: Promise<void> = working.catch(() => {});
        await working;
      }),
    );
  }

  private hold(onGranted: () => void, until: Promise<void>): void {
    this.workers(() => {
      onGranted();
      return until;
    });
  }
}
