import type { Command } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";
import type { Server } from "./server.js";

export interface ProvidedServer {
  server: Server;
  /** The connection on which the provider resets it. Absent for a server that is never reset. */
  admin?: Connection;
}

/** Lends one server to one case or conversation after another, and resets it in between. */
export interface ServerProvider {
  /** Whether respcheck started it, so that `close` and then `acquire` give a new process. */
  readonly canRestart: boolean;
  /** Returns a server that listens and is empty. */
  acquire(startLimitMs: number): Promise<ProvidedServer>;
  /** Call before each command, so that its effect can be undone. Throws `Skip` if the command must not be sent. */
  beforeSending(command: Command): Promise<void>;
  /** Resets the server. `mayBeBroken` says that it has crashed, hung, or sent bytes that could not be read. */
  release(mayBeBroken: boolean): Promise<void>;
  close(): Promise<void>;
}
