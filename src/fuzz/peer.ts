import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { encodeCommand } from "../resp/encode.js";
import type { Protocol } from "../resp/reply.js";
import { type Call, call } from "./conversation.js";
import { type Answers, Link } from "./link.js";

/** A running server. */
export interface Target {
  /** A connection that is ready for commands. Rejects if the server is gone. */
  connect(): Promise<Socket>;
  /** Replaces the process with a new one. Absent for a server that we did not start. */
  restart?(): Promise<void>;
}

export interface Manner {
  protocol: Protocol;
  pipelined: boolean;
  patienceMs: number;
  /** A rest before each batch. */
  pauseMs?: number;
}

/** How long a reply may take. */
export const patienceMs = { hasty: 300, usual: 2000, generous: 10_000 };

const encoded = new WeakMap<readonly Call[], string[]>();

/** One side of the comparison. It keeps its connections from one conversation to the next. */
export class Peer {
  private readonly links = new Map<string, Link>();

  constructor(private readonly target: Target) {}

  /** Whether we started it, and so can start it again. */
  get isOurs(): boolean {
    return this.target.restart !== undefined;
  }

  /** Sends the calls in their order, and stops at the first that gets no proper reply. */
  async send(calls: readonly Call[], manner: Manner): Promise<Answers> {
    const wire = encoded.get(calls) ?? calls.map(({ command }) => encodeCommand(command));
    encoded.set(calls, wire);
    const frames: Answers["frames"] = [];
    while (frames.length < calls.length) {
      const start = frames.length;
      const second = calls[start]?.second === true;
      let end = start + 1;
      // Two connections keep their order only if one is answered before the other speaks.
      while (manner.pipelined && end < calls.length && (calls[end]?.second === true) === second) end++;
      if (manner.pauseMs) await sleep(manner.pauseMs);
      const link = await this.link(second, manner);
      const answers = await link?.ask(wire.slice(start, end).join(""), end - start, manner.patienceMs);
      frames.push(...(answers?.frames ?? []));
      if (!answers || answers.breakdown) {
        this.hangUp();
        return { frames, breakdown: answers?.breakdown ?? "closed" };
      }
    }
    return { frames };
  }

  /** Says whether a new connection still gets a reply. If not, the server is restarted. */
  async revive(withinMs: number): Promise<boolean> {
    this.hangUp();
    const manner = {
      protocol: 2,
      pipelined: false,
      patienceMs: this.isOurs ? withinMs : patienceMs.generous,
    } as const;
    const { breakdown } = await this.send([call("PING")], manner);
    if (breakdown !== "closed" && breakdown !== "timeout") return true;
    await this.restart();
    return false;
  }

  async restart(): Promise<void> {
    this.hangUp();
    await this.target.restart?.();
  }

  hangUp(): void {
    for (const link of this.links.values()) link.close();
    this.links.clear();
  }

  private async link(second: boolean, manner: Manner): Promise<Link | undefined> {
    const name = `${manner.protocol} ${second}`;
    const open = this.links.get(name);
    if (open) return open;
    const socket = await this.target.connect().catch(() => undefined);
    if (!socket) return undefined;
    const link = new Link(socket);
    this.links.set(name, link);
    const greeting =
      manner.protocol === 3 ? await link.ask(encodeCommand(["HELLO", "3"]), 1, manner.patienceMs) : undefined;
    return greeting?.breakdown ? undefined : link;
  }
}
