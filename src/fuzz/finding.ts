import { createHash } from "node:crypto";
import type { Protocol, Reply } from "../resp/reply.js";
import { type Difference, isQueued } from "./compare.js";
import type { Call } from "./conversation.js";
import type { Round } from "./duel.js";
import type { Expectation } from "./expectation.js";
import type { Breakdown } from "./link.js";
import { requirement } from "./symptom.js";

/** A short conversation on which the candidate differs from the reference. */
export interface Finding {
  /** What the candidate gets wrong, as a requirement. It holds no values, so one cause has one name in every run. */
  name: string;
  /** Follows from the name. */
  slug: string;
  /** The command to blame. */
  command: string;
  protocol: Protocol;
  pipelined: boolean;
  steps: { call: Call; expectation: Expectation }[];
  /** The step that fails, with the reference's reply and the candidate's. */
  failing: { call: Call; expected: Reply; received: Reply | Breakdown };
}

function blame(
  { conversation, transcript }: Round,
  difference: Difference,
): { command: string; name: string } {
  const { call, index, expected, received } = difference;
  const wanted = requirement(difference);
  if (conversation.pipelined) return { command: call.name, name: `a pipelined command ${wanted}` };
  if (isQueued(expected) || (typeof received !== "string" && isQueued(received))) {
    return { command: "MULTI", name: `a command in a transaction ${wanted}` };
  }
  // A probe that differs only in RESP3 reads the right data in the wrong form.
  if (call.probe && conversation.protocol === 2) {
    const last = conversation.calls.findLastIndex(({ probe }) => !probe);
    const writer = last < 0 ? undefined : (transcript.queuedFor(last).at(-1) ?? conversation.calls[last]);
    if (writer) return { command: writer.name, name: `after ${writer.name}, ${call.name} ${wanted}` };
  }
  const queued = transcript.queuedFor(index);
  const { name } = typeof received === "string" ? (queued.at(-1) ?? call) : call;
  return {
    command: name,
    name: `${name}${queued.length > 0 && name !== "EXEC" ? " in a transaction" : ""} ${wanted}`,
  };
}

export function findingOf(round: Round, difference: Difference): Finding {
  const { protocol, pipelined, calls } = round.conversation;
  const blamed = blame(round, difference);
  const name = protocol === 3 ? `in RESP3, ${blamed.name}` : blamed.name;
  const subject = pipelined ? "pipeline" : blamed.command.toLowerCase().replace(/[^a-z0-9]+/g, "-");
  const shown = pipelined ? calls : calls.slice(0, difference.index + 1);
  return {
    name,
    slug: `${subject}-${createHash("sha256").update(name).digest("hex").slice(0, 6)}`,
    command: blamed.command,
    protocol,
    pipelined,
    steps: shown.map((call, index) => ({ call, expectation: round.transcript.expectationAt(index) })),
    failing: difference,
  };
}
