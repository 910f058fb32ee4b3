import { type Difference, isBreakdown } from "./compare.js";
import { type Conversation, call } from "./conversation.js";
import type { DifferentialRun, PlayOptions, PlayResult } from "./differential-run.js";
import { type Finding, findingOf } from "./finding.js";
import type { Freshness } from "./reset.js";
import { type ShrinkOptions, shrink, withoutTransactions } from "./shrink.js";
import { signatureOf } from "./signature.js";

/** A conversation and a difference that it shows. */
export interface FailingConversation {
  conversation: Conversation;
  difference: Difference;
}

const upTo = (conversation: Conversation, length: number): Conversation => ({
  ...conversation,
  calls: conversation.calls.slice(0, length),
});

/** Cuts the conversation after the difference. A pipeline that broke down stays whole: a later call may be the cause. */
export const failureOf = ({ conversation }: PlayResult, difference: Difference): FailingConversation => ({
  conversation:
    conversation.pipelined && isBreakdown(difference)
      ? conversation
      : upTo(conversation, difference.index + 1),
  difference,
});

const endsInTransaction = ({ calls }: Conversation): boolean =>
  calls.findLast(({ name }) => ["MULTI", "EXEC", "DISCARD"].includes(name))?.name === "MULTI";

/** Turns a difference in a long conversation into a short finding about its cause. */
export class Minimiser {
  /** Crashes and hangs that were met while shrinking something else. */
  readonly sideFailures: FailingConversation[] = [];
  private readonly trying: PlayOptions;

  /** Once `isOver`, shrinking stops where it is. Each trial begins from `start`. */
  constructor(
    private readonly differential: DifferentialRun,
    private readonly isOver: () => boolean,
    start: Freshness,
  ) {
    this.trying = { start, hasty: true };
  }

  /** The shortest conversation found that shows the failure's cause. */
  async narrow(start: FailingConversation, options: ShrinkOptions = {}): Promise<FailingConversation> {
    let failure = start;
    if (isBreakdown(failure.difference) && failure.conversation.pipelined) {
      // Only without a pipeline is it clear which call got no reply.
      failure =
        (await this.failureIn({ ...failure.conversation, pipelined: false }, false, isBreakdown)) ?? failure;
    }
    for (;;) {
      const shrunk = await this.shrink(failure, options);
      const deeper = await this.earlierCause(shrunk.conversation);
      if (!deeper) return shrunk;
      failure = deeper;
    }
  }

  /** The finding that a narrowed failure would become, after one play and without confirming it. */
  async preview({ conversation }: FailingConversation): Promise<Finding | undefined> {
    const round = await this.differential.play(conversation, this.trying);
    const [difference] = round?.differences ?? [];
    return round && difference && findingOf(round, difference);
  }

  /**
   * The difference must come on fresh state and twice more, and the reference must agree with itself each time.
   * One play has pauses, to rule out differences that need two calls in the same millisecond.
   */
  async confirm({ conversation }: FailingConversation): Promise<Finding | undefined> {
    const round = await this.differential.play(conversation, { start: "restarted" });
    const [difference] = round?.differences ?? [];
    if (!round || !difference) return undefined;
    // Replies that name keys can be compared only if the keys keep their names.
    const start = this.differential.renamesKeys ? "restarted" : "reconnected";
    for (const pauseMs of [0, 2]) {
      const again = await this.differential.play(conversation, {
        start,
        hasty: difference.received === "timeout" || difference.received === "dying",
        pauseMs,
      });
      const [repeated] = again?.differences ?? [];
      if (!again || !repeated || signatureOf(repeated) !== signatureOf(difference)) return undefined;
      if (!round.transcript.agreesWith(again.transcript)) return undefined;
    }
    return findingOf(round, difference);
  }

  private async shrink(failure: FailingConversation, options: ShrinkOptions): Promise<FailingConversation> {
    const signature = signatureOf(failure.difference);
    let { difference } = failure;
    const trial = async (variant: Conversation): Promise<number | undefined> => {
      const round = this.isOver() ? undefined : await this.differential.play(variant, this.trying);
      const found = round?.differences.find((other) => signatureOf(other) === signature);
      const breakdown = round?.differences.find(isBreakdown);
      if (round && breakdown && !isBreakdown(difference))
        this.sideFailures[0] ??= failureOf(round, breakdown);
      difference = found ?? difference;
      return found?.index;
    };
    if ((await trial(failure.conversation)) === undefined) return failure;
    return { conversation: await shrink(failure.conversation, trial, options), difference };
  }

  /**
   * Looks for a more basic cause of a wrong reply: an earlier call that answered wrongly or left wrong data,
   * or the same fault without RESP3, without a transaction, or in the lower case of any command.
   */
  private async earlierCause(conversation: Conversation): Promise<FailingConversation | undefined> {
    const { calls, protocol } = conversation;
    const count = calls.filter(({ probe }) => !probe).length;
    for (let length = 1; length < count; length++) {
      // In a pipeline the probes would stand in for the calls that were cut, and lead back to the same failure without end.
      const prefix = { ...upTo(conversation, length), pipelined: false };
      const failure = await this.failureIn(prefix, !endsInTransaction(prefix));
      if (failure) return failure;
    }
    const [name = ""] = calls.at(-1)?.command ?? [];
    if (name !== name.toUpperCase() && name !== "ping") {
      const ping = { ...call("PING"), command: ["ping"] };
      const failure = await this.failureIn({ ...conversation, calls: [ping] }, false);
      if (failure) return failure;
    }
    const bare = withoutTransactions(calls);
    const inResp2 =
      protocol === 3 ? await this.failureIn({ ...conversation, protocol: 2 }, false) : undefined;
    return (
      inResp2 ??
      (bare.length < calls.length ? this.failureIn({ ...conversation, calls: bare }, false) : undefined)
    );
  }

  private async failureIn(
    conversation: Conversation,
    probe: boolean,
    wanted = (_: Difference) => true,
  ): Promise<FailingConversation | undefined> {
    const round = this.isOver()
      ? undefined
      : await this.differential.play(conversation, { ...this.trying, probe });
    const difference = round?.differences.find(wanted);
    return round && difference && failureOf(round, difference);
  }
}
