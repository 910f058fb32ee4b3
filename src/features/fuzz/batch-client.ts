import { setTimeout as sleep } from "node:timers/promises";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { type Frame, MalformedReply } from "../../protocol/resp/decoder.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import type { Protocol } from "../../protocol/resp/reply.js";
import type { Connection } from "../../protocol/wire/connection.js";
import { Fault } from "../../results/fault.js";
import { MachineError } from "../../util/errors.js";
import { type Call, call, goTogether } from "./conversation.js";
import { expiryPauseMs, pausesAfter, waiterBefore } from "./scenes.js";

/** A running server. */
export interface Host {
  /** A connection that is ready for commands, or nothing if the server is gone. */
  connect(): Promise<Connection | undefined>;
  /** Replaces the process with a new one. Absent for a server that we did not start. */
  restart?(): Promise<void>;
  /** Whether its log has told of a fatal signal since this moment of `performance.now()`. */
  isDying?(since: number): boolean;
}

export type Side = "candidate" | "reference";

export interface SendOptions {
  protocol: Protocol;
  pipelined: boolean;
  /** The longest wait for any one reply. */
  patienceMs: number;
  /** Stops waiting once the server's log says that it is dying, which can take it seconds. */
  watchesLog?: boolean;
  /** A pause before each batch. */
  pauseMs?: number;
}

/** Why a call has no reply to compare. `dying` is a timeout of a server that has reported a fatal signal. */
export type Breakdown = "timeout" | "closed" | "crashed" | "dying" | "malformed" | "stray-bytes";

export interface Answers {
  frames: Frame[];
  /** What became of the call after the last frame. */
  breakdown?: Breakdown | undefined;
}

export const patienceMs = { hasty: 300, usual: 2000, generous: 10_000 };

const logPollMs = 25;
/** After so many new processes without a reply from any, the server has to show that it still works. */
const silentRestartLimit = 3;

/** Both servers get the same list of calls, so it is encoded once. */
const encoded = new WeakMap<readonly Call[], Bytes[]>();

/** One side of the comparison. It keeps its connections from one conversation to the next. */
export class BatchClient {
  private readonly connections = new Map<string, Connection>();
  private silentRestarts = 0;
  private isGone = false;

  constructor(
    private readonly host: Host,
    private readonly side: Side = "candidate",
  ) {}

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
      while (
        options.pipelined &&
        end < calls.length &&
        goTogether(calls[end - 1] as Call, calls[end] as Call)
      )
        end++;
      if (options.pauseMs) await sleep(options.pauseMs);
      const waiter = waiterBefore(calls, start);
      const early = waiter && (await this.startWaiting(waiter, options));
      if (early) return { frames, breakdown: early };
      const connection = await this.connection(second, options);
      if (!calls[start]?.scene) connection?.write(wire.slice(start, end).join(""));
      const breakdown = connection ? await this.collect(connection, frames, end, options) : "closed";
      if (frames.length > start) this.silentRestarts = 0;
      if (breakdown) {
        this.hangUp();
        return { frames, breakdown };
      }
      if (pausesAfter(calls, end - 1)) await sleep(expiryPauseMs);
    }
    return { frames };
  }

  /** Says whether a new connection still gets a reply. If not, the server is restarted. */
  async revive(withinMs: number): Promise<boolean> {
    this.hangUp();
    const isUp = !this.isGone && (await this.answersPing(this.isOurs ? withinMs : patienceMs.generous));
    this.isGone = !isUp && !this.isOurs;
    this.hangUp();
    if (!isUp) await this.restart();
    return isUp;
  }

  /** Throws if new processes do not answer either. */
  async restart(): Promise<void> {
    this.hangUp();
    if (!this.host.restart) return;
    await this.host.restart();
    if (++this.silentRestarts < silentRestartLimit || (await this.answersPing(patienceMs.generous))) return;
    throw this.error("does not answer, and a new process does not even answer PING");
  }

  /** What ends the run when this server is of no more use. Only the candidate's is a failure. */
  error(predicate: string, ...hints: string[]): Error {
    if (this.side === "reference") return new MachineError(`The reference server ${predicate}.`);
    return new Fault({ kind: "crashed", message: `The server ${predicate}.`, hints });
  }

  hangUp(): void {
    for (const connection of this.connections.values()) connection.close();
    this.connections.clear();
  }

  /** A server that has answered on the waiter's connection, and later on the other, has very likely read the call between. */
  private async startWaiting(waiter: Call, options: SendOptions): Promise<Breakdown | undefined> {
    const ping = call("PING");
    const { breakdown } = await this.send([{ ...ping, second: true }], options);
    if (breakdown) return breakdown;
    (await this.connection(true, options))?.write(encodeCommand(waiter.command));
    await sleep(1);
    return (await this.send([ping], options)).breakdown;
  }

  private async answersPing(withinMs: number): Promise<boolean> {
    const { breakdown } = await this.send([call("PING")], {
      protocol: 2,
      pipelined: false,
      patienceMs: withinMs,
    });
    return breakdown === undefined || breakdown === "malformed" || breakdown === "stray-bytes";
  }

  /** Reads replies into `frames` until it holds `total`. */
  private async collect(
    connection: Connection,
    frames: Frame[],
    total: number,
    options: SendOptions,
  ): Promise<Breakdown | undefined> {
    const { decoder } = connection;
    const since = performance.now();
    try {
      while (frames.length < total) {
        const frame = decoder.next() ?? (await this.read(connection, since, options));
        if (frame) frames.push(frame);
        else if (connection.ended) return "closed";
        else return this.host.isDying?.(since) ? "dying" : "timeout";
      }
    } catch (error) {
      if (error instanceof MalformedReply) return "malformed";
      throw error;
    }
    if (decoder.unreadLength === 0) return undefined;
    frames.pop();
    return "stray-bytes";
  }

  private async read(
    connection: Connection,
    since: number,
    options: SendOptions,
  ): Promise<Frame | undefined> {
    if (!options.watchesLog) return connection.read(options.patienceMs);
    const end = performance.now() + options.patienceMs;
    for (;;) {
      const frame = await connection.read(logPollMs);
      if (frame || connection.ended || performance.now() >= end || this.host.isDying?.(since)) return frame;
    }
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
    return (await this.collect(connection, [], 1, options)) ? undefined : connection;
  }
}
