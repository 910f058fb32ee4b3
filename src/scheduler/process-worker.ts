import { type ChildProcess, spawn } from "node:child_process";
import path from "node:path";
import type { Outcome } from "../runner/run-case.js";
import { laneSandbox } from "../sandbox/isolation.js";
import { Output } from "../sandbox/output.js";
import { signalQuietly } from "../sandbox/processes.js";
import type { LaunchSettings } from "../server/launcher.js";
import { isBundled, packageRoot } from "../util/package-root.js";
import type { Job, Worker } from "./worker.js";
import type { FromWorker, ToWorker } from "./worker-messages.js";

const entry = isBundled
  ? [path.join(packageRoot, "dist", "lane.cjs")]
  : ["--import", "tsx", path.join(packageRoot, "src", "scheduler", "worker-main.ts")];

export const laneNodeFlags = [
  // By default, a flood of output would grow each lane by 48 MB of garbage.
  "--max-semi-space-size=1",
  // Lanes are many and short-lived, so V8's helper threads only take the cores from servers.
  "--single-threaded-gc",
  "--no-opt",
];

const closeLimitMs = 3000;

/** Loading certificates doubles the time that Node takes to start. The lane hands the setting on to its servers. */
function laneEnvironment(): NodeJS.ProcessEnv {
  const { NODE_EXTRA_CA_CERTS, ...environment } = process.env;
  return { ...environment, RESPCHECK_CA_CERTS: NODE_EXTRA_CA_CERTS };
}

/** A worker in a process and network namespace of its own, where every port is free. */
export class ProcessWorker implements Worker {
  isBroken = false;
  private readonly child: ChildProcess;
  private readonly errors = new Output();
  private readonly ended: Promise<void>;
  private current: { onStarted(): void; finish(outcome?: Outcome): void } | undefined;

  constructor(bwrap: string, settings: LaunchSettings) {
    const words = [...laneSandbox(settings.tempDir), process.execPath, ...laneNodeFlags, ...entry];
    this.child = spawn(bwrap, words, {
      cwd: packageRoot,
      env: laneEnvironment(),
      detached: true,
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.errors.capture(this.child.stderr);
    this.child.on("message", (message: FromWorker) =>
      message.type === "started" ? this.current?.onStarted() : this.current?.finish(message.outcome),
    );
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        this.isBroken = true;
        this.current?.finish();
        resolve();
      };
      this.child.once("exit", end).on("error", end);
    });
    this.send({ type: "open", settings });
  }

  run(job: Job, onStarted: () => void, signal: AbortSignal): Promise<Outcome> {
    return new Promise((resolve) => {
      const cancel = (): void => this.send({ type: "cancel" });
      const finish = (outcome = this.lost(job)): void => {
        this.current = undefined;
        signal.removeEventListener("abort", cancel);
        resolve(outcome);
      };
      this.current = { onStarted, finish };
      signal.addEventListener("abort", cancel);
      if (this.isBroken) finish();
      else this.send({ type: "run", job });
    });
  }

  recycle(): Promise<void> {
    return this.close();
  }

  async close(): Promise<void> {
    const { pid } = this.child;
    if (this.child.connected) this.child.disconnect();
    const timer = setTimeout(() => pid && signalQuietly(-pid, "SIGKILL"), closeLimitMs);
    await this.ended;
    clearTimeout(timer);
  }

  private send(message: ToWorker): void {
    if (this.child.connected) this.child.send(message, () => {});
  }

  private lost({ testCase: { name, level } }: Job): Outcome {
    const message = "The process that ran this case ended unexpectedly.";
    const failure = { kind: "harness", message, output: this.errors.tail(12) } as const;
    return { result: { name, level, status: "errored", durationMs: 0, failure, transcript: [] } };
  }
}
