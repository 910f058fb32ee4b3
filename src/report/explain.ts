import type { CaseResult, Failure, Shown, TranscriptEntry } from "../results/results.js";
import { oneLine } from "./limits.js";
import { nowPasses } from "./sections.js";
import { endOfTimeLine } from "./time-line.js";

/** A labelled part of a failure. Its lines are visible text of bounded length. */
export interface Fact {
  label: string;
  lines: string[];
}

export const arrows: Record<TranscriptEntry["kind"], string> = {
  sent: "→",
  received: "←",
  note: "·",
  log: "│",
};

const mostLines = 60;

export function summaryOf(result: CaseResult): string {
  if (nowPasses(result)) return "This case now passes. Remove it from the baseline with --update-baseline.";
  return oneLine(result.failure?.message ?? result.reason ?? result.status);
}

export const knownText = ({ known }: CaseResult): string =>
  oneLine(known?.reason ? `known difference: ${known.reason}` : "known difference");

/** The end of a conversation, where its failure is, with a note in place of the rest. */
export function lastEntries(transcript: readonly TranscriptEntry[], most: number): TranscriptEntry[] {
  const kept = endOfTimeLine(transcript, most).map((entry) => ({
    ...entry,
    source: oneLine(entry.source, 24),
    text: oneLine(entry.text),
  }));
  const earlier = transcript.length - kept.length;
  if (earlier === 0) return kept;
  return [{ atMs: 0, source: "", kind: "note", text: `… ${earlier} earlier in the JSON report` }, ...kept];
}

function bounded(texts: readonly (string | undefined)[] = []): string[] {
  const lines = texts.flatMap((text) => text?.split("\n") ?? []);
  const kept = lines.slice(-mostLines).map((line) => oneLine(line));
  return lines.length > mostLines
    ? [`… ${lines.length - mostLines} earlier in the JSON report`, ...kept]
    : kept;
}

/** Output that is on the time line `shown` already is not told twice. */
export function factsOf(failure: Failure, shown: readonly TranscriptEntry[]): Fact[] {
  const logged = new Set(shown.filter(({ kind }) => kind === "log").map(({ text }) => text));
  const output = bounded(failure.output);
  const place = failure.file && [failure.file, failure.line].filter(Boolean).join(":");
  return [
    { label: "output", lines: output.every((line) => logged.has(line)) ? [] : output },
    { label: "step", lines: bounded([place, failure.step]) },
    { label: "hint", lines: bounded(failure.hints) },
    { label: "reproduce", lines: bounded(failure.reproduce) },
    { label: "repeat", lines: bounded([failure.repeat]) },
  ].filter(({ lines }) => lines.length > 0);
}

function comparison({ expected, received, difference }: Failure): Fact[] {
  const side = (shown?: Shown): string[] =>
    shown ? [oneLine([shown.bytes, shown.description].filter(Boolean).join("   "))] : [];
  const caret =
    difference && received?.bytes !== undefined && difference.column <= received.bytes.length
      ? [oneLine(`${" ".repeat(difference.column)}^ first difference, at offset ${difference.offset}`)]
      : [];
  return [
    { label: "expected", lines: side(expected) },
    { label: "received", lines: [...side(received), ...caret] },
  ];
}

const labelled = (facts: readonly Fact[]): string[] =>
  facts.flatMap(({ label, lines }) =>
    lines.map((line, index) => (index === 0 ? label : "").padEnd(11) + line),
  );

function conversation(entries: readonly TranscriptEntry[]): string[] {
  const width = Math.max(...entries.map(({ source }) => source.length));
  return entries.map(
    ({ atMs, source, kind, text }) =>
      `${String(Math.round(atMs)).padStart(6)} ms  ${source.padEnd(width)} ${arrows[kind]} ${text}`,
  );
}

/** Why a case did not pass, as plain text with no control character but line feeds. */
export function explain(result: CaseResult, { transcript = true } = {}): string {
  const { failure } = result;
  const shown = transcript ? lastEntries(result.transcript, 30) : [];
  return [
    [summaryOf(result)],
    conversation(shown),
    failure ? labelled(comparison(failure)) : [],
    failure ? labelled(factsOf(failure, shown)) : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
