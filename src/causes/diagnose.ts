import { createHash } from "node:crypto";
import type { Evidence, Severity } from "../results/evidence.js";
import type { FailureKind } from "../results/results.js";
import { familyOf } from "./commands.js";

/** A failure, as far as its cause goes. */
export interface Symptom {
  kind: FailureKind;
  evidence?: Evidence;
  /** The command under test, such as `CLIENT LIST`. Commands before it are set-up, and those after it checks. */
  subject?: string;
}

export interface Diagnosis {
  /** Failures with the same id have the same cause. */
  id: string;
  severity: Severity;
  /** The command that is to blame. */
  command?: string;
  /** What it does wrong. With the command before it, this is a sentence. */
  predicate: string;
}

export function diagnose({ kind, evidence }: Symptom): Diagnosis {
  const command = evidence?.command?.name;
  const severity =
    kind === "crashed"
      ? "crash"
      : kind === "timeout"
        ? "hang"
        : evidence?.lacks
          ? "unsupported"
          : "wrong-reply";
  const predicate = `${kind} ${evidence?.expected?.type} ${evidence?.received?.type}`;
  const id = createHash("sha256")
    .update(`${familyOf(command ?? "")} ${predicate}`)
    .digest("hex")
    .slice(0, 6);
  return { id, severity, command, predicate };
}
