import { type ChildProcess, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { type Connection, dial, loopbackHosts } from "../protocol/wire/connection.js";
import type { Exit } from "../sandbox/exit.js";
import { Output } from "../sandbox/output.js";
import { foldersInNamespace, membersOf, processesWith, signalQuietly } from "../sandbox/processes.js";
import type { Reaper } from "../sandbox/temp-dir.js";
import { exceededLimit, type ResourceLimits, sampleEveryMs } from "../sandbox/usage.js";
import type { Server } from "./server.js";

export interface Launch {
  words: string[];
  cwd: string;
  port: number;
  environment: NodeJS.ProcessEnv;
  /** Whether the words start bubblewrap, which then names its init process on descriptor 3. */
  sandboxed: boolean;
  /** A sandbox that uses more is killed. */
  allowance?: ResourceLimits;
  /** A folder of the sandbox that has a throwaway overlay. */
  overlay?: string;
}

const running = new Set<ServerProcess>();
let launchCount = 0;

export const killAllServers = (): Promise<unknown> =>
  Promise.all([...running].map((server) => server.kill()));

const wrappers = /^(bwrap|(ba|da|z|k|a)?sh|.*\.sh)$/;
/** Most servers take IPv4, so the other family is not tried while a quick one would still be starting. */
const ipv4OnlyMs = 40;

/** A started server. It uses `spawn` and not execa, whose own cost for each start would be a tenth of a case. */
export class ServerProcess implements Server {
  readonly port: number;
  readonly cwd: string;
  readonly output = new Output();
  readonly exited: Promise<void>;
  exit: Exit | undefined;
  private readonly child: ChildProcess;
  private readonly drained: Promise<unknown>;
  private readonly startedAt = performance.now();
  private readonly mark: string | undefined;
  private readonly forget: (() => void) | undefined;
  private init: number | undefined;
  private excess: string | undefined;
  private host: string | undefined;
  private killed: Promise<void> | undefined;

  constructor(launch: Launch, reaper?: Reaper) {
    const {
      words: [file = "", ...args],
      cwd,
      port,
      environment,
      sandboxed,
    } = launch;
    [this.port, this.cwd] = [port, cwd];
    this.mark = sandboxed ? undefined : `${process.pid}.${++launchCount}`;
    const env = this.mark ? { ...environment, RESPCHECK_SERVER: this.mark } : environment;
    // Standard input stays open, since some servers exit when it ends.
    const child = spawn(file, args, {
      cwd,
      env,
      detached: true,
      stdio: Array(sandboxed ? 4 : 3).fill("pipe"),
    });
    this.child = child;
    this.output.capture(child.stdout);
    this.output.capture(child.stderr);
    let info = "";
    // Bubblewrap writes this in several pieces.
    child.stdio?.[3]?.on("data", (piece: Buffer) => {
      if (this.init) return;
      info += piece;
      this.init = Number(/"child-pid": *(\d+)\D/.exec(info)?.[1]) || undefined;
    });
    this.exited = new Promise((resolve) => {
      const end = (code: number | null, signal: string | null): void => {
        this.exit = { code, signal, excess: this.excess };
        resolve();
      };
      child.once("exit", end).on("error", (error) => {
        this.output.add(Buffer.from(`${error.message}\n`));
        end(127, null);
      });
    });
    this.drained = new Promise((resolve) => child.once("close", resolve));
    this.forget = child.pid ? reaper?.watch(child.pid) : undefined;
    running.add(this);
    if (launch.allowance) this.holdTo(launch.allowance, launch.overlay);
  }

  private holdTo(allowance: ResourceLimits, overlay?: string): void {
    const timer = setInterval(() => {
      this.excess ??= this.init ? exceededLimit(this.init, allowance, overlay) : undefined;
      if (this.excess) void this.kill();
    }, sampleEveryMs);
    void this.exited.then(() => clearInterval(timer));
  }

  async connect(): Promise<Connection | undefined> {
    const families = performance.now() - this.startedAt < ipv4OnlyMs ? 1 : 2;
    for (const host of this.host ? [this.host] : loopbackHosts.slice(0, families)) {
      const connection = await dial(host, this.port);
      if (!connection) continue;
      this.host = host;
      return connection;
    }
    return undefined;
  }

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

  private async killEverything(): Promise<void> {
    const { pid } = this.child;
    // The end of a namespace's init takes all its processes with it, before bubblewrap exits.
    if (this.init && !this.exit) signalQuietly(this.init, "SIGKILL");
    else if (pid) signalQuietly(-pid, "SIGKILL");
    const fallback = setTimeout(() => pid && signalQuietly(-pid, "SIGKILL"), 1000);
    await this.exited;
    clearTimeout(fallback);
    if (this.mark) await this.killStragglers();

    // Its last words explain a failure, but a process that escaped must not hold us up.
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.drained, new Promise((resolve) => (timer = setTimeout(resolve, 500)))]);
    clearTimeout(timer);
    for (const stream of this.child.stdio ?? []) stream?.destroy();
    this.forget?.();
    running.delete(this);
  }

  private async killStragglers(): Promise<void> {
    for (let round = 0; round < 100; round++) {
      const members = membersOf(this.child.pid ?? -1).map(({ id }) => id);
      const left = [...members, ...processesWith(`RESPCHECK_SERVER=${this.mark}`)];
      if (left.length === 0) return;
      for (const id of left) signalQuietly(id, "SIGKILL");
      await sleep(2);
    }
  }
}
