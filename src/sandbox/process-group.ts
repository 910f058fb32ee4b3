import type { SpawnOptions } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import type { Exit } from "./exit.js";
import { Output } from "./output.js";
import { foldersInNamespace, membersOf, processesWithLimit, signalQuietly } from "./processes.js";
import type { Mark, Reaper } from "./reaper.js";
import { inSandbox, type SandboxSpec } from "./spec.js";
import { type ExceededLimit, measureUsage, type ResourceLimits, sampleEveryMs } from "./usage.js";

export interface Launch {
  argv: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  sandbox?: SandboxSpec;
  /** A sandbox that uses more is killed. */
  limits?: ResourceLimits;
  reaper?: Reaper;
}

/** What the children of Node's `spawn` and of execa have in common. */
interface Spawned {
  on(event: "error", listener: (error: Error) => void): unknown;
  once(event: "exit" | "close", listener: (code: number | null, signal: string | null) => void): unknown;
  pid?: number;
  stdin: Writable | null;
  stdout: Readable | null;
  stderr: Readable | null;
  stdio: readonly (Readable | Writable | null | undefined)[];
}

type Spawn<Child> = (
  file: string,
  args: string[],
  options: Pick<SpawnOptions, "env" | "detached"> & {
    cwd: string;
    stdio: ["pipe", "pipe", "pipe", ..."pipe"[]];
  },
) => Child;

const running = new Set<ProcessGroup>();

export const killAllGroups = (): Promise<unknown> => Promise.all([...running].map((group) => group.kill()));

const wrappers = /^(bwrap|(ba|da|z|k|a)?sh|.*\.sh)$/;

/** Waits for a line of input first, which comes once the reaper knows the group. If we die before that, it never runs. */
function afterGoAhead(argv: string[], mark: Mark | undefined): string[] {
  const marking = mark ? `ulimit -S -m ${mark.kilobytes} 2>/dev/null; ` : "";
  return ["/bin/sh", "-c", `${marking}read -r _ && exec "$@"`, "sh", ...argv];
}

/** A candidate's server or build, with every process that it starts. */
export class ProcessGroup<Child extends Spawned = Spawned> {
  readonly child: Child;
  readonly output = new Output();
  /** Resolves once the first process has ended. */
  readonly exited: Promise<void>;
  exit: Exit | undefined;
  private readonly drained: Promise<unknown>;
  /** Without a sandbox, this finds the processes that have left the group. */
  private readonly mark: Mark | undefined;
  private readonly unwatch: (() => void) | undefined;
  /** The first process of the sandbox. */
  private init: number | undefined;
  private exceeded: ExceededLimit | undefined;
  private killed: Promise<void> | undefined;

  constructor({ argv, cwd, env, sandbox, limits, reaper }: Launch, spawn: Spawn<Child>) {
    this.mark = sandbox ? undefined : reaper?.newMark();
    const command = sandbox ? inSandbox(sandbox, argv) : argv;
    const [file = "", ...args] = reaper ? afterGoAhead(command, this.mark) : command;
    this.child = spawn(file, args, {
      cwd,
      env,
      detached: true,
      stdio: sandbox ? ["pipe", "pipe", "pipe", "pipe"] : ["pipe", "pipe", "pipe"],
    });
    this.unwatch = this.child.pid ? reaper?.watch(this.child.pid) : undefined;
    this.child.stdin?.on("error", () => {});
    if (reaper) this.child.stdin?.write("\n");
    running.add(this);
    this.output.capture(this.child.stdout);
    this.output.capture(this.child.stderr);
    this.exited = this.noteExit();
    this.drained = new Promise((resolve) => this.child.once("close", resolve));
    this.noteInit();
    if (limits) this.enforce(limits);
    // A sandbox ends with its first process. Without one, a server that daemonizes must fare the same.
    if (!sandbox) void this.exited.then(() => this.kill());
  }

  /** The /proc folders of its processes, where those can be seen. */
  processFolders(): string[] {
    if (this.exit || !this.child.pid) return [];
    return this.init
      ? foldersInNamespace(this.init)
      : membersOf(this.child.pid).map(({ id }) => `/proc/${id}`);
  }

  /** Wrappers are spared: if one died first, the server would be cut off in the middle of its shutdown. */
  signal(signal: NodeJS.Signals): void {
    const { pid } = this.child;
    if (this.exit || !pid) return;
    const servers = membersOf(pid).filter(({ name }) => !wrappers.test(name));
    for (const target of servers.length > 0 ? servers.map(({ id }) => id) : [-pid])
      signalQuietly(target, signal);
  }

  kill(): Promise<void> {
    this.killed ??= this.killEverything();
    return this.killed;
  }

  private noteExit(): Promise<void> {
    return new Promise((resolve) => {
      const end = (code: number | null, signal: string | null): void => {
        this.exit = { code, signal, exceeded: this.exceeded };
        resolve();
      };
      this.child.once("exit", end);
      this.child.on("error", (error: Error) => {
        this.output.add(Buffer.from(`${error.message}\n`));
        end(127, null);
      });
    });
  }

  private noteInit(): void {
    let info = "";
    // Bubblewrap writes this in several pieces.
    this.child.stdio?.[3]?.on("data", (piece: Buffer) => {
      if (this.init) return;
      info += piece;
      this.init = Number(/"child-pid": *(\d+)\D/.exec(info)?.[1]) || undefined;
    });
  }

  private enforce(limits: ResourceLimits): void {
    const timer = setInterval(() => {
      this.exceeded ??= measureUsage(this.init, limits);
      if (this.exceeded) void this.kill();
    }, sampleEveryMs);
    void this.exited.then(() => clearInterval(timer));
  }

  private async killEverything(): Promise<void> {
    const { pid } = this.child;
    // The end of a namespace's first process takes all the others with it, before bubblewrap exits.
    if (this.init && !this.exit) signalQuietly(this.init, "SIGKILL");
    else if (pid) signalQuietly(-pid, "SIGKILL");
    const fallback = setTimeout(() => pid && signalQuietly(-pid, "SIGKILL"), 1000);
    await this.exited;
    clearTimeout(fallback);
    if (this.mark) await this.killStragglers(this.mark);

    // Its last output explains a failure, but a process that escaped must not hold us up.
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.drained, new Promise((resolve) => (timer = setTimeout(resolve, 500)))]);
    clearTimeout(timer);
    for (const stream of this.child.stdio ?? []) stream?.destroy();
    this.unwatch?.();
    running.delete(this);
  }

  private async killStragglers({ line }: Mark): Promise<void> {
    for (let round = 0; round < 100; round++) {
      const members = membersOf(this.child.pid ?? -1).map(({ id }) => id);
      const left = [...members, ...processesWithLimit(line)];
      if (left.length === 0) return;
      for (const id of left) signalQuietly(id, "SIGKILL");
      await sleep(2);
    }
  }
}
