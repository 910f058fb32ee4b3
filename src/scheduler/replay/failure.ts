/** Puts what a replay has found into the words and fields of any other failure. */
import { outlineCommand } from "../../causes/commands.js";
import { mayBlock } from "../../protocol/resp/blocking.js";
import { formatCommand } from "../../protocol/resp/format.js";
import { type Copy, copyTitles, followsCommands, nameCopies } from "../../results/copies.js";
import { statusOf } from "../../results/fault.js";
import type { Failure, TranscriptEntry } from "../../results/results.js";
import type { CopyBreakdown } from "../../runner/replay/batch.js";
import type { RecordedCase } from "../../runner/replay/conversation.js";
import { linesToPaste } from "../../runner/reproduce.js";
import type { ReplayFinding } from "./narrow.js";

const shownTurns = 40;

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function hintFor(copies: Copy[], { culprit }: ReplayFinding): string {
  if (!copies.some(followsCommands))
    return "The master holds this, so it is lost when its data is written out or read back.";
  if (!culprit) return "When a key or a field expires, the master must pass that on as a deletion.";
  return (
    `${outlineCommand(culprit).name} must be passed on whenever it changes something, ` +
    "and in a form that has the same effect at any time: no relative times, and no random choices."
  );
}

/** A server that does not come up again has not failed to start: its own data has brought it down. */
export function failureOfBreakdown({ copy, failure }: CopyBreakdown, after = ""): Failure {
  if (statusOf(failure) !== "failed") return failure;
  const kind = ["exited-early", "not-listening"].includes(failure.kind) ? "crashed" : failure.kind;
  const subject = copy ? copyTitles[copy] : "the master";
  const message = `${capital(`${after}${subject} broke down.`)} ${failure.message}`;
  return { ...failure, kind, message, evidence: { earlier: [], replay: { copies: copy ? [copy] : [] } } };
}

export function failureOf(finding: ReplayFinding, { steps }: RecordedCase): Failure {
  const { conversation, checked, culprit } = finding;
  const { differences, breakdown, blocked } = checked;
  const occasion = breakdown?.isInCompany ? "this case and others at once" : "an expiry";
  const after = `After ${culprit ? formatCommand(culprit) : occasion}, `;
  const copies = differences.map(({ copy }) => copy);
  const [first] = differences;
  const failure: Failure = breakdown
    ? failureOfBreakdown(breakdown, after)
    : {
        kind: "mismatch",
        message: `${after}${nameCopies(copies)} ${copies.length > 1 ? "differ" : "differs"} from the master. ${first?.text}`,
        hints: [hintFor(copies, finding)],
        evidence: { earlier: [], replay: { copies, aspect: first?.aspect } },
      };
  const sent = conversation.map(({ on, command }, at) => ({
    source: on,
    command,
    pausedMs: conversation[at - 1]?.pauseMs ?? 0,
    isAnswered: !blocked.includes(at) && !mayBlock(command),
  }));
  const { file, line, source } = steps[conversation.length - 1] ?? {};
  const evidence = failure.evidence && { ...failure.evidence, command: culprit && outlineCommand(culprit) };
  return { ...failure, file, line, step: source, evidence, reproduce: linesToPaste(sent, true) };
}

export function transcriptOf({ conversation, checked }: ReplayFinding): TranscriptEntry[] {
  const entry = (source: string, kind: TranscriptEntry["kind"], text: string): TranscriptEntry => ({
    atMs: 0,
    source,
    kind,
    text,
  });
  const lastOn = conversation.at(-1)?.on ?? "";
  const turns = conversation.map(({ on, command, pauseMs }, at) => {
    // A woken client got its reply later.
    const reply = mayBlock(command) && on !== lastOn ? undefined : checked.replies?.[at];
    return [
      entry(on, "sent", formatCommand(command)),
      ...(reply ? [entry(on, "received", reply)] : []),
      ...(pauseMs ? [entry(on, "note", `a pause of ${pauseMs} ms`)] : []),
    ];
  });
  const { differences } = checked;
  const isAlike = differences.every(({ text }) => text === differences[0]?.text);
  return [
    ...turns.slice(-shownTurns).flat(),
    ...(isAlike ? [] : differences.map(({ copy, text }) => entry(lastOn, "note", `${copy}: ${text}`))),
  ];
}
