import { Duplex } from "node:stream";
import type { Frame } from "../../protocol/resp/decoder.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import type { Command } from "../../protocol/resp/reply.js";
import { RequestScanner } from "../../protocol/resp/requests.js";
import { connectTo } from "../../protocol/wire/connect.js";
import type { Connection } from "../../protocol/wire/connection.js";
import { upperCased } from "../command-effects.js";
import { type Master, masterNamed } from "./nodes.js";

/** The case's own limits end the wait long before this. */
const replyLimitMs = 3_600_000;
const redirectLimit = 5;

const redirectIn = (frame: Frame | undefined): { isAsk: boolean; name: string } | undefined => {
  const [, kind, name] = /^-(MOVED|ASK) \d+ (\S+)/.exec(frame?.raw ?? "") ?? [];
  return name === undefined ? undefined : { isAsk: kind === "ASK", name };
};

/** Looks like one socket, and takes each command to the master that has its keys, as `redis-cli -c` does. */
export class ClusterRouter extends Duplex {
  private readonly scanner = new RequestScanner();
  private readonly connections = new Map<Master, Connection>();
  private sending = Promise.resolve();
  /** Each node must hear these before anything else. */
  private readonly greetings: Command[] = [];
  /** MULTI and what it has queued, which move together. */
  private transaction: Command[] | undefined;
  private isWatching = false;

  constructor(
    private readonly masters: Master[],
    private current: Master,
    /** Called if a transaction turns out to have keys on two masters. */
    private readonly onSplit: () => void,
  ) {
    super();
  }

  override _read(): void {}

  override _write(chunk: Buffer, _: unknown, done: () => void): void {
    for (const command of this.scanner.push(chunk.toString("latin1"))) {
      this.sending = this.sending.then(() => this.forward(command)).catch(() => this.hangUp());
    }
    done();
  }

  override _destroy(_: unknown, done: () => void): void {
    for (const connection of this.connections.values()) connection.close();
    done();
  }

  private hangUp(): void {
    if (!this.destroyed) this.push(null);
  }

  private async forward(command: Command): Promise<void> {
    let frame = await this.ask(command);
    for (let hops = 0, redirect = redirectIn(frame); redirect && hops < redirectLimit; hops++) {
      const master = masterNamed(redirect.name, this.masters);
      if (!master) break;
      await this.moveTo(master);
      if (redirect.isAsk) await this.ask(["ASKING"]);
      frame = await this.ask(command);
      redirect = redirectIn(frame);
    }
    if (!frame) throw new Error("The node is gone.");
    this.note(command, frame);
    if (!this.destroyed) this.push(frame.raw, "latin1");
  }

  private async moveTo(master: Master): Promise<void> {
    const { transaction } = this;
    if (transaction) await this.ask(["DISCARD"]);
    this.current = master;
    let isSplit = this.isWatching;
    for (const command of transaction ?? []) isSplit ||= redirectIn(await this.ask(command)) !== undefined;
    if (isSplit) this.onSplit();
  }

  private note(command: Command, { reply }: Frame): void {
    const [name] = upperCased(command);
    if (name === "EXEC" || name === "DISCARD") this.transaction = undefined;
    if (name === "EXEC" || name === "DISCARD" || name === "UNWATCH") this.isWatching = false;
    this.transaction?.push(command);
    if (reply.type === "error") return;
    if (name === "MULTI") this.transaction ??= [command];
    if (name === "WATCH") this.isWatching = true;
    if (name !== "HELLO") return;
    this.greetings.push(command);
    for (const [master, connection] of this.connections) {
      if (master === this.current) continue;
      connection.close();
      this.connections.delete(master);
    }
  }

  private async ask(command: Command): Promise<Frame | undefined> {
    const connection = this.connections.get(this.current) ?? (await this.open(this.current));
    connection.write(encodeCommand(command));
    return connection.read(replyLimitMs);
  }

  private async open(master: Master): Promise<Connection> {
    const connection = await connectTo(master.address);
    this.connections.set(master, connection);
    if (this.destroyed) connection.close();
    await connection.askAll(this.greetings, replyLimitMs);
    return connection;
  }
}
