import { takeEvidence } from "../../src/causes/take-evidence.js";
import { Decoder } from "../../src/protocol/resp/decoder.js";
import type { CaseResult, FailureKind, StageResult } from "../../src/results/results.js";

function replyOf(wire?: string) {
  const decoder = new Decoder();
  decoder.push(`${wire?.replaceAll("|", "\r\n")}\r\n`);
  return wire === undefined ? undefined : decoder.next()?.reply;
}

/** The last of the commands, which `;` parts, fails. Replies are as on the wire, with `|` for a line end. */
export function failureOf(
  lines: string,
  expected?: string,
  received?: string,
  kind: FailureKind = "mismatch",
) {
  const reproduce = lines.split("; ");
  const commands = reproduce.map((line) => line.split(" "));
  const exchange = { command: commands.at(-1), expected: replyOf(expected), received: replyOf(received) };
  const evidence = takeEvidence(exchange, commands.slice(0, -1));
  return { kind, message: `It answered ${received}.`, reproduce, evidence };
}

export const crashOf = (lines: string) => failureOf(lines, undefined, undefined, "crashed");

/** A stage for a command. A case without a failure has passed. */
export function commandStage(name: string, cases: Record<string, CaseResult["failure"]>): StageResult {
  return {
    slug: name.toLowerCase().replace(" ", "-"),
    aliases: [],
    name,
    extension: "lists",
    status: Object.values(cases).some(Boolean) ? "failed" : "passed",
    durationMs: 1,
    cases: Object.entries(cases).map(([name, failure]) => ({
      name,
      level: "course",
      status: failure ? "failed" : "passed",
      durationMs: 1,
      failure,
      transcript: [],
    })),
  };
}
