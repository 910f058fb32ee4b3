import { spawn } from "node:child_process";
import { type Connection, dial, loopbackHosts } from "../protocol/wire/connection.js";
import { type Launch, ProcessGroup } from "../sandbox/process-group.js";
import type { Server } from "./server.js";

/** Most servers take IPv4, so the other family is not tried while a quick one would still be starting. */
const ipv4OnlyMs = 40;

/**
 * A server that we started. It uses `spawn` and not execa, whose own cost for each start would be a tenth of a case.
 * Its standard input stays open, since some servers exit when that ends.
 */
export class ServerProcess extends ProcessGroup implements Server {
  readonly cwd: string;
  private readonly startedAt = performance.now();
  private host: string | undefined;

  constructor(
    launch: Launch,
    readonly port: number,
  ) {
    super(launch, spawn);
    this.cwd = launch.cwd;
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
}
