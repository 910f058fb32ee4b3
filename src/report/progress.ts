import { createLogUpdate } from "log-update";
import { visible } from "../util/visible.js";

export interface ProgressOptions {
  /** Such as "Grading". */
  label: string;
  total: number;
  /** Work that an earlier run finished. It counts as done, but says nothing about the pace. */
  done?: number;
  /** Follows the count, as in "12/60 s". */
  unit?: string;
  stream?: NodeJS.WriteStream;
}

export interface Progress {
  /** Sets how much is done, and a short remark to show after the bar. */
  update(done: number, remark?: string): void;
  /** Prints a permanent line above the bar. */
  log(line: string): void;
  /** Removes the bar. */
  stop(): void;
}

const barWidth = 24;
const redrawMs = 250;
const plainLineMs = 10_000;

function roughly(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  if (seconds < 90) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A bar with the time remaining on a terminal. Elsewhere, a plain line at each tenth and every ten seconds. */
export function startProgress(options: ProgressOptions): Progress {
  const { label, total, unit, done: doneBefore = 0, stream = process.stderr } = options;
  const startedAt = performance.now();
  let done = doneBefore;
  let remark = "";

  const share = (): number => (total > 0 ? Math.min(1, done / total) : 1);

  function figures(): string {
    const count = `${Math.floor(done)}/${total}${unit ? ` ${unit}` : ""}`;
    const msEach = (performance.now() - startedAt) / (done - doneBefore);
    const left = done > doneBefore && done < total ? `about ${roughly(msEach * (total - done))} left` : "";
    return [count, left, visible(remark)].filter(Boolean).join(", ");
  }

  const display = stream.isTTY && process.env.TERM !== "dumb" ? bar : plainLines;
  const { changed, log, stop } = display({ label, stream, share, figures });
  return {
    update(nowDone, newRemark = "") {
      done = Math.min(nowDone, total);
      remark = newRemark;
      changed();
    },
    log,
    stop,
  };
}

interface ProgressState {
  label: string;
  stream: NodeJS.WriteStream;
  share(): number;
  figures(): string;
}

type ProgressDisplay = Omit<Progress, "update"> & { changed(): void };

function bar({ label, stream, share, figures }: ProgressState): ProgressDisplay {
  // Hiding the cursor would install signal handlers, and a kill would leave it hidden.
  const live = createLogUpdate(stream, { showCursor: true });
  function draw(): void {
    const filled = "█".repeat(Math.floor(share() * barWidth));
    live(`${label} ${filled.padEnd(barWidth, "░")} ${figures()}`.slice(0, (stream.columns || 80) - 1));
  }
  const timer = setInterval(draw, redrawMs).unref();
  draw();
  return {
    changed() {},
    log(line) {
      live.clear();
      stream.write(`${line}\n`);
      draw();
    },
    stop() {
      clearInterval(timer);
      live.clear();
    },
  };
}

function plainLines({ label, stream, share, figures }: ProgressState): ProgressDisplay {
  const tenth = (): number => Math.floor(share() * 10);
  let printed = { tenth: tenth(), at: performance.now() };
  return {
    changed() {
      if (tenth() === printed.tenth && performance.now() - printed.at < plainLineMs) return;
      printed = { tenth: tenth(), at: performance.now() };
      stream.write(`${label} ${figures()}\n`);
    },
    log: (line) => stream.write(`${line}\n`),
    stop() {},
  };
}
