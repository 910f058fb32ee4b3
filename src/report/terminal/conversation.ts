import type { TranscriptEntry } from "../../results/results.js";
import { plural } from "../../util/format.js";
import { arrows } from "../explain.js";
import { oneLine } from "../limits.js";
import { endOfTimeLine } from "../time-line.js";
import type { Paint } from "./paint.js";

type Line = Omit<TranscriptEntry, "atMs"> & { atMs?: number };

/** A server's own lines are cut here, unless all is asked for. */
export const logWidth = 87;

/** The last entries of a transcript. Connections are named only if there are several. */
export function conversation(transcript: readonly Line[], most: number, paint: Paint): string[] {
  const shown = endOfTimeLine(transcript, most);
  const talkers = new Set(transcript.filter(({ kind }) => kind !== "note").map(({ source }) => source));
  const sources = shown.map(({ source }) => (talkers.size > 1 ? `${oneLine(source, 24)} ` : ""));
  const width = Math.max(0, ...sources.map((source) => source.length));
  const lines = shown.map(({ atMs, kind, text }, index) => {
    const limit = most === Infinity ? 1000 : kind === "log" ? logWidth : 239;
    const said = `${arrows[kind]} ${oneLine(text, limit)}`;
    const time = atMs === undefined ? "" : paint.dim(`${String(atMs).padStart(7)} ms`);
    return `${time}  ${sources[index]?.padEnd(width)}${kind === "sent" || kind === "received" ? said : paint.dim(said)}`;
  });
  const earlier = transcript.length - shown.length;
  return earlier > 0 ? [paint.dim(`            … ${plural(earlier, "earlier line")}`), ...lines] : lines;
}
