import type { Readable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { type Bytes, fromBuffer, toBuffer } from "../protocol/resp/bytes.js";
import { truncate } from "../util/format.js";
import { visible } from "../util/visible.js";

const keptBytes = 64 * 1024;
const keptChunks = 2000;
/** A flood has ten thousand short lines in the bytes that are kept, and reading them all would grow each worker. */
const keptLines = 2000;
const longestLine = 300;
/** A flood is read in bursts of this size, so that it cannot take the time that cases need. */
const burstBytes = 1024 * 1024;

export interface OutputLine {
  /** By `performance.now()`. */
  at: number;
  text: string;
}

interface Chunk {
  at: number;
  /** A string, since V8 would let tens of megabytes of dead buffers pile up, in every worker. */
  data: Bytes;
}

function lastLinesOf(chunks: Chunk[]): Chunk[] {
  let lineEnds = 0;
  for (const [index, { at, data }] of [...chunks.entries()].reverse()) {
    for (let end = data.length - 1; end >= 0; end--) {
      if (data[end] === "\n" && ++lineEnds > keptLines)
        return [{ at, data: data.slice(end + 1) }, ...chunks.slice(index + 1)];
    }
  }
  return chunks;
}

/** The end of what a process has printed. */
export class Output {
  private readonly chunks: Chunk[] = [];
  private size = 0;
  /** With what has been dropped. */
  totalBytes = 0;

  capture(stream: Readable | null | undefined): void {
    let burst = 0;
    stream?.on("error", () => {});
    stream?.on("data", (data: Buffer) => {
      this.add(data);
      burst += data.length;
      if (burst < burstBytes) return;
      burst = 0;
      stream.pause();
      setTimeout(() => stream.resume(), 10);
    });
  }

  add(data: Buffer): void {
    this.chunks.push({ at: performance.now(), data: fromBuffer(data) });
    this.size += data.length;
    this.totalBytes += data.length;
    while (this.chunks.length > keptChunks || this.size - (this.chunks[0]?.data.length ?? 0) > keptBytes) {
      this.size -= this.chunks.shift()?.data.length ?? 0;
    }
  }

  /** The last lines, safe to show. */
  lines(limit: number, since = 0): OutputLine[] {
    const lines: OutputLine[] = [];
    const decoder = new TextDecoder();
    let open: OutputLine | undefined;
    for (const { at, data } of lastLinesOf(this.chunks.filter((chunk) => chunk.at >= since))) {
      for (const [index, text] of decoder.decode(toBuffer(data), { stream: true }).split("\n").entries()) {
        if (index === 0 && open) open.text += text;
        else lines.push({ at, text });
      }
      open = lines.at(-1);
      if (open?.text !== "") continue;
      lines.pop();
      open = undefined;
    }
    return lines
      .filter(({ text }) => text.trim() !== "")
      .slice(-limit)
      .map(({ at, text }) => ({
        at,
        text: visible(
          truncate(stripVTControlCharacters(text.slice(0, 4 * longestLine)).trimEnd(), longestLine),
        ),
      }));
  }

  tail(limit: number, since = 0): string[] {
    return this.lines(limit, since).map(({ text }) => text);
  }
}
