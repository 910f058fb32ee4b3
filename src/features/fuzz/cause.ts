import { type Diagnosis, diagnose, type Symptom, titleOf } from "../../causes/diagnose.js";
import { takeEvidence } from "../../causes/take-evidence.js";
import type { Cause } from "../../results/evidence.js";
import type { FailureKind } from "../../results/results.js";
import type { Breakdown } from "./batch-client.js";
import type { Difference } from "./compare.js";
import type { Conversation } from "./conversation.js";

const kinds: Record<Breakdown, FailureKind> = {
  crashed: "crashed",
  dying: "crashed",
  timeout: "timeout",
  closed: "closed",
  malformed: "malformed",
  "stray-bytes": "stray-bytes",
};

export interface DiagnosedSymptom extends Diagnosis {
  symptom: Symptom;
}

/** Groups a difference as `run` groups a failed case. */
export function causeOf(
  { calls }: Conversation,
  difference: Difference,
  blamed = difference.call,
): DiagnosedSymptom {
  const { index, call, expected, received } = difference;
  const isReply = typeof received !== "string";
  const exchange = { command: call.command, expected, received: isReply ? received : undefined };
  const earlier = calls.slice(0, index).map(({ command }) => command);
  const symptom = {
    kind: isReply ? "mismatch" : kinds[received],
    evidence: takeEvidence(exchange, earlier),
    subject: blamed.name,
  };
  return { ...diagnose(symptom), symptom };
}

/** As a report or a baseline describes it. */
export const describeCause = ({ id, severity, symptom }: DiagnosedSymptom): Omit<Cause, "cases"> => ({
  id,
  severity,
  title: titleOf([symptom]),
});
