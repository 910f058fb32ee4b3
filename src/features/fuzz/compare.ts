import { fits, items, type Reading, same } from "../../language/print/expectation.js";
import { readingFor } from "../../language/print/readings.js";
import type { Expectation } from "../../language/values/shape.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import type { Protocol, Reply } from "../../protocol/resp/reply.js";
import type { Answers, Breakdown } from "./batch-client.js";
import type { Call } from "./conversation.js";

export interface Difference {
  /** The place in the conversation. */
  index: number;
  /** The call at that place or, inside the reply to EXEC, the one that was queued. */
  call: Call;
  expected: Reply;
  received: Reply | Breakdown;
  /** Inside the reply to EXEC: the difference of the whole reply. */
  whole?: Difference;
}

export const isBreakdown = ({ received }: Difference): boolean => typeof received === "string";

export const isQueued = (reply: Reply | undefined): boolean =>
  reply?.type === "simple" && reply.value === "QUEUED";

/** The calls that were made, and what the reference said to them. */
export class ReferenceReplies {
  constructor(
    readonly calls: readonly Call[],
    readonly frames: readonly Frame[],
    private readonly protocol: Protocol,
  ) {}

  replyAt(index: number): Reply {
    return (this.frames[index] as Frame).reply;
  }

  /** The calls that the EXEC at `index` runs. */
  queuedFor(index: number): Call[] {
    const queued: Call[] = [];
    const { name, second = false } = this.calls[index] as Call;
    for (let earlier = index - 1; name === "EXEC" && earlier >= 0; earlier--) {
      const call = this.calls[earlier] as Call;
      if ((call.second ?? false) !== second) continue;
      const reply = this.replyAt(earlier);
      if (isQueued(reply)) queued.unshift(call);
      else if (reply.type !== "error") break;
    }
    return queued;
  }

  expectationAt(index: number): Expectation {
    const queued = this.queuedFor(index);
    const reading =
      queued.length > 0
        ? items((place) => this.readingOf(queued[place], index))
        : this.readingOf(this.calls[index], index);
    return reading(this.replyAt(index));
  }

  /** The places where the candidate's replies differ from the reference's, in order. */
  differencesFrom({ frames, breakdown }: Answers): Difference[] {
    const differences: Difference[] = [];
    for (const [index, { raw, reply }] of frames.entries()) {
      if (raw === this.frames[index]?.raw) continue;
      if (!fits(this.expectationAt(index), reply, this.protocol)) differences.push(this.locate(index, reply));
    }
    const call = this.calls[frames.length];
    if (breakdown && call) {
      differences.push({
        index: frames.length,
        call,
        expected: this.replyAt(frames.length),
        received: breakdown,
      });
    }
    return differences;
  }

  /** Whether another play on the reference went the same way. */
  agreesWith({ frames }: ReferenceReplies): boolean {
    return this.differencesFrom({ frames: [...frames] }).length === 0;
  }

  private readingOf(call: Call | undefined, index: number): Reading {
    const earlier = this.calls.slice(0, index).map(({ command }) => command);
    return call ? readingFor(call.command, earlier) : same;
  }

  private locate(index: number, received: Reply): Difference {
    const expected = this.replyAt(index);
    const whole = { index, call: this.calls[index] as Call, expected, received };
    if (
      expected.type === "array" &&
      received.type === "array" &&
      expected.items.length === received.items.length
    ) {
      for (const [place, call] of this.queuedFor(index).entries()) {
        const wanted = expected.items[place];
        const given = received.items[place];
        if (!wanted || !given || fits(this.readingOf(call, index)(wanted), given, this.protocol)) continue;
        return { index, call, expected: wanted, received: given, whole };
      }
    }
    return whole;
  }
}
