import type { Command } from "../protocol/resp/reply.js";
import { Fault } from "../results/fault.js";
import type { Launcher, Workspace } from "./launcher.js";
import { firstConnection } from "./listening.js";
import type { PortClaim } from "./ports.js";
import type { Server, SharedServer } from "./server.js";
import { Undo } from "./undo.js";

/** Empties one process between cases, and replaces it whenever that would not be enough. */
export class ReusedServer implements SharedServer {
  private current: { workspace: Workspace; claim: PortClaim; server?: Server; undo?: Undo } | undefined;
  private isSpoilt = false;

  constructor(private readonly launcher: Launcher) {}

  async acquire(startLimitMs: number): Promise<Server> {
    if (this.current?.undo && this.current.server && !this.current.undo.admin.ended)
      return this.current.server;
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
      this.current.undo = new Undo(await firstConnection(server, "server", startLimitMs), ["FLUSHALL"]);
    } catch (error) {
      if (error instanceof Fault) error.failure.output = server.output.tail(20);
      throw error;
    }
    return server;
  }

  async notice(command: Command): Promise<void> {
    this.isSpoilt ||= !(await this.current?.undo?.prepareFor(command));
  }

  async release(suspect: boolean): Promise<void> {
    if (suspect || this.isSpoilt || !(await this.current?.undo?.apply())) await this.close();
  }

  async close(): Promise<void> {
    const { current } = this;
    [this.current, this.isSpoilt] = [undefined, false];
    current?.undo?.admin.reset();
    await current?.server?.kill();
    current?.claim.release();
    current?.workspace.remove();
  }
}
