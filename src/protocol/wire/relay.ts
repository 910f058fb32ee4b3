import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { listenForSockets } from "./listener.js";

/** A TCP proxy in front of a server, which can be slowed, stalled or cut. */
export class Relay {
  delayMs = 0;
  private isCut = false;
  /** How much more of the server's output may pass. At 0, nothing passes either way. */
  private allowance = Infinity;
  private waiting: (() => void)[] = [];
  private readonly sockets = new Set<net.Socket>();
  private stopListening: (() => void) | undefined;

  static async open(port: number, serverPort: number): Promise<Relay> {
    const relay = new Relay();
    relay.stopListening = (await listenForSockets(port, (client) => relay.join(client, serverPort))).close;
    return relay;
  }

  /** Lets the given number of bytes through from the server, then holds all traffic. Connections stay open. */
  hold(afterBytes = 0): void {
    this.allow(afterBytes);
  }

  /** Drops the open connections with their pending bytes, and refuses new ones. */
  cut(): void {
    this.isCut = true;
    for (const socket of this.sockets) socket.destroy();
    this.allow(Infinity);
  }

  mend(): void {
    this.isCut = false;
    this.allow(Infinity);
  }

  close(): void {
    this.stopListening?.();
    this.cut();
  }

  private allow(bytes: number): void {
    this.allowance = bytes;
    for (const wake of this.waiting.splice(0)) wake();
  }

  private join(client: net.Socket, serverPort: number): void {
    if (this.isCut) {
      client.destroy();
      return;
    }
    const server = net.connect({ host: "127.0.0.1", port: serverPort, allowHalfOpen: true });
    const drop = (): void => {
      client.destroy();
      server.destroy();
    };
    for (const socket of [client, server]) {
      this.sockets.add(socket.setNoDelay().on("error", drop));
      socket.on("close", () => this.sockets.delete(socket));
    }
    this.carry(client, server, false).catch(drop);
    this.carry(server, client, true).catch(drop);
  }

  /** One piece at a time, so that a flood stays in the kernel's buffers and not in ours. */
  private async carry(from: net.Socket, to: net.Socket, isCounted: boolean): Promise<void> {
    for await (const chunk of from.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if (this.delayMs > 0) await sleep(this.delayMs, undefined, { ref: false });
      for (let rest = chunk; rest.length > 0; ) {
        while (this.allowance === 0) await new Promise<void>((wake) => this.waiting.push(wake));
        const piece = isCounted ? rest.subarray(0, this.allowance) : rest;
        if (isCounted) this.allowance -= piece.length;
        rest = rest.subarray(piece.length);
        await new Promise<void>((done, fail) => to.write(piece, (error) => (error ? fail(error) : done())));
      }
    }
    to.end();
  }
}
