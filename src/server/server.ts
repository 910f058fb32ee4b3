import type { Connection } from "../protocol/wire/connection.js";
import type { Exit } from "../sandbox/exit.js";
import type { Output } from "../sandbox/output.js";

/** A server as the runner sees it, whether respcheck started it or not. */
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
