import path from "node:path";
import { execa, type Message } from "execa";
import { isBundled, packageRoot } from "../util/package-root.js";
import type { Exit } from "./exit.js";
import { Output } from "./output.js";
import { signalQuietly } from "./processes.js";
import type { Reaper } from "./reaper.js";

/** The source file of each program of ours that runs in a process of its own. The build bundles each under its name. */
export const workerPrograms = {
  worker: "src/worker.ts",
  submission: "src/features/grade/sandbox/main.ts",
};

/** The command line that runs one of those, with the package standing at `root`. */
export const workerArgv = (name: keyof typeof workerPrograms, root = packageRoot): string[] => [
  process.execPath,
  ...(isBundled
    ? [path.join(root, "dist", `${name}.js`)]
    : ["--import", "tsx", path.join(root, workerPrograms[name])]),
];

const closeLimitMs = 3000;

/** A process of our own that exchanges JSON messages with us. It must end when its channel closes. */
export class WorkerProcess<Sent, Received> {
  readonly errors = new Output();
  /** Resolves when it has ended, and all its messages have been handled. */
  readonly ended: Promise<Exit>;
  private readonly subprocess;

  constructor(
    [file = "", ...args]: string[],
    env: NodeJS.ProcessEnv,
    onMessage: (message: Received) => void,
    reaper?: Reaper,
  ) {
    this.subprocess = execa(file, args, {
      cwd: packageRoot,
      env,
      extendEnv: false,
      detached: true,
      stdin: "ignore",
      stdout: "ignore",
      buffer: false,
      ipc: true,
      serialization: "json",
      reject: false,
    });
    const { pid, stderr } = this.subprocess;
    const unwatch = pid ? reaper?.watch(pid) : undefined;
    this.errors.capture(stderr);
    this.ended = this.listen(onMessage).finally(unwatch);
  }

  /** A message to a process that has ended is lost, which `ended` shows. */
  send(message: Sent): void {
    if (this.subprocess.connected) this.subprocess.sendMessage(message as Message<"json">).catch(() => {});
  }

  /** Asks it to end, and kills it if it does not. */
  async close(): Promise<void> {
    const { pid, connected } = this.subprocess;
    if (connected) this.subprocess.disconnect();
    const timer = setTimeout(() => pid && signalQuietly(-pid, "SIGKILL"), closeLimitMs);
    await this.ended;
    clearTimeout(timer);
  }

  private async listen(onMessage: (message: Received) => void): Promise<Exit> {
    if (this.subprocess.connected) {
      for await (const message of this.subprocess.getEachMessage()) onMessage(message as Received);
    }
    const { exitCode, signal } = await this.subprocess;
    return { code: exitCode ?? null, signal: signal ?? null };
  }
}
