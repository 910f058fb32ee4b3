import { Chalk, type ChalkInstance } from "chalk";

export type Paint = ChalkInstance;

export function paintFor(stream: { isTTY?: boolean }): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR !== undefined && !["", "0", "false"].includes(FORCE_COLOR);
  return new Chalk({ level: !NO_COLOR && (isForced || (stream.isTTY && TERM !== "dumb")) ? 1 : 0 });
}

/** Breaks prose at spaces. */
export function wrap(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const line = lines.pop() ?? "";
    if (line && line.length + 1 + word.length > width) lines.push(line, word);
    else lines.push(line ? `${line} ${word}` : word);
  }
  return lines;
}

export const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
