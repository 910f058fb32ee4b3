import type { Command } from "./reply.js";

type TimeoutReader = (command: Command) => number;

const lastInSeconds: TimeoutReader = (command) => Number(command.at(-1)) * 1000;
const firstInSeconds: TimeoutReader = (command) => Number(command[1]) * 1000;
const lastInMs: TimeoutReader = (command) => Number(command.at(-1));
const afterBlock: TimeoutReader = (command) =>
  Number(command[command.findIndex((word) => word.toUpperCase() === "BLOCK") + 1]);

const timeoutReaders: Record<string, TimeoutReader> = {
  BLPOP: lastInSeconds,
  BRPOP: lastInSeconds,
  BLMOVE: lastInSeconds,
  BRPOPLPUSH: lastInSeconds,
  BZPOPMIN: lastInSeconds,
  BZPOPMAX: lastInSeconds,
  BLMPOP: firstInSeconds,
  BZMPOP: firstInSeconds,
  XREAD: afterBlock,
  XREADGROUP: afterBlock,
  WAIT: lastInMs,
  WAITAOF: lastInMs,
};

/** How long a command tells the server to block at most. Nothing if it does not block, or does so without a limit. */
export function blockingTimeoutMs(command: Command): number | undefined {
  const timeoutMs = timeoutReaders[command[0]?.toUpperCase() ?? ""]?.(command) ?? 0;
  return timeoutMs > 0 ? timeoutMs : undefined;
}

export const mayBlock = (command: Command): boolean => {
  const name = command[0]?.toUpperCase() ?? "";
  return name.startsWith("XREAD") ? command.some((word) => /^BLOCK$/i.test(word)) : name in timeoutReaders;
};
