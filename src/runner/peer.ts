import type { Judge } from "../language/matchers/matcher.js";
import type { Expectation } from "../language/values/shape.js";
import type { Bytes } from "../protocol/resp/bytes.js";
import { type Frame, MalformedReply } from "../protocol/resp/decoder.js";
import { encodeCommand } from "../protocol/resp/encode.js";
import { formatBytes, formatCommand, formatReply, formatWire } from "../protocol/resp/format.js";
import { asCommand, type Command, type Protocol, type Reply } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";
import { Fault } from "../results/fault.js";
import { duration, plural } from "../util/format.js";
import type { Clock } from "./clock.js";
import { showAround } from "./difference.js";
import type { Transcript } from "./transcript.js";

/** Whether a command begins with these words, in any letter case. */
export const beginsWith = (command: Command, prefix: Command): boolean =>
  prefix.every((word, index) => word.toUpperCase() === command[index]?.toUpperCase());

/** What a step asks of the value that it reads. */
export interface Demand {
  isMet(reply: Reply): boolean;
  /** How that is decided, if by a matcher. */
  basis?: { expectation: Expectation; judgeOf(reply: Reply): Judge };
}

export interface PeerObserver {
  /** Returns what is to take the place of a value that has arrived. */
  valueArrives?(peer: Peer, frame: Frame, demand: Demand | undefined): Frame | undefined;
  sendsCommand?(peer: Peer, command: Command): void;
  checksForStrayBytes?(peer: Peer): void;
}

/** Every byte on its own, or cuts at these offsets. */
export type Split = "bytes" | number[];

/** Real Redis beats once a second. This leaves room for its timer's jitter. */
const heartbeatMs = 800;
const ignoredLimit = 10_000;

const strayAfterSnapshot = (): Fault =>
  new Fault(
    {
      kind: "stray-bytes",
      message: "The server sent \\r\\n after the RDB file.",
      hints: ["The file is framed like a bulk string, but it is not one: no \\r\\n follows it."],
    },
    { command: ["PSYNC"] },
  );

/** The harness's end of one connection, as a client, a master or a replica. */
export class Peer {
  protocol: Protocol = 2;
  /** On a replication link, commands flow one way and get no reply. */
  role: "client" | "master" | "replica" = "client";
  /** Commands that have been sent and whose replies have not been read. */
  readonly awaited: (Command | undefined)[] = [];
  lastCommand: Command | undefined;
  sentAt: number | undefined;
  ignore: Command[] = [];
  heartbeat: Command | undefined;
  ignoresRest = false;
  /** Whether the case closed it, or saw it closed as it should be. */
  isFinished = false;
  /** The replication stream's size: all of it, and before its latest GETACK. */
  stream = { bytes: 0, offset: 0 };
  /** The newlines that came before a snapshot. */
  keepAlives = 0;
  /** While a master prepares its snapshot, it sends bare newlines. */
  private skipsNewlines = false;
  private heartbeats = 0;
  private ignored = 0;
  /** How things stood when the server had last caught up. */
  private confirmed: Pick<Peer, "sentAt" | "isFinished"> = { sentAt: undefined, isFinished: false };

  constructor(
    readonly name: string,
    readonly connection: Connection,
    private readonly transcript: Transcript,
    private readonly clock: Clock,
    /** The server at the other end, unless that one connected to us. */
    readonly serverName?: string,
    private readonly observer?: PeerObserver,
  ) {}

  /** Whether the case has sent something here, or left, and no reply shows that the server has dealt with it. */
  get isUnconfirmed(): boolean {
    if (this.isFinished) return !this.confirmed.isFinished && !this.connection.ended;
    return this.sentAt !== this.confirmed.sentAt && (this.role !== "client" || this.awaited.length > 0);
  }

  /** A server that has sent something since our last write has read that. */
  get mayHaveUnreadOutput(): boolean {
    return !this.isFinished && this.connection.receivedAt < (this.sentAt ?? 0);
  }

