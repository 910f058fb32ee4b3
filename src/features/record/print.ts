import { fits, inAnyOrder, type Reading, same, sameShape } from "../../language/print/expectation.js";
import { expectationText } from "../../language/print/notation.js";
import { Decoder } from "../../protocol/resp/decoder.js";
import type { Reply } from "../../protocol/resp/reply.js";
import type { CapturedReply } from "../../results/results.js";
import { ruleFor } from "../fuzz/rules.js";

function replyOf({ raw }: CapturedReply): Reply {
  const decoder = new Decoder();
  decoder.push(raw);
  return decoder.next()?.reply ?? { type: "null" };
}

function readingFor({ command = [] }: CapturedReply): Reading {
  const [name = "", subcommand = ""] = command.map((word) => word.toUpperCase());
  return (ruleFor(`${name} ${subcommand}`).reading ?? ruleFor(name).reading)?.(command, []) ?? same;
}

/** Writes each value that a variable held as that variable, so that the reply holds for any seed. */
function withVariables(heard: CapturedReply): string {
  let text = expectationText(readingFor(heard)(replyOf(heard)));
  for (const [name, value] of Object.entries(heard.variables)) {
    const spelt = expectationText({ matcher: "bulk", argument: value });
    text = text.replace(/"(?:[^"\\]|\\.)*"|[^\s,[\]{}]+/g, (word) => (word === spelt ? `$${name}` : word));
  }
  return text;
}

export interface Spelling {
  text: string;
  /** Whether the replies differed, so that it says less than any of them. */
  isLoose: boolean;
}

/** One expectation that all these replies to one step meet. Nothing if they have too little in common. */
export function spell(replies: CapturedReply[]): Spelling | undefined {
  const [first] = replies;
  if (!first) return undefined;
  const holds = (reading: Reading): boolean =>
    replies.every((heard) => fits(reading(replyOf(first)), replyOf(heard), heard.protocol));
  const text = (reading: Reading): string => expectationText(reading(replyOf(first)));
  if (holds(readingFor(first))) return { text: text(readingFor(first)), isLoose: false };
  if (new Set(replies.map(withVariables)).size === 1) return { text: withVariables(first), isLoose: false };
  const loose = [inAnyOrder, sameShape].find(holds);
  return loose && { text: text(loose), isLoose: true };
}
