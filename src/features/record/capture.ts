import type { CapturedReply } from "../../results/results.js";
import type { ObserverKind } from "../../runner/observer.js";
import { stepKinds } from "../../runner/steps/table.js";

/** Collects the replies that `record` can write an expectation for, in place of judging them. */
export const replyCapture: ObserverKind<void, CapturedReply[]> = {
  name: "capture",
  create() {
    const captured: CapturedReply[] = [];
    return {
      acceptsReply({ command, frame, protocol, isMet }, { keyword, file, line, column }, variables) {
        const reads = stepKinds[keyword]?.reads;
        if (reads !== "reply" && reads !== "next-value") return false;
        const reply = { command, raw: frame.raw, protocol, matches: isMet(frame.reply) };
        captured.push({ file, line, column, ...reply, variables: variables.texts() });
        return true;
      },
      finish: () => captured,
    };
  },
};