  confirm(): void {
    this.confirmed = { sentAt: this.sentAt, isFinished: this.isFinished };
  }

  /** Records a command, and returns its bytes for `write`. */
  prepare(command: Command): Bytes {
    this.observer?.sendsCommand?.(this, command);
    const bytes = encodeCommand(command);
    const typed = this.role === "master" ? undefined : command;
    this.transcript.record(this.name, "sent", bytes.length, () => formatCommand(command), typed);
    this.lastCommand = command;
    if (this.role === "master") this.count(command, bytes.length);
    if (this.role === "client") this.awaited.push(command);
    if (/^p?sync$/i.test(command[0] ?? "")) this.skipsNewlines = true;
    return bytes;
  }

  prepareRaw(bytes: Bytes): Bytes {
    this.transcript.record(this.name, "sent", bytes.length, () => `raw ${formatBytes(bytes)}`);
    this.lastCommand = undefined;
    if (this.role === "master") this.stream.bytes += bytes.length;
    // Bytes can be a part of a command or several, so one reply is awaited until any has been read.
    if (this.role === "client" && this.awaited.length === 0) this.awaited.push(undefined);
    return bytes;
  }

  async write(bytes: Bytes, split: Split = []): Promise<void> {
    await this.connection.checkOutput?.(bytes);
    const cuts =
      split === "bytes"
        ? [...Array(bytes.length).keys()]
        : split.map((at) => (at < 0 ? bytes.length + at : at));
    const inner = [...new Set(cuts)].filter((at) => at > 0 && at < bytes.length).sort((a, b) => a - b);
    if (inner.length > 0) this.transcript.note(this.name, `sent in ${inner.length + 1} pieces`);
    let from = 0;
    for (const to of inner) {
      this.connection.write(bytes.slice(from, to));
      from = to;
      // Without a gap the server would read the pieces as one.
      await (split === "bytes" ? this.clock.sleep(1) : this.clock.pause({ afterMs: 3 }));
    }
    this.sentAt = performance.now();
    this.connection.write(bytes.slice(from));
  }

  /** The next value that is not to be ignored, if a whole one has arrived. */
  poll(demand?: Demand): Frame | undefined {
    for (let arrived = this.decode(); arrived; arrived = this.decode()) {
      const { observer } = this;
      const frame = observer?.valueArrives ? observer.valueArrives(this, arrived, demand) : arrived;
      if (!frame) continue;
      const { reply, raw } = frame;
      const command = this.role === "client" && this.ignore.length === 0 ? undefined : asCommand(reply);
      if (command && this.role === "replica") this.count(command, raw.length);
      const isIgnored = command !== undefined && !demand?.isMet(reply) && this.ignores(command);
      const text = (): string => (command ? formatCommand(command) : formatReply(reply));
      this.transcript.record(
        this.name,
        "received",
        raw.length,
        () => `${text()}${isIgnored ? "  (ignored)" : ""}`,
      );
      if (!isIgnored) return frame;
    }
    return undefined;
  }

  /** Waits until `isDone`. Else it fails, with what it can say of the `thing` that did not come. */
  async waitFor(
    thing: string,
    limitMs: number,
    isDone: () => boolean,
    lacking?: () => string,
  ): Promise<void> {
    const { connection } = this;
    let done = false;
    await this.clock.allow(limitMs, async (ms) => {
      done = await connection.until(isDone, ms);
      return done || connection.ended !== undefined;
    });
    if (done) return;

    const part = connection.decoder.unread;
    if (part)
      this.transcript.record(this.name, "received", part.length, () => `${formatWire(part)}  (incomplete)`);
    const received = part
      ? { bytes: showAround(part, part.length).text, description: "incomplete" }
      : undefined;
    const missing = part && `Still missing: ${lacking?.() ?? connection.decoder.awaited}.`;
    const late = part ? `Only part of ${thing}` : `No ${thing.replace(/^(the|a) /, "")}`;
    const message = connection.ended
      ? `The connection was ${connection.ended} ${part ? "in the middle of" : "before"} ${thing}.`
      : `${late} came within ${duration(limitMs)}.`;
    throw new Fault({
      kind: connection.ended ? "closed" : "timeout",
      message: `${message} ${missing}`.trim(),
      received,
    });
  }

