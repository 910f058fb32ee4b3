import type { Command } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";
import type { Exit } from "../sandbox/exit.js";
import type { Output } from "../sandbox/output.js";

/** A server as the engine sees it, whether respcheck started it or not. */
export interface Server {
  readonly port: number;
  readonly cwd: string;
  readonly output: Output;
  /** Set once it has ended. */
  readonly exit: Exit | undefined;
  /** Resolves once it has ended. */
  readonly exited: Promise<void>;
  /** One try. Nothing if it does not accept. */
  connect(): Promise<Connection | undefined>;
  /** The /proc folders of its processes, where those can be seen. */
  processFolders(): string[];
  signal(signal: NodeJS.Signals): void;
  /** Ends it with all that it spawned, and waits until its port is free. */
  kill(): Promise<void>;
}

/** A server that serves one case after another. */
export interface SharedServer {
  /** A server that listens and is as good as new. */
  acquire(startLimitMs: number): Promise<Server>;
  /** Told of each command before a case sends it, so that its effect can be undone. It may skip the case. */
  notice(command: Command): Promise<void>;
  /** `suspect` if the case crashed it, hung it or could not read it. */
  release(suspect: boolean): Promise<void>;
  close(): Promise<void>;
}
