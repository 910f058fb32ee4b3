import type { Role } from "../language/model.js";
import type { Command } from "../protocol/resp/reply.js";
import { Fault } from "../results/fault.js";
import type { Launcher, Workspace } from "./launcher.js";
import { firstConnection } from "./listening.js";
import type { PortClaim } from "./ports.js";
import type { ProvidedServer, ServerProvider } from "./provider.js";
import type { Server } from "./server.js";
import { explainStartFailure } from "./start-failure.js";
import { Undo } from "./undo.js";

/** Empties one process between uses, and replaces it whenever that would not be enough. */
export class SpawnedProvider implements ServerProvider {
  readonly canRestart = true;
  private current: { workspace: Workspace; claim: PortClaim; server?: Server; undo?: Undo } | undefined;
  private needsReplacing = false;

  constructor(
    private readonly launcher: Launcher,
    private readonly role: Role = "candidate",
    private readonly signal?: AbortSignal,
  ) {}

  async acquire(startLimitMs: number): Promise<ProvidedServer> {
    const { server, undo } = this.current ?? {};
    if (server && undo && !undo.admin.ended) return { server, admin: undo.admin };
    await this.close();
    return this.start(startLimitMs);
  }

  async beforeSending(command: Command): Promise<void> {
    const { undo } = this.current ?? {};
    this.needsReplacing ||= !((await undo?.prepareFor(command)) || (await undo?.isMissing(command)));
  }

  async release(mayBeBroken: boolean): Promise<void> {
    if (mayBeBroken || this.needsReplacing || !(await this.current?.undo?.apply())) await this.close();
  }

  async close(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    this.needsReplacing = false;
    current?.undo?.admin.reset();
    await current?.server?.kill();
    current?.claim.release();
    current?.workspace.remove();
  }

  private async start(limitMs: number): Promise<ProvidedServer> {
    const { launcher, role } = this;
    const claim = await launcher.claimPort();
    const workspace = launcher.openWorkspace();
    this.current = { workspace, claim };
    const name = role === "candidate" ? "server" : role;
    const server = await workspace.start({ name, role, args: ["--port", `${claim.port}`], port: claim.port });
    this.current.server = server;
    try {
      const admin = await firstConnection(server, name, limitMs, this.signal);
      this.current.undo = new Undo(admin, ["FLUSHALL"]);
      return { server, admin };
    } catch (error) {
      if (error instanceof Fault)
        (await explainStartFailure(error.failure, server)).output = server.output.tail(20);
      throw error;
    }
  }
}
