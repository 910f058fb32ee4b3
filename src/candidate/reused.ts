import type { Bytes } from "../resp/bytes.js";
import { encodeCommand } from "../resp/encode.js";
import type { Command } from "../resp/reply.js";
import { Fault } from "../results/fault.js";
import type { Connection } from "../wire/connection.js";
import type { Launcher, Workspace } from "./launcher.js";
import { firstConnection } from "./listening.js";
import type { PortClaim } from "./ports.js";
import type { Server } from "./server.js";

/** A server that serves one case after another. */
export interface SharedServer {
  /** A server that listens and is as good as new. */
  acquire(startLimitMs: number): Promise<Server>;
  /** Told of each command before a case sends it, so that its effect can be undone. */
  notice(command: Command): Promise<void> | void;
  /** `suspect` if the case crashed it, hung it or could not read it. */
  release(suspect: boolean): Promise<void>;
  close(): Promise<void>;
}

const lastingEffects =
  /^(CONFIG (SET|REWRITE)|ACL (SETUSER|DELUSER|LOAD)|CLIENT (PAUSE|KILL)|(REPLICAOF|SLAVEOF|FAILOVER|P?SYNC|SHUTDOWN|BGSAVE|BGREWRITEAOF|DEBUG|MODULE) .*)$/s;

/** Settings that leave no trace once they are put back, which is much quicker than a new process. */
const restorable = /^CONFIG SET notify-keyspace-events$/i;

const flushes: [RegExp, Command][] = [
  [/^(EVAL|SCRIPT)/, ["SCRIPT", "FLUSH"]],
  [/^FUNCTION/, ["FUNCTION", "FLUSH"]],
];

const resetLimitMs = 2000;

/** Empties one process between cases, and replaces it whenever that would not be enough. */
export class ReusedServer implements SharedServer {
  private current:
    | { workspace: Workspace; claim: PortClaim; server?: Server; admin?: Connection }
    | undefined;
  private readonly dueFlushes = new Set<Command>();
  private readonly savedSettings = new Map<Bytes, Bytes>();
  private isSpoilt = false;

  constructor(private readonly launcher: Launcher) {}

  async acquire(startLimitMs: number): Promise<Server> {
    if (this.current?.admin && this.current.server && !this.current.admin.ended) return this.current.server;
    await this.close();
    const claim = await this.launcher.claimPort();
    const workspace = this.launcher.openWorkspace();
    this.current = { workspace, claim };
    const { port } = claim;
    const server = await workspace.start({
      name: "server",
      role: "candidate",
      args: ["--port", `${port}`],
      port,
    });
    this.current.server = server;
    try {
      this.current.admin = await firstConnection(server, "server", startLimitMs);
    } catch (error) {
      if (error instanceof Fault) error.failure.output = server.output.tail(20);
      throw error;
    }
    return server;
  }

  notice(command: Command): Promise<void> | void {
    const [name = "", subcommand = "", setting = ""] = command;
    if (command.length === 4 && restorable.test(`${name} ${subcommand} ${setting}`))
      return this.save(setting.toLowerCase());
    const words = `${name} ${subcommand.slice(0, 20)}`.toUpperCase();
    if (lastingEffects.test(words)) this.isSpoilt = true;
    for (const [pattern, flush] of flushes) if (pattern.test(words)) this.dueFlushes.add(flush);
  }

  async release(suspect: boolean): Promise<void> {
    if (suspect || this.isSpoilt || !(await this.empty())) await this.close();
  }

  async close(): Promise<void> {
    const { current } = this;
    [this.current, this.isSpoilt] = [undefined, false];
    this.dueFlushes.clear();
    this.savedSettings.clear();
    current?.admin?.reset();
    await current?.server?.kill();
    current?.claim.release();
    current?.workspace.remove();
  }

  private async save(setting: Bytes): Promise<void> {
    if (this.savedSettings.has(setting)) return;
    const admin = this.current?.admin;
    admin?.write(encodeCommand(["CONFIG", "GET", setting]));
    const reply = (await admin?.read(resetLimitMs).catch(() => undefined))?.reply;
    const value = reply?.type === "array" ? reply.items[1] : undefined;
    if (value?.type === "bulk") this.savedSettings.set(setting, value.value);
    else this.isSpoilt = true;
  }

  private async empty(): Promise<boolean> {
    const restores = [...this.savedSettings].map((setting) => ["CONFIG", "SET", ...setting]);
    const commands = [...restores, ["FLUSHALL"], ...this.dueFlushes];
    this.savedSettings.clear();
    this.dueFlushes.clear();
    const admin = this.current?.admin;
    admin?.write(commands.map(encodeCommand).join(""));
    for (const _ of commands) {
      const frame = await admin?.read(resetLimitMs).catch(() => undefined);
      if (frame?.reply.type !== "simple") return false;
    }
    return true;
  }
}
