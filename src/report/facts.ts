import type { Failure, FailureKind } from "../results/results.js";
import type { Detail } from "./detail.js";
import { oneLine } from "./limits.js";
import { isLog, type TimeLineEntry } from "./time-line.js";

/** A labelled part of a failure. Its lines are safe to print. */
export interface Fact {
  kind: "error" | "output" | "step" | "hint" | "reproduce" | "repeat";
  label: string;
  lines: string[];
}

/** For these the output is the explanation, so its lines are not shortened as logs are. */
const explainedByOutput: FailureKind[] = ["build-failed", "exited-early", "crashed", "closed"];

/** What is known about a failure beyond its message. */
export function factsOf(failure: Failure, transcript: readonly TimeLineEntry[], detail: Detail): Fact[] {
  const { kind, file, line, step, repeat, hints = [], output = [], reproduce = [] } = failure;
  const fact = (
    kind: Fact["kind"],
    label: string,
    texts: (string | undefined)[],
    length = detail.lineLength,
  ): Fact => ({
    kind,
    label,
    lines: texts.flatMap((text) => (text === undefined ? [] : oneLine(text, length))),
  });
  const isInTranscript = transcript.some((entry) => isLog(entry) && entry.text === output.at(-1));
  const outputLength = explainedByOutput.includes(kind) ? detail.lineLength : detail.logLength;
  const place = file && [file, line].filter(Boolean).join(":");
  const commands =
    reproduce.length > detail.commands
      ? [`${reproduce.length} lines, which ${detail.rest} shows`]
      : reproduce;
  return [
    fact("error", "error", [failure.errorLine]),
    fact("output", kind === "build-failed" ? "build" : "server", isInTranscript ? [] : output, outputLength),
    fact("step", step ? "step" : "case", [place, step].filter(Boolean)),
    ...hints.map((hint) => fact("hint", "hint", [hint.replace(/\s+/g, " ")])),
    fact("hint", "pointer", [failure.pointer?.replace(/\s+/g, " ")]),
    fact("step", "docs", [failure.documentation]),
    fact("reproduce", "redis-cli", commands, Infinity),
    fact("repeat", "repeat", [repeat]),
  ].filter(({ lines }) => lines.length > 0);
}
