import type { Difference } from "./compare.js";
import type { Conversation } from "./conversation.js";
import type { Duel, Round } from "./duel.js";
import { type Finding, findingOf } from "./finding.js";
import { shrink } from "./shrink.js";
import { symptomOf } from "./symptom.js";

/** A conversation and a difference that it shows. */
interface Lead {
  conversation: Conversation;
  difference: Difference;
}

const isBreakdown = ({ received }: Difference): boolean => typeof received === "string";

const upTo = (conversation: Conversation, length: number): Conversation => ({
  ...conversation,
  calls: conversation.calls.slice(0, length),
});

const leadOf = ({ conversation }: Round, difference: Difference): Lead => ({
  conversation:
    conversation.pipelined && isBreakdown(difference)
      ? conversation
      : upTo(conversation, difference.index + 1),
  difference,
});

/** Turns a difference in a long conversation into a short, confirmed finding about its cause. */
export class Investigator {
  /** Once `isOver`, shrinking stops where it is. */
  constructor(
    private readonly duel: Duel,
    private readonly isOver: () => boolean,
  ) {}

  /** Gives nothing if the difference does not come again on fresh state. */
  async investigate(round: Round, difference: Difference): Promise<Finding | undefined> {
    let lead: Lead | undefined = leadOf(round, difference);
    if (isBreakdown(difference)) lead = (await this.oneByOne(round.conversation)) ?? lead;
    for (;;) {
      const conversation = await this.shrink(lead);
      const earlier = await this.earlierLead(conversation);
      if (!earlier) return this.confirm(conversation);
      lead = earlier;
    }
  }

  /** Only without a pipeline is it clear which call got no reply. */
  private async oneByOne(conversation: Conversation): Promise<Lead | undefined> {
    const round = await this.duel.play({ ...conversation, pipelined: false }, { hasty: true });
    const difference = round?.differences.find(isBreakdown);
    return round && difference && leadOf(round, difference);
  }

  private async shrink({ conversation, difference }: Lead): Promise<Conversation> {
    const symptom = symptomOf(difference);
    const trial = async (variant: Conversation): Promise<number | undefined> => {
      if (this.isOver()) return undefined;
      const round = await this.duel.play(variant, { hasty: true });
      return round?.differences.find((other) => symptomOf(other) === symptom)?.index;
    };
    return (await trial(conversation)) === undefined ? conversation : shrink(conversation, trial);
  }

  /** A wrong reply is often the echo of an earlier call, which answered wrongly or left the wrong data. */
  private async earlierLead(conversation: Conversation): Promise<Lead | undefined> {
    const count = conversation.calls.filter(({ probe }) => !probe).length;
    for (let length = 1; length < count && !this.isOver(); length++) {
      const prefix = upTo(conversation, length);
      const isInTransaction =
        prefix.calls.findLast(({ name }) => /^(MULTI|EXEC|DISCARD)$/.test(name))?.name === "MULTI";
      const round = await this.duel.play(prefix, { probe: !isInTransaction, hasty: true });
      const [first] = round?.differences ?? [];
      if (round && first) return leadOf(round, first);
    }
    return undefined;
  }

  /**
   * The difference must come three times, and the reference must agree with itself each time.
   * One play has pauses, which show up what depends on two calls falling in the same millisecond.
   */
  private async confirm(conversation: Conversation): Promise<Finding | undefined> {
    const round = await this.duel.play(conversation, { fresh: true });
    const [difference] = round?.differences ?? [];
    if (!round || !difference) return undefined;
    for (const pauseMs of [0, 2]) {
      const again = await this.duel.play(conversation, {
        fresh: true,
        hasty: difference.received === "timeout",
        pauseMs,
      });
      const [repeated] = again?.differences ?? [];
      if (!again || !repeated || symptomOf(repeated) !== symptomOf(difference)) return undefined;
      if (round.transcript.differencesFrom({ frames: [...again.transcript.frames] }).length > 0)
        return undefined;
    }
    return findingOf(round, difference);
  }
}
