import { takeEvidence } from "../causes/take-evidence.js";
import type { Judge } from "../language/matchers/matcher.js";
import type { Case } from "../language/model.js";
import type { Expectation } from "../language/values/shape.js";
import type { Reply } from "../protocol/resp/reply.js";
import type { Evidence } from "../results/evidence.js";
import { type FailedExchange, Fault } from "../results/fault.js";
import type { Failure } from "../results/results.js";
import { linesToPaste, type SentCommand } from "./reproduce.js";
import type { Session } from "./session.js";

/** By matcher, or by what `any` asks for. Others accept several types. */
const typeAskedBy: Record<string, Reply["type"]> = {
  error: "error",
  simple: "simple",
  bulk: "bulk",
  matches: "bulk",
  integer: "integer",
  between: "integer",
};

/** A reply that would have passed, or else what is known of its type. */
export function expectedReply(
  expectation: Expectation,
  judge: Judge,
  received?: Reply,
): FailedExchange["expected"] {
  const { matcher, argument } = expectation;
  const sample = judge.sample(expectation, received);
  if (sample) return sample;
  if (matcher === "oneOf" || matcher === "allOf") {
    // A part that is met would give the received reply back, and whether it is met may turn on the values.
    const unmet = (argument as Expectation[]).filter((part) => !received || judge.match(part, received));
    return unmet.map((part) => expectedReply(part, judge, received)).find(Boolean);
  }
  return matcher === "any" ? typeAskedBy[String(argument)] : typeAskedBy[matcher];
}

function loadedFrom({ nodes, files, testCase }: Session): Evidence["loadedFrom"] {
  if (!files.hasWrittenAny && nodes.starts <= Math.max(1, testCase.places.length)) return undefined;
  const args = nodes.candidateArguments();
  return args.some((arg, at) => arg === "--appendonly" && args[at + 1] === "yes") ? "log" : "snapshot";
}

/** Adds what is needed to repeat a failure by hand, and to tell its cause. */
export function addEvidence(failure: Failure, error: unknown, { inCourse }: Case, session: Session): void {
  const { transcript, nodes } = session;
  const sent = transcript.commands();
  if (transcript.hasOnlyCommands && nodes.starts <= 1) failure.reproduce = linesToPaste(sent, !inCourse);

  const exchange = (error instanceof Fault && error.exchange) || {};
  if (exchange.rivals) failure.reproduce = undefined;
  const command = exchange.command ?? (transcript.endsInBytes ? undefined : sent.at(-1)?.command);
  const failing = sent.findLast((each) => each.command === command);
  // Its own connection's commands come last, so that a transaction stands in one piece.
  const isOwn = ({ source }: SentCommand): number => Number(source === failing?.source);
  const earlier = sent
    .filter((each) => each !== failing)
    .sort((a, b) => isOwn(a) - isOwn(b))
    .map((each) => each.command);
  failure.evidence = { ...takeEvidence({ ...exchange, command }, earlier), loadedFrom: loadedFrom(session) };
  // A learner is writing the option that is missing, and is better served by the mismatch and its hints.
  if (failure.evidence.lacks && failure.kind === "mismatch" && !inCourse) failure.kind = "unsupported";
}
