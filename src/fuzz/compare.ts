import type { Frame } from "../resp/decoder.js";
import type { Reply } from "../resp/reply.js";
import type { Call } from "./conversation.js";
import { type Expectation, items, type Reading, same } from "./expectation.js";
import { fits } from "./fits.js";
import type { Answers, Breakdown } from "./link.js";
import { ruleFor } from "./rules.js";

export interface Difference {
  /** The place in the conversation. */
  index: number;
  /** The call at that place or, inside the reply to EXEC, the one that was queued. */
  call: Call;
  expected: Reply;
  received: Reply | Breakdown;
}

export const isQueued = (reply: Reply | undefined): boolean =>
  reply?.type === "simple" && reply.value === "QUEUED";

/** The calls that were made, and what the reference said to them. */
export class Transcript {
  constructor(
    readonly calls: readonly Call[],
    readonly frames: readonly Frame[],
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
    const reply = this.replyAt(index);
    if (isQueued(reply)) return same(reply);
    const queued = this.queuedFor(index);
    const readingOf = (call: Call | undefined): Reading =>
      (call && ruleFor(call.name).reading?.(call.command, this.calls.slice(0, index))) ?? same;
    return (queued.length > 0 ? items((place) => readingOf(queued[place])) : readingOf(this.calls[index]))(
      reply,
    );
  }

  /** Where the candidate's answers are not what the reference's allow, in order. */
  differencesFrom({ frames, breakdown }: Answers): Difference[] {
    const differences: Difference[] = [];
    for (const [index, { raw, reply }] of frames.entries()) {
      if (raw === this.frames[index]?.raw) continue;
      const expectation = this.expectationAt(index);
      if (!fits(expectation, reply)) differences.push(this.locate(index, expectation, reply));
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
  agreesWith({ frames }: Transcript): boolean {
    return this.differencesFrom({ frames: [...frames] }).length === 0;
  }

  private locate(index: number, expectation: Expectation, received: Reply): Difference {
    const expected = this.replyAt(index);
    const whole = { index, call: this.calls[index] as Call, expected, received };
    if (expectation.kind !== "ordered" || expected.type !== "array" || received.type !== "array")
      return whole;
    if (expected.items.length !== received.items.length) return whole;
    const place = expectation.items.findIndex((item, at) => !fits(item, received.items[at] as Reply));
    const call = this.queuedFor(index)[place];
    if (!call) return whole;
    return {
      index,
      call,
      expected: expected.items[place] as Reply,
      received: received.items[place] as Reply,
    };
  }
}
