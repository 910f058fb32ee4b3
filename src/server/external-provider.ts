import type { Command, Reply } from "../protocol/resp/reply.js";
import type { Address } from "../protocol/wire/address.js";
import { connectTo } from "../protocol/wire/connect.js";
import type { Connection } from "../protocol/wire/connection.js";
import { Fault, Skip } from "../results/fault.js";
import { Output } from "../sandbox/output.js";
import { messageOf } from "../util/errors.js";
import { changesSettings, onlyGreets, storesErasedBy, upperCased } from "./command-effects.js";
import {
  type Access,
  type AccessRequest,
  reasonNotToSend,
  requestAccess,
  requireLoggedIn,
} from "./external-access.js";
import { NeedsGuard } from "./flush-guard.js";
import type { Store } from "./inventory.js";
import type { ProvidedServer, ServerProvider } from "./provider.js";
import type { Server } from "./server.js";
import { Undo } from "./undo.js";

/** Nothing is known of the process of a server that someone else started. */
const serverAt = (address: Address, connect: Server["connect"]): Server => ({
  port: "port" in address.place ? address.place.port : 0,
  cwd: "",
  output: new Output(),
  exit: undefined,
  exited: new Promise(() => {}),
  connect,
  processFolders: () => [],
  signal() {},
  async kill() {},
});

const logResets: Partial<Record<Store, Command>> = {
  "slow log": ["SLOWLOG", "RESET"],
  "ACL log": ["ACL", "LOG", "RESET"],
  "latency log": ["LATENCY", "RESET"],
};

const limitMs = 2000;

/** A running server at a URL. It cannot be replaced, so a command whose effect cannot be undone is not sent. */
export class ExternalProvider implements ServerProvider {
  readonly canRestart = false;
  private access: Access | undefined;
  private undo: Undo | undefined;
  private unused: Connection | undefined;
  private readonly touched = new Set<Store>();

  constructor(private readonly request: AccessRequest) {}

  /** False for a server that is too unfinished to be asked about itself. */
  get canBeAsked(): boolean {
    return this.access?.canBeAsked === true;
  }

  /** Throws if the server cannot be reached. A learner's first server may accept only once, so the connection is put to use. */
  async reach(): Promise<void> {
    this.unused = await connectTo(this.request.address);
  }

  /** Throws if the URL lacks a password that the server wants, which would explain why it fails even PING. */
  async requireLogin(): Promise<void> {
    if (!this.access) requireLoggedIn(await this.ping(), this.request.address);
  }

  /** Until this has succeeded, only PING and ECHO are sent. It throws if the server holds data that the run would erase. */
  async guard(): Promise<void> {
    this.access ??= await requestAccess(this.request);
  }

  async acquire(): Promise<ProvidedServer> {
    const { address } = this.request;
    if (this.access?.erasable.size && (!this.undo || this.undo.admin.ended)) {
      const admin = await connectTo(address).catch((error: unknown) => {
        throw new Fault({ kind: "closed", message: messageOf(error) });
      });
      const flush = [address.database === undefined ? "FLUSHALL" : "FLUSHDB"];
      this.undo = new Undo(admin, this.access.erasable.has("keys") ? flush : undefined, this.undo);
      await this.undo.apply();
    }
    return { server: serverAt(address, () => this.connect()), admin: this.undo?.admin };
  }

  async beforeSending(command: Command): Promise<void> {
    const words = upperCased(command);
    if (onlyGreets(words)) return;
    if (!this.access) throw new NeedsGuard();
    const reason = reasonNotToSend(command, this.request.address, this.access);
    if (reason) throw new Skip(reason);
    const canUndo = this.undo ? await this.undo.prepareFor(command) : !changesSettings(words);
    if (!canUndo) {
      // Or else a server that has stalled would be skipped, case after case.
      if (this.undo?.admin.ended && !(await this.ping()))
        throw new Fault({ kind: "timeout", message: "The server no longer answers PING." });
      throw new Skip("it would change the server at --url for good");
    }
    for (const store of storesErasedBy(words)) this.touched.add(store);
  }

  async release(): Promise<void> {
    await this.undo?.apply();
  }

  /** Leaves it empty, so that the next run needs no consent. */
  async close(): Promise<void> {
    const { undo, access, touched } = this;
    const resets = [...touched]
      .filter((store) => access?.wasEmpty.has(store))
      .map((store) => logResets[store]);
    await undo?.apply();
    await undo?.admin.askAll(
      resets.filter((reset) => reset !== undefined),
      limitMs,
    );
    undo?.admin.close();
    this.unused?.close();
  }

  private async ping(): Promise<Reply | undefined> {
    const connection = await this.connect();
    const reply = await connection?.ask(["PING"], limitMs);
    connection?.close();
    return reply;
  }

  private async connect(): Promise<Connection | undefined> {
    const { unused } = this;
    this.unused = undefined;
    return unused ?? connectTo(this.request.address).catch(() => undefined);
  }
}
