import type { Failure, FailureKind } from "../results/results.js";
import { plural } from "../util/format.js";
import type { Detail } from "./detail.js";
import { oneLine } from "./limits.js";
import { isLog, type TimeLineEntry } from "./time-line.js";

/** A labelled part of a failure. Its lines are safe to print. */
export interface Fact {
  kind: "output" | "step" | "hint" | "reproduce" | "pause" | "repeat";
  label: string;
  lines: string[];
}

/** For these the output is the explanation, so its lines are not shortened as logs are. */
const explainedByOutput: FailureKind[] = ["build-failed", "exited-early", "crashed", "closed"];

/** redis-cli has no comments, so what is said between the commands stands apart from what can be pasted. */
function commandFacts(script: readonly string[], { commands, commandLength, rest }: Detail): Fact[] {
  if (script.length > commands || script.some((line) => line.length > commandLength))
    return [
      { kind: "pause", label: "redis-cli", lines: [`${plural(script.length, "line")}, which ${rest} shows`] },
    ];
  const facts: Fact[] = [];
  for (const line of script) {
    const kind = line.startsWith("# ") ? "pause" : "reproduce";
    const label = kind === "reproduce" ? "redis-cli" : facts.length === 0 ? "first" : "then";
    if (facts.at(-1)?.kind !== kind) facts.push({ kind, label, lines: [] });
    facts.at(-1)?.lines.push(oneLine(line.replace(/^# /, ""), Infinity));
  }
  return facts;
}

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
  return [
    fact("output", kind === "build-failed" ? "build" : "server", isInTranscript ? [] : output, outputLength),
    fact("step", step ? "step" : "case", [place, step].filter(Boolean)),
    ...hints.map((hint) => fact("hint", "hint", [hint.replace(/\s+/g, " ")])),
    ...commandFacts(reproduce, detail),
    fact("repeat", "repeat", [repeat]),
  ].filter(({ lines }) => lines.length > 0);
}
