import type { TranscriptEntry } from "../results/results.js";
import { plural } from "../util/format.js";
import type { Detail } from "./detail.js";
import { oneLine } from "./limits.js";
import type { Paint } from "./terminal/paint.js";
import { endOfTimeLine, isLog, type TimeLineEntry } from "./time-line.js";

export const arrows: Record<TranscriptEntry["kind"], string> = {
  sent: "→",
  received: "←",
  note: "·",
  log: "│",
};

/** The last entries of a transcript, after a note of how many were left out. Sources are named only if there are several. */
export function conversation(transcript: readonly TimeLineEntry[], detail: Detail, paint: Paint): string[] {
  const shown = shownEntries(transcript, detail);
  const speakers = new Set(transcript.filter(({ kind }) => kind !== "note").map(({ source }) => source));
  const sources = shown.map(({ source }) => (speakers.size > 1 ? `${oneLine(source, 23)} ` : ""));
  const width = Math.max(0, ...sources.map((source) => source.length));
  const lines = shown.map(({ atMs, kind, text }, index) => {
    const time = atMs === undefined ? "" : `${paint.dim(`${String(Math.round(atMs)).padStart(5)} ms`)}  `;
    const said = `${arrows[kind]} ${oneLine(text, kind === "log" ? detail.logLength : detail.exchangeLength)}`;
    return `${time}${sources[index]?.padEnd(width)}${kind === "sent" || kind === "received" ? said : paint.dim(said)}`;
  });
  const earlier = transcript.length - shown.length;
  return earlier > 0 ? [paint.dim(`          … ${plural(earlier, "earlier line")}`), ...lines] : lines;
}

export const shownEntries = (transcript: readonly TimeLineEntry[], detail: Detail): TimeLineEntry[] =>
  endOfTimeLine(transcript, transcript.some(isLog) ? detail.entriesWithLogs : detail.entries);
