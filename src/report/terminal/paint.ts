import { Chalk, type ChalkInstance } from "chalk";

export type Paint = ChalkInstance;

export const noColour: Paint = new Chalk({ level: 0 });

export function paintFor(stream: { isTTY?: boolean }): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR !== undefined && !["", "0", "false"].includes(FORCE_COLOR);
  return new Chalk({ level: !NO_COLOR && (isForced || (stream.isTTY && TERM !== "dumb")) ? 1 : 0 });
}
