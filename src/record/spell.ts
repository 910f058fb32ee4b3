import { fits, inAnyOrder, type Reading, same, sameShape } from "../fuzz/expectation.js";
import { expectationText } from "../fuzz/notation.js";
import { ruleFor } from "../fuzz/rules.js";
import { Decoder } from "../resp/decoder.js";
import type { Reply } from "../resp/reply.js";
import type { Heard } from "../results/results.js";

function replyOf({ raw }: Heard): Reply {
  const decoder = new Decoder();
  decoder.push(raw);
  return decoder.next()?.reply ?? { type: "null" };
}

function readingFor({ command = [] }: Heard): Reading {
  const [name = "", subcommand = ""] = command.map((word) => word.toUpperCase());
  return (ruleFor(`${name} ${subcommand}`).reading ?? ruleFor(name).reading)?.(command, []) ?? same;
}

/** Writes each value that a variable held as that variable, so that the reply holds for any seed. */
function withVariables(heard: Heard): string {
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
export function spell(replies: Heard[]): Spelling | undefined {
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