  async read(thing: string, limitMs: number, demand?: Demand): Promise<Frame> {
    let frame = undefined as Frame | undefined;
    await this.waitFor(thing, limitMs, () => {
      frame = this.poll(demand);
      return frame !== undefined;
    });
    return frame as Frame;
  }

  /** Fails if anything has arrived. `when` completes "Something came …". */
  requireSilence(when: string, hints: string[]): void {
    this.observer?.checksForStrayBytes?.(this);
    const { decoder } = this.connection;
    if (decoder.unreadLength === 0) return;
    const unread = decoder.unread;
    let frame: Frame | undefined;
    try {
      frame = this.poll();
      // The start of something to ignore may be all that has arrived.
      const mayBeIgnored = (this.ignore.length > 0 || this.heartbeat) && decoder.unread.startsWith("*");
      if (!frame && (decoder.unreadLength === 0 || mayBeIgnored)) return;
    } catch (error) {
      if (!(error instanceof Fault) || error.failure.kind === "stray-bytes") throw error;
    }
    const stray = frame?.raw ?? (decoder.unread || unread);
    throw new Fault({
      kind: "stray-bytes",
      message: `The server sent ${plural(stray.length, "byte")} that nobody asked for, ${when}.`,
      expected: { description: "nothing" },
      received: {
        bytes: showAround(stray, 0).text,
        description: frame ? "a whole extra value" : "stray bytes",
      },
      hints,
    });
  }

  /** Drops the newlines that may stand before a master's answer. */
  skipKeepAlives(): void {
    const { decoder } = this.connection;
    const length =
      this.skipsNewlines && decoder.unreadLength > 0 ? /^\n*/.exec(decoder.unread)?.[0].length : 0;
    if (!length) return;
    decoder.skip(length);
    this.keepAlives += length;
  }

  /** From here on, the offset of the replication stream is counted. */
  beginStream(role: "master" | "replica"): void {
    this.role = role;
    this.skipsNewlines = false;
    this.stream = { bytes: 0, offset: 0 };
    this.awaited.length = 0;
  }

  private decode(): Frame | undefined {
    const { decoder } = this.connection;
    this.skipKeepAlives();
    try {
      return decoder.next();
    } catch (error) {
      if (!(error instanceof MalformedReply)) throw error;
      const { unread } = decoder;
      if (this.role === "replica" && this.stream.bytes === 0 && unread.startsWith("\r\n"))
        throw strayAfterSnapshot();
      const { text, column } = showAround(unread, error.offset);
      this.transcript.record(this.name, "received", unread.length, () => formatWire(unread));
      throw new Fault({
        kind: error.exceedsLimit ? "limit" : "malformed",
        message: `The server's bytes are not valid RESP: ${error.message}.`,
        received: { bytes: text, description: "" },
        difference: { offset: error.offset, column },
      });
    }
  }

  private ignores(command: Command): boolean {
    if (this.ignore.some((prefix) => beginsWith(command, prefix))) return ++this.ignored <= ignoredLimit;
    if (!this.heartbeat || !beginsWith(command, this.heartbeat)) return false;
    return ++this.heartbeats <= (performance.now() - this.transcript.startedAt) / heartbeatMs;
  }

  private count(command: Command, size: number): void {
    if (beginsWith(command, ["REPLCONF", "GETACK"])) this.stream.offset = this.stream.bytes;
    this.stream.bytes += size;
  }
}
