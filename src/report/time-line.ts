import type { TranscriptEntry } from "../results/results.js";

/** An entry of a transcript, or of an example, which has no times. */
export type TimeLineEntry = Omit<TranscriptEntry, "atMs"> & { atMs?: number };

/** Redis begins a line with its process id and the time, which the time line has already. */
const redisStamp = /^\d+:[A-Z] \d+ \w+ \d{4} [\d:.]+ [*#.-] /;

export const isLog = ({ kind }: TimeLineEntry): boolean => kind === "log";

/** A log line that repeats is shown once, at its last occurrence, with a count. */
function withoutRepeats(entries: readonly TimeLineEntry[]): TimeLineEntry[] {
  const counts = new Map<string, number>();
  const tallied = entries.map((entry) => {
    if (!isLog(entry)) return { entry, key: undefined, count: 0 };
    const text = entry.text.replace(redisStamp, "");
    const key = `${entry.source} ${text}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return { entry: { ...entry, text: count > 1 ? `${text}  (${count} times)` : text }, key, count };
  });
  return tallied.filter(({ key, count }) => !key || counts.get(key) === count).map(({ entry }) => entry);
}

/** The last lines of each server, taken in turns so that a talkative one cannot crowd out the others. */
function fairShare(logs: TimeLineEntry[], most: number): TimeLineEntry[] {
  const taken = new Map<string, number>();
  const ranked = logs.toReversed().map((entry) => {
    const turn = taken.get(entry.source) ?? 0;
    taken.set(entry.source, turn + 1);
    return { entry, turn };
  });
  return ranked
    .sort((a, b) => a.turn - b.turn)
    .slice(0, most)
    .map(({ entry }) => entry);
}

/**
 * The end of a transcript, in at most `most` lines. If several servers log, a third of the lines are reserved for
 * commands and replies, since a long wait would otherwise leave nothing but logs.
 */
export function endOfTimeLine(transcript: readonly TimeLineEntry[], most: number): TimeLineEntry[] {
  const loggers = new Set(transcript.filter(isLog).map(({ source }) => source));
  if (loggers.size < 2 || most === Infinity) return transcript.slice(-most);
  const talk = transcript.filter((entry) => !isLog(entry));
  const first = talk.at(-Math.ceil(most / 3));
  const entries = withoutRepeats(transcript.slice(first ? transcript.indexOf(first) : 0));
  const logs = entries.filter(isLog);
  const shownLogs = new Set(fairShare(logs, most - (entries.length - logs.length)));
  return entries.filter((entry) => !isLog(entry) || shownLogs.has(entry));
}
