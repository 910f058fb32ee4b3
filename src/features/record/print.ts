import { expect, fits, inAnyOrder, type Reading, same, sameShape } from "../../language/print/expectation.js";
import { expectationText } from "../../language/print/notation.js";
import { readingFor } from "../../language/print/readings.js";
import { Decoder } from "../../protocol/resp/decoder.js";
import type { Reply } from "../../protocol/resp/reply.js";
import type { CapturedReply } from "./capture.js";

export interface Printed {
  text: string;
  /** Whether the replies differed, so that it says less than any one of them. */
  isLoose: boolean;
}

function replyOf({ raw }: CapturedReply): Reply {
  const decoder = new Decoder();
  decoder.push(raw);
  return decoder.next()?.reply ?? { type: "null" };
}

/** Allows only what Redis leaves open for the command. Pushes and verbatim strings get matchers that RESP2 meets too. */
const strictReading =
  ({ command = [] }: CapturedReply): Reading =>
  (reply) => {
    if (reply.type === "push") return expect("push", same({ type: "array", items: reply.items }));
    if (reply.type === "verbatim") return expect("verbatim", expect("bulk", reply.value));
    return readingFor(command)(reply);
  };

/** Writes each value that a variable held as that variable, so that the reply holds for any seed. */
function withVariables(captured: CapturedReply): string {
  let text = expectationText(strictReading(captured)(replyOf(captured)));
  for (const [name, value] of Object.entries(captured.variables)) {
    const literal = expectationText(expect("bulk", value));
    text = text.replace(/"(?:[^"\\]|\\.)*"|[^\s,[\]{}]+/g, (word) => (word === literal ? `$${name}` : word));
  }
  return text;
}

/** The text of what the reading makes of one reply, if all the replies meet that. */
function textIfAllFit(reading: Reading, model: CapturedReply, replies: CapturedReply[]): string | undefined {
  const expectation = reading(replyOf(model));
  const allFit = replies.every((each) => fits(expectation, replyOf(each), each.protocol));
  return allFit ? expectationText(expectation) : undefined;
}

/** One expectation for all the replies, made from one of the `models`. */
function printFrom(models: CapturedReply[], replies: CapturedReply[], isLoose: boolean): Printed | undefined {
  const texts = isLoose
    ? [inAnyOrder, sameShape].flatMap((reading) =>
        models.map((model) => textIfAllFit(reading, model, replies)),
      )
    : models.map((model) => textIfAllFit(strictReading(model), model, replies));
  const text = texts.find(Boolean);
  return text ? { text, isLoose } : undefined;
}

function printForOneProtocol(replies: CapturedReply[]): Printed | undefined {
  const models = replies.slice(0, 1);
  const exact = printFrom(models, replies, false);
  if (exact) return exact;
  const [text, another] = new Set(replies.map(withVariables));
  return text && !another ? { text, isLoose: false } : printFrom(models, replies, true);
}

/** One expectation that all these replies to one step meet. Nothing if they have too little in common. */
export function spell(replies: CapturedReply[]): Printed | undefined {
  const inResp2 = replies.filter(({ protocol }) => protocol === 2);
  const inResp3 = replies.filter(({ protocol }) => protocol === 3);
  if (inResp2.length === 0 || inResp3.length === 0) return printForOneProtocol(replies);

  // The matchers of RESP3's types hold in RESP2 too. But only RESP2 tells its two nulls apart.
  const models = [...inResp3.slice(0, 1), ...inResp2.slice(0, 1)];
  const exact = printFrom(models, replies, false);
  if (exact) return exact;
  const resp2 = printForOneProtocol(inResp2);
  const resp3 = printForOneProtocol(inResp3);
  if (!resp2 || !resp3) return undefined;
  if (resp2.text === resp3.text) return resp2;
  const isLoose = resp2.isLoose || resp3.isLoose;
  const common = isLoose ? printFrom(models, replies, true) : undefined;
  return common ?? { text: `{ byProtocol: [${resp2.text}, ${resp3.text}] }`, isLoose };
}
