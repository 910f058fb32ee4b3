import type { ObserverKind } from "../../runner/observer.js";
import { stepKinds } from "../../runner/steps/table.js";

/** A reply that a step read while its case was being recorded. */
export interface CapturedReply {
  file: string;
  line: number;
  column: number;
  command?: readonly string[];
  raw: string;
  protocol: 2 | 3;
  matches: boolean;
  variables: Record<string, string>;
}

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
