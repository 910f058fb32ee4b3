import net from "node:net";
import type { Duplex } from "node:stream";
import type { Bytes } from "../resp/bytes.js";
import { Decoder, type Frame } from "../resp/decoder.js";
import { encodeCommand } from "../resp/encode.js";
import type { Command, Reply } from "../resp/reply.js";

/** While nobody reads, a flood is left in the kernel's buffers and not in ours. */
const unreadLimit = 256 * 1024;

/** A socket whose input is decoded when asked for. */
export class Connection {
  readonly decoder = new Decoder();
  /** When the latest bytes were noticed, by `performance.now()`. They arrived no later. */
  receivedAt = 0;
  /** How the other side ended the connection, once it has. */
  ended: "closed" | "reset" | undefined;
  /** Called with the size of each chunk that arrives. */
  onInput: ((bytes: number) => void) | undefined;
  /** Whoever writes bytes of a stage file awaits this first. If it throws, they must not be written. */
  checkOutput: ((bytes: Bytes) => Promise<void>) | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly socket: Duplex,
    private readonly isPlainTcp = true,
  ) {
    if (socket instanceof net.Socket) socket.setNoDelay(true);
    socket.on("data", (chunk: Buffer) => {
      this.decoder.push(chunk.toString("latin1"));
      this.receivedAt = performance.now();
      this.onInput?.(chunk.length);
      if (this.wake) this.wake();
      else if (this.decoder.unreadLength > unreadLimit) socket.pause();
    });
    socket.on("end", () => this.end("closed"));
    socket.on("error", () => this.end("reset"));
  }

  /** Nothing unless it is an open TCP connection. */
  get ports(): { ours: number; theirs: number } | undefined {
    const { localPort, remotePort } = this.socket instanceof net.Socket ? this.socket : {};
    return localPort && remotePort ? { ours: localPort, theirs: remotePort } : undefined;
  }

  /** Shows `see` each piece that arrives, before it can be read. */
  watchInput(see: (bytes: Bytes) => void): void {
    this.socket.prependListener("data", (chunk: Buffer) => see(chunk.toString("latin1")));
  }

  write(bytes: Bytes): void {
    if (this.socket.writable) this.socket.write(bytes, "latin1");
  }

  /** Waits until `isDone`, which is asked after each arrival. False if time runs out or the connection ends first. */
  until(isDone: () => boolean, timeoutMs: number): Promise<boolean> {
    if (isDone()) return Promise.resolve(true);
    if (this.ended) return Promise.resolve(false);
    this.socket.resume();
    return new Promise((resolve, reject) => {
      let waiting = true;
      const look = (isLast: boolean): void => {
        if (!waiting) return;
        try {
          const done = isDone();
          if (!done && !isLast && !this.ended) return;
          resolve(done);
        } catch (error) {
          reject(error);
        }
        waiting = false;
        this.wake = undefined;
        clearTimeout(timer);
      };
      // Timers fire before input is read, so look once more in case this process was slow.
      const timer = setTimeout(() => setImmediate(look, true), timeoutMs);
      this.wake = () => look(false);
    });
  }

  /** The next whole reply, or nothing if time runs out or the connection ends. Throws `MalformedReply`. */
  async read(timeoutMs: number): Promise<Frame | undefined> {
    let frame: Frame | undefined;
    await this.until(() => {
      frame = this.decoder.next();
      return frame !== undefined;
    }, timeoutMs);
    return frame;
  }

  /** Sends respcheck's own commands, such as a flush. Stops at the first reply that is late or not RESP. */
  async askAll(commands: Command[], timeoutMs: number): Promise<Reply[]> {
    this.write(commands.map(encodeCommand).join(""));
    const replies: Reply[] = [];
    while (replies.length < commands.length) {
      const frame = await this.read(timeoutMs).catch(() => undefined);
      if (!frame) {
        // A late reply would be taken for the next.
        this.close();
        break;
      }
      replies.push(frame.reply);
    }
    return replies;
  }

  async ask(command: Command, timeoutMs: number): Promise<Reply | undefined> {
    return (await this.askAll([command], timeoutMs))[0];
  }

  /** An orderly close, as a client that exits makes. */
  close(): void {
    this.socket.destroy();
    this.end("closed");
  }

  /** Leaves no TIME_WAIT behind, which would keep a server without SO_REUSEADDR from starting again. */
  reset(): void {
    const { socket } = this;
    if (this.isPlainTcp && socket instanceof net.Socket && !socket.destroyed) socket.resetAndDestroy();
    this.close();
  }

  private end(how: "closed" | "reset"): void {
    this.ended ??= how;
    this.wake?.();
  }
}

export const loopbackHosts = ["127.0.0.1", "::1"] as const;

const connectTimeoutMs = 5000;

/** Gives undefined if the connection is not accepted. */
export function dial(host: string, port: number): Promise<Connection | undefined> {
  return new Promise((resolve) => {
    const socket = net.connect({ host, port, allowHalfOpen: true });
    const giveUp = (): unknown => socket.connecting && socket.destroy(new Error("no answer"));
    // Timers fire before input is read, so give a slow process one more turn of the event loop to connect.
    const timer = setTimeout(() => setImmediate(() => setImmediate(giveUp)), connectTimeoutMs);
    const settle = (connection?: Connection): void => {
      clearTimeout(timer);
      resolve(connection);
    };
    socket.once("connect", () => settle(new Connection(socket)));
    socket.once("error", () => settle());
  });
}
