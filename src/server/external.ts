import type { Command } from "../protocol/resp/reply.js";
import { type Address, connectTo } from "../protocol/wire/address.js";
import { Fault, Skip } from "../results/fault.js";
import { Output } from "../sandbox/output.js";
import { messageOf } from "../util/errors.js";
import type { Server, SharedServer } from "./server.js";
import { Undo } from "./undo.js";

/** A server that someone else started. Nothing is known of its process. */
export const serverAt = (address: Address): Server => ({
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

/** A URL that names a database leaves the others alone. */
const flushFor = ({ database }: Address): Command => [database === undefined ? "FLUSHALL" : "FLUSHDB"];

/** Lends a running server to one case after another. It cannot be replaced, so what cannot be undone is not done. */
export class AttachedServer implements SharedServer {
  private undo: Undo | undefined;

  /** A server that is too young to be emptied is used as it is. */
  constructor(
    private readonly address: Address,
    private readonly empties: boolean,
  ) {}

  async acquire(): Promise<Server> {
    if (this.empties && (!this.undo || this.undo.admin.ended)) {
      const admin = await connectTo(this.address).catch((error: unknown) => {
        throw new Fault({
          kind: "harness",
          message: `${messageOf(error)} An earlier case may have ended it.`,
        });
      });
      this.undo = new Undo(admin, flushFor(this.address));
      await this.undo.apply();
    }
    return serverAt(this.address);
  }

  async notice(command: Command): Promise<void> {
    const isSafe = this.undo ? await this.undo.prepareFor(command) : !/^ACL SETUSER/i.test(command.join(" "));
    if (!isSafe) throw new Skip("it would change the server at --url for good");
  }

  async release(): Promise<void> {
    await this.undo?.apply();
  }

  async close(): Promise<void> {
    this.undo?.admin.close();
  }
}
