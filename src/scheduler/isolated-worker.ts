import type { Attempt } from "../runner/run-case.js";
import { privateNetwork } from "../sandbox/isolation.js";
import { inSandbox } from "../sandbox/spec.js";
import { WorkerProcess, workerArgv } from "../sandbox/worker-process.js";
import type { LaunchSettings } from "../server/launcher.js";
import type { FromWorker, Job, ToWorker, Worker } from "./worker.js";

/** Loading certificates doubles the time that Node takes to start. The worker hands the setting on to its servers. */
function workerEnvironment(): NodeJS.ProcessEnv {
  const { NODE_EXTRA_CA_CERTS, ...environment } = process.env;
  return { ...environment, RESPCHECK_CA_CERTS: NODE_EXTRA_CA_CERTS };
}

/** A worker in a process and network namespace of its own, where every port is free. */
export class IsolatedWorker implements Worker {
  isBroken = false;
  private readonly process: WorkerProcess<ToWorker, FromWorker>;
  private current: { onStarted(): void; finish(attempt?: Attempt): void } | undefined;

  constructor(bwrap: string, settings: LaunchSettings) {
    const argv = inSandbox(privateNetwork(bwrap, settings.tempDir), workerArgv("worker"));
    this.process = new WorkerProcess(argv, workerEnvironment(), (message: FromWorker) =>
      message.type === "started" ? this.current?.onStarted() : this.current?.finish(message.attempt),
    );
    void this.process.ended.then(() => {
      this.isBroken = true;
      this.current?.finish();
    });
    this.process.send({ type: "open", settings });
  }

  run(job: Job, onStarted: () => void, signal: AbortSignal): Promise<Attempt> {
    return new Promise((resolve) => {
      const cancel = (): void => this.process.send({ type: "cancel" });
      const finish = (attempt = this.lost(job)): void => {
        this.current = undefined;
        signal.removeEventListener("abort", cancel);
        resolve(attempt);
      };
      this.current = { onStarted, finish };
      signal.addEventListener("abort", cancel);
      if (this.isBroken) finish();
      else this.process.send({ type: "run", job });
    });
  }

  recycle(): Promise<void> {
    return this.close();
  }

  close(): Promise<void> {
    return this.process.close();
  }

  private lost({ testCase: { name, level } }: Job): Attempt {
    const message = "The process that ran this case ended unexpectedly.";
    const failure = { kind: "harness", message, output: this.process.errors.tail(12) } as const;
    return { result: { name, level, status: "errored", durationMs: 0, failure, transcript: [] } };
  }
}
