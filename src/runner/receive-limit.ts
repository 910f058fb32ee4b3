import type { Connection } from "../protocol/wire/connection.js";
import { Fault } from "../results/fault.js";

/** What a case may hold while others run beside it. Nearly all need far less. */
export const quotaBytes = {
  fresh: 128 * 1024,
  /** Outgrowing it costs a restart of the server, and few such cases run at once. */
  reused: 3 * 1024 * 1024,
};
const limitBytes = 32 * 1024 * 1024;
const countEveryBytes = 16 * 1024;

/** Bounds the input that a case holds at one time, over all its connections. */
export class ReceiveLimit {
  /** Set once there was too much. Whatever else goes wrong from then on follows from that. */
  excess: Fault | undefined;
  /** Called at that moment. */
  onExcess: (() => void) | undefined;
  private readonly connections: Connection[] = [];
  private uncounted = 0;

  constructor(private readonly allowedBytes = limitBytes) {}

  watch(connection: Connection): void {
    this.connections.push(connection);
    connection.onInput = (bytes) => {
      this.uncounted += bytes;
      if (this.uncounted < countEveryBytes) return;
      this.uncounted = 0;
      this.hold(this.connections.reduce((sum, { decoder }) => sum + decoder.unreadLength, 0));
    };
  }

  /** Call before reading a file of the candidate's. */
  requireRoom(bytes: number): void {
    this.hold(bytes);
    if (this.excess) throw this.excess;
  }

  private hold(bytes: number): void {
    if (bytes <= this.allowedBytes) return;
    this.excess ??= new Fault({
      kind: "limit",
      message: `The server's connections hold more than the limit of ${limitBytes / 2 ** 20} MB of unread bytes.`,
    });
    this.onExcess?.();
  }
}
