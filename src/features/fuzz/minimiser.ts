import type { Difference } from "./compare.js";
import type { Conversation } from "./conversation.js";
import type { DifferentialRun, PlayOptions, Round } from "./differential-run.js";
import { type Finding, findingOf } from "./finding.js";
import type { Start } from "./reset.js";
import { shrink, withoutTransactions } from "./shrink.js";
import { signatureOf } from "./signature.js";

/** A conversation and a difference that it shows. */
export interface Lead {
  conversation: Conversation;
  difference: Difference;
}

const isBreakdown = ({ received }: Difference): boolean => typeof received === "string";

const upTo = (conversation: Conversation, length: number): Conversation => ({
  ...conversation,
  calls: conversation.calls.slice(0, length),
});

/** A breakdown in a pipeline takes earlier replies with it, so its cause may stand later. */
export const mismatchOf = ({ conversation }: Round, difference: Difference): Lead => ({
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
  readonly sideLeads: Lead[] = [];
  private readonly trying: PlayOptions;

  /** Once `isOver`, shrinking stops where it is. Each trial begins from `start`. */
  constructor(
    private readonly differential: DifferentialRun,
    private readonly isOver: () => boolean,
    start: Start,
  ) {
    this.trying = { start, hasty: true };
  }

  /** The shortest conversation found that shows the lead's cause. */
  async narrow(start: Lead): Promise<Lead> {
    let lead = start;
    if (isBreakdown(lead.difference)) {
      // Only without a pipeline is it clear which call got no reply.
      lead = (await this.leadIn({ ...lead.conversation, pipelined: false }, false, isBreakdown)) ?? lead;
    }
    for (;;) {
      const shrunk = await this.shrink(lead);
      const deeper = await this.deeperLead(shrunk.conversation);
      if (!deeper) return shrunk;
      lead = deeper;
    }
  }

  /** What a narrowed lead would be called, at the cost of one play. */
  async preview({ conversation }: Lead): Promise<Finding | undefined> {
    const round = await this.differential.play(conversation, this.trying);
    const [difference] = round?.differences ?? [];
    return round && difference && findingOf(round, difference);
  }

  /**
   * The difference must come on fresh state and twice more, and the reference must agree with itself each time.
   * One play has pauses, which show up what depends on two calls falling in the same millisecond.
   */
  async confirm({ conversation }: Lead): Promise<Finding | undefined> {
    const round = await this.differential.play(conversation, { start: "restarted" });
    const [difference] = round?.differences ?? [];
    if (!round || !difference) return undefined;
    // Replies that name keys can be compared only if the keys keep their names.
    const start = this.differential.renamesKeys ? "restarted" : "reconnected";
    for (const pauseMs of [0, 2]) {
      const again = await this.differential.play(conversation, {
        start,
        hasty: difference.received === "timeout",
        pauseMs,
      });
      const [repeated] = again?.differences ?? [];
      if (!again || !repeated || signatureOf(repeated) !== signatureOf(difference)) return undefined;
      if (!round.transcript.agreesWith(again.transcript)) return undefined;
    }
    return findingOf(round, difference);
  }

  private async shrink(lead: Lead): Promise<Lead> {
    const symptom = signatureOf(lead.difference);
    let { difference } = lead;
    const trial = async (variant: Conversation): Promise<number | undefined> => {
      const round = this.isOver() ? undefined : await this.differential.play(variant, this.trying);
      const found = round?.differences.find((other) => signatureOf(other) === symptom);
      const breakdown = round?.differences.find(isBreakdown);
      if (round && breakdown && !isBreakdown(difference)) this.sideLeads[0] ??= mismatchOf(round, breakdown);
      difference = found ?? difference;
      return found?.index;
    };
    if ((await trial(lead.conversation)) === undefined) return lead;
    return { conversation: await shrink(lead.conversation, trial), difference };
  }

  /**
   * A wrong reply is often an echo: of an earlier call that answered wrongly or left the wrong data,
   * or of a fault that shows in other words without RESP3 or a transaction.
   */
  private async deeperLead(conversation: Conversation): Promise<Lead | undefined> {
    const { calls, protocol } = conversation;
    const count = calls.filter(({ probe }) => !probe).length;
    for (let length = 1; length < count; length++) {
      const prefix = upTo(conversation, length);
      const lead = await this.leadIn(prefix, !endsInTransaction(prefix));
      if (lead) return lead;
    }
    const bare = withoutTransactions(calls);
    const inResp2 = protocol === 3 ? await this.leadIn({ ...conversation, protocol: 2 }, false) : undefined;
    return (
      inResp2 ??
      (bare.length < calls.length ? this.leadIn({ ...conversation, calls: bare }, false) : undefined)
    );
  }

  private async leadIn(
    conversation: Conversation,
    probe: boolean,
    wanted = (_: Difference) => true,
  ): Promise<Lead | undefined> {
    const round = this.isOver()
      ? undefined
      : await this.differential.play(conversation, { ...this.trying, probe });
    const difference = round?.differences.find(wanted);
    return round && difference && mismatchOf(round, difference);
  }
}
