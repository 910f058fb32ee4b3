import { setTimeout as sleep } from "node:timers/promises";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Frame, MalformedReply } from "../../protocol/resp/decoder.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import type { Protocol } from "../../protocol/resp/reply.js";
import type { Connection } from "../../protocol/wire/connection.js";
import { type Call, call } from "./conversation.js";

/** A running server. */
export interface Host {
  /** A connection that is ready for commands, or nothing if the server is gone. */
  connect(): Promise<Connection | undefined>;
  /** Replaces the process with a new one. Absent for a server that we did not start. */
  restart?(): Promise<void>;
}

export interface SendOptions {
  protocol: Protocol;
  pipelined: boolean;
  /** The longest wait for any one reply. */
  patienceMs: number;
  /** A pause before each batch. */
  pauseMs?: number;
}

/** Why a call has no reply to compare. */
export type Breakdown = "timeout" | "closed" | "crashed" | "malformed" | "stray-bytes";

export interface Answers {
  frames: Frame[];
  /** What became of the call after the last frame. */
  breakdown?: Breakdown | undefined;
}

export const patienceMs = { hasty: 300, usual: 2000, generous: 10_000 };

/** Both servers get the same list of calls, so it is encoded once. */
const encoded = new WeakMap<readonly Call[], Bytes[]>();

/** Reads replies into `frames` until it holds `total`. */
async function collect(
  connection: Connection,
  frames: Frame[],
  total: number,
  waitMs: number,
): Promise<Breakdown | undefined> {
  const { decoder } = connection;
  try {
    while (frames.length < total) {
      const frame = decoder.next() ?? (await connection.read(waitMs));
      if (!frame) return connection.ended ? "closed" : "timeout";
      frames.push(frame);
    }
  } catch (error) {
    if (error instanceof MalformedReply) return "malformed";
    throw error;
  }
  if (decoder.unreadLength === 0) return undefined;
  frames.pop();
  return "stray-bytes";
}

/** One side of the comparison. It keeps its connections from one conversation to the next. */
export class BatchClient {
  private readonly connections = new Map<string, Connection>();

  constructor(private readonly host: Host) {}

  /** Whether we started the server, and so can restart it. */
  get isOurs(): boolean {
    return this.host.restart !== undefined;
  }

  /** Sends the calls in their order, and stops at the first that gets no proper reply. */
  async send(calls: readonly Call[], options: SendOptions): Promise<Answers> {
    const wire = encoded.get(calls) ?? calls.map(({ command }) => encodeCommand(command));
    encoded.set(calls, wire);
    const frames: Frame[] = [];
    while (frames.length < calls.length) {
      const start = frames.length;
      const second = calls[start]?.second === true;
      let end = start + 1;
      // Two connections keep their order only if one is answered before the other speaks.
      while (options.pipelined && end < calls.length && (calls[end]?.second === true) === second) end++;
      if (options.pauseMs) await sleep(options.pauseMs);
      const connection = await this.connection(second, options);
      connection?.write(wire.slice(start, end).join(""));
      const breakdown = connection ? await collect(connection, frames, end, options.patienceMs) : "closed";
      if (breakdown) {
        this.hangUp();
        return { frames, breakdown };
      }
    }
    return { frames };
  }

  /** Says whether a new connection still gets a reply. If not, the server is restarted. */
  async revive(withinMs: number): Promise<boolean> {
    this.hangUp();
    const waitMs = this.isOurs ? withinMs : patienceMs.generous;
    const { breakdown } = await this.send([call("PING")], {
      protocol: 2,
      pipelined: false,
      patienceMs: waitMs,
    });
    this.hangUp();
    if (breakdown !== "closed" && breakdown !== "timeout") return true;
    await this.restart();
    return false;
  }

  async restart(): Promise<void> {
    this.hangUp();
    await this.host.restart?.();
  }

  hangUp(): void {
    for (const connection of this.connections.values()) connection.close();
    this.connections.clear();
  }

  private async connection(second: boolean, options: SendOptions): Promise<Connection | undefined> {
    const name = `${options.protocol} ${second}`;
    const open = this.connections.get(name);
    if (open) return open;
    const connection = await this.host.connect();
    if (!connection) return undefined;
    this.connections.set(name, connection);
    if (options.protocol === 2) return connection;
    connection.write(encodeCommand(["HELLO", "3"]));
    return (await collect(connection, [], 1, options.patienceMs)) ? undefined : connection;
  }
}
