import type { Command } from "../protocol/resp/reply.js";
import type { TranscriptEntry } from "../results/results.js";
import { plural } from "../util/format.js";
import type { SentCommand } from "./reproduce.js";

const keptFirst = 40;
const keptLast = 260;
/** Text for anything larger is made at once, so that the transcript does not keep megabytes alive. */
const deferredBytes = 2000;

interface PendingEntry extends Omit<TranscriptEntry, "text"> {
  /** Most cases pass, and then nobody reads it. */
  text: string | (() => string);
  command?: Command;
  /** How long the case paused before this. */
  pausedMs: number;
}

/** What was said in a case. A very long one keeps its beginning and its end. */
export class Transcript {
  readonly startedAt = performance.now();
  private entries: PendingEntry[] = [];
  private dropped = 0;
  private pausedMs = 0;

  note(source: string, text: string): void {
    this.add({ atMs: this.now(), source, kind: "note", text, pausedMs: 0 });
  }

  record(
    source: string,
    kind: "sent" | "received",
    size: number,
    text: () => string,
    command?: Command,
  ): void {
    const kept = size > deferredBytes ? Buffer.from(text()).toString() : text;
    this.add({ atMs: this.now(), source, kind, text: kept, command, pausedMs: this.pausedMs });
    if (command) this.pausedMs = 0;
  }

  /** Someone who repeats the commands must pause too. */
  notePause(ms: number): void {
    this.pausedMs += ms;
  }

  /** A retried step keeps its last try alone. With `only`, what steps beside it said on other connections stays. */
  forgetSince(time: number, only?: string): void {
    this.entries = this.entries.filter(
      ({ atMs, source }) => atMs < time - this.startedAt || (only !== undefined && source !== only),
    );
  }

  render(logs: TranscriptEntry[]): TranscriptEntry[] {
    const entries: TranscriptEntry[] = this.entries.map(({ atMs, source, kind, text }) => ({
      atMs,
      source,
      kind,
      text: typeof text === "string" ? text : text(),
    }));
    const gap = entries[keptFirst];
    if (gap && this.dropped > 0) {
      entries.splice(keptFirst, 0, {
        ...gap,
        kind: "note",
        text: `… ${plural(this.dropped, "line")} left out`,
      });
    }
    return [...entries, ...logs]
      .sort((a, b) => a.atMs - b.atMs)
      .map((entry) => ({ ...entry, atMs: Math.round(entry.atMs) }));
  }

  /** The commands that clients sent. */
  commands(): SentCommand[] {
    return this.entries.flatMap(({ source, command, pausedMs }, index) => {
      if (!command) return [];
      const next = this.entries.find(
        (later, at) => at > index && later.kind === (later.source === source ? "received" : "sent"),
      );
      return { source, command, pausedMs, isAnswered: next?.source === source };
    });
  }

  /** Whether `commands` has all that was sent: nothing was raw bytes, and nothing has been dropped. */
  get hasOnlyCommands(): boolean {
    return this.dropped === 0 && this.entries.every(({ kind, command }) => kind !== "sent" || command);
  }

  /** Whether the last thing sent was raw bytes. */
  get endsInBytes(): boolean {
    return this.entries.findLast(({ kind }) => kind === "sent")?.command === undefined;
  }

  private now(): number {
    return performance.now() - this.startedAt;
  }

  private add(entry: PendingEntry): void {
    if (this.entries.push(entry) < keptFirst + 2 * keptLast) return;
    this.dropped += this.entries.splice(keptFirst, keptLast).length;
  }
}
