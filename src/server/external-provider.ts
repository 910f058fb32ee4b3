import type { Command } from "../protocol/resp/reply.js";
import { type Address, connectTo } from "../protocol/wire/address.js";
import { Fault, Skip } from "../results/fault.js";
import { Output } from "../sandbox/output.js";
import { messageOf } from "../util/errors.js";
import { reasonNotToSend } from "./external-rules.js";
import { guardFlush } from "./flush-guard.js";
import type { ProvidedServer, ServerProvider } from "./provider.js";
import type { Server } from "./server.js";
import { Undo } from "./undo.js";

/** Nothing is known of the process of a server that someone else started. */
const serverAt = (address: Address): Server => ({
  port: "port" in address.place ? address.place.port : 0,
  cwd: "",
  output: new Output(),
  exit: undefined,
  exited: new Promise(() => {}),
  connect: () => connectTo(address).catch(() => undefined),
  processFolders: () => [],
  signal() {},
  async kill() {},
});

/** A running server at a URL. It cannot be replaced, so a command whose effect cannot be undone is not sent. */
export class ExternalProvider implements ServerProvider {
  readonly canRestart = false;
  private undo: Undo | undefined;
  private isReset = false;

  constructor(
    private readonly address: Address,
    private readonly allowFlush: boolean,
  ) {}

  async open(): Promise<void> {
    const connection = await connectTo(this.address);
    try {
      if (!this.allowFlush) await guardFlush(connection, this.address.shown);
      this.isReset = true;
    } finally {
      connection.close();
    }
  }

  async acquire(): Promise<ProvidedServer> {
    if (this.isReset && (!this.undo || this.undo.admin.ended)) {
      const admin = await connectTo(this.address).catch((error: unknown) => {
        throw new Fault({
          kind: "harness",
          message: `${messageOf(error)} An earlier case may have ended it.`,
        });
      });
      this.undo = new Undo(admin, [this.address.database === undefined ? "FLUSHALL" : "FLUSHDB"]);
      await this.undo.apply();
    }
    return { server: serverAt(this.address), admin: this.undo?.admin };
  }

  async beforeSending(command: Command): Promise<void> {
    const reason = reasonNotToSend(command, this.address);
    if (reason) throw new Skip(reason);
    if (this.undo && !(await this.undo.prepareFor(command)))
      throw new Skip("it would change the server at --url for good");
  }

  async release(): Promise<void> {
    await this.undo?.apply();
  }

  async close(): Promise<void> {
    this.undo?.admin.close();
  }
}
