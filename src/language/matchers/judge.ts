import { describeReply } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import type { Expectation } from "../values/shape.js";
import type { Judge, Matcher, Mismatch, Rules } from "./matcher.js";
import { matchers } from "./table.js";

function matcherOf({ matcher }: Expectation): Matcher {
  const found = matchers[matcher];
  if (!found) throw new Error(`There is no matcher ${matcher}.`);
  return found;
}

/** Put in words only when asked, since unordered matching meets many mismatches that nobody reads. */
class WholeMismatch implements Mismatch {
  readonly path = [];

  constructor(
    private readonly expectation: Expectation,
    private readonly reply: Reply,
    private readonly judge: Judge,
  ) {}

  get received(): string {
    return describeReply(this.reply);
  }

  get expected(): string {
    return this.judge.describe(this.expectation);
  }
}

export function createJudge(rules: Rules): Judge {
  const judge: Judge = {
    ...rules,

    match(expectation: Expectation, reply: Reply) {
      const verdict = matcherOf(expectation).match(expectation.argument, reply, judge);
      if (verdict === true) return undefined;
      return verdict || new WholeMismatch(expectation, reply, judge);
    },

    describe(expectation: Expectation) {
      const words = matcherOf(expectation).expected?.(expectation.argument, judge);
      if (words) return words;
      const sample = judge.sample(expectation);
      return sample ? describeReply(sample) : "another reply";
    },

    sample(expectation: Expectation, received?: Reply) {
      if (received && !judge.match(expectation, received)) return received;
      return matcherOf(expectation).sample?.(expectation.argument, judge, received);
    },
  };
  return judge;
}
