import type { Socket } from "node:net";
import type { Bytes } from "../resp/bytes.js";
import { Decoder, type Frame, MalformedReply } from "../resp/decoder.js";

/** Why a reply did not come. */
export type Breakdown = "timeout" | "closed" | "crashed" | "malformed" | "stray-bytes";

export interface Answers {
  frames: Frame[];
  /** What became of the call after the last frame. */
  breakdown?: Breakdown;
}

/** A connection that sends a batch of commands and collects their replies. */
export class Link {
  private readonly decoder = new Decoder();
  private closed = false;
  private changed: (() => void) | undefined;

  constructor(private readonly socket: Socket) {
    socket.on("data", (chunk: Buffer) => {
      this.decoder.push(chunk.toString("latin1"));
      // What comes unasked waits for the next question, and must not pile up until then.
      if (this.changed) this.changed();
      else socket.pause();
    });
    socket.on("error", () => {});
    socket.on("close", () => {
      this.closed = true;
      this.changed?.();
    });
  }

  /** `patienceMs` is the longest wait for any one reply. */
  ask(bytes: Bytes, count: number, patienceMs: number): Promise<Answers> {
    const frames: Frame[] = [];
    return new Promise((resolve) => {
      // Bytes that arrived while we were busy get their turn before the verdict.
      const timer = setTimeout(() => {
        const seen = frames.length;
        setImmediate(() => frames.length === seen && this.changed === collect && finish("timeout"));
      }, patienceMs);
      const finish = (breakdown?: Breakdown): void => {
        clearTimeout(timer);
        this.changed = undefined;
        resolve(breakdown ? { frames, breakdown } : { frames });
      };
      const collect = (): void => {
        const before = frames.length;
        if (!this.decodeInto(frames, count)) finish("malformed");
        else if (frames.length === count)
          finish(this.decoder.unreadLength > 0 && frames.pop() ? "stray-bytes" : undefined);
        else if (this.closed) finish("closed");
        else if (frames.length > before) timer.refresh();
      };
      this.changed = collect;
      if (this.closed) collect();
      else this.socket.resume().write(bytes, "latin1");
    });
  }

  close(): void {
    this.socket.destroy();
  }

  private decodeInto(frames: Frame[], count: number): boolean {
    try {
      while (frames.length < count) {
        const frame = this.decoder.next();
        if (!frame) break;
        frames.push(frame);
      }
      return true;
    } catch (error) {
      if (error instanceof MalformedReply) return false;
      throw error;
    }
  }
}
