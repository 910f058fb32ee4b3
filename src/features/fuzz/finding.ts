import { createHash } from "node:crypto";
import type { Expectation } from "../../language/values/shape.js";
import type { Protocol } from "../../protocol/resp/reply.js";
import { causeOf, type DiagnosedSymptom } from "./cause.js";
import type { Difference } from "./compare.js";
import type { Call } from "./conversation.js";
import type { PlayResult } from "./differential-run.js";
import { requirement, sharedCause } from "./signature.js";

/** A short conversation on which the candidate differs from itself: in a race, or in a copy of its data. */
export interface SelfFinding extends Pick<Finding, "name" | "slug" | "cause" | "command"> {
  /** The commands, as the terminal shows them. */
  sent: string[];
  /** What went wrong, as in a failure. */
  message: string;
  /** The stage's settings, in YAML. */
  settings?: string;
  /** The lines of YAML of each step. */
  stepLines: string[][];
}

export type AnyFinding = Finding | SelfFinding;

/** A short conversation on which the candidate differs from the reference. */
export interface Finding {
  /** What the candidate gets wrong, as a requirement. It holds no values, so one cause has one name in every run. */
  name: string;
  /** Follows from the name and the protocol. */
  slug: string;
  /** As `run` would give it for this finding's stage. A run has one finding for each. */
  cause: DiagnosedSymptom;
  /** The command to blame. */
  command: string;
  protocol: Protocol;
  pipelined: boolean;
  steps: { call: Call; expectation: Expectation }[];
  /** The step that fails, with the reference's reply and the candidate's. */
  failing: Difference;
}

/** The call to blame for a difference. A probe only reads data, so the last call before it is blamed. */
function culprit(
  { conversation: { calls, protocol, pipelined }, transcript }: PlayResult,
  { call, index, received }: Difference,
): Call {
  // If only a pipeline leaves a call without its reply, the call before it is the likelier cause.
  if (pipelined && received === "timeout") return calls[index - 1] ?? call;
  // A probe that differs only in RESP3 reads the right data in the wrong form.
  const isAftermath = call.probe && protocol === 2;
  if (!isAftermath && typeof received !== "string") return call;
  const place = isAftermath ? calls.findLastIndex(({ probe }) => !probe) : index;
  return place < 0 ? call : (transcript.queuedFor(place).at(-1) ?? (calls[place] as Call));
}

function describe(
  round: PlayResult,
  difference: Difference,
  { name }: Call,
): { topic: string; subject: string } {
  if (round.conversation.pipelined) return { topic: "pipeline", subject: "a pipelined command" };
  const { call, index } = difference;
  const topic = name.toLowerCase().replace(/[^a-z0-9]+/g, "-");
  if (call.probe && name !== call.name) return { topic, subject: `after ${name}, ${call.name}` };
  if (call.scene) return { topic, subject: `a waiting ${name}` };
  const isInside = name !== "EXEC" && round.transcript.queuedFor(index).length > 0;
  return sharedCause(difference) ?? { topic, subject: isInside ? `${name} in a transaction` : name };
}

/** The name of its case as `run` reports it. */
export const caseNameOf = (finding: AnyFinding): string =>
  isInResp3(finding) ? `${finding.name} (RESP3)` : finding.name;

export const isInResp3 = (finding: AnyFinding): boolean => "protocol" in finding && finding.protocol === 3;

/** A crash cannot be shrunk on a server that we cannot restart, so the finding is the whole conversation. */
export function fatalFinding(round: PlayResult): Finding {
  const finding = findingOf(round, round.differences.at(-1) as Difference);
  if (!finding.pipelined) return finding;
  return { ...finding, name: "the server stays up to the end of this conversation", slug: "crash" };
}

export function findingOf(round: PlayResult, difference: Difference): Finding {
  const { protocol, pipelined, calls } = round.conversation;
  const blamed = culprit(round, difference);
  const { topic, subject } = describe(round, difference, blamed);
  const name = `${subject} ${requirement(difference)}`;
  const shown = pipelined ? calls : calls.slice(0, difference.index + 1);
  return {
    name,
    slug: `${topic}-${createHash("sha256").update(`${name} ${protocol}`).digest("hex").slice(0, 6)}`,
    cause: causeOf(round.conversation, difference.whole ?? difference, blamed),
    command: blamed.name,
    protocol,
    pipelined,
    steps: shown.map((call, index) => ({ call, expectation: round.transcript.expectationAt(index) })),
    failing: difference,
  };
}
