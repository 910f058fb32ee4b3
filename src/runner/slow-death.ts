/** A server may take seconds to die, while it prints a stack trace or dumps core. To a client that looks like a hang. */
import { setTimeout as sleep } from "node:timers/promises";
import { encodeCommand } from "../protocol/resp/encode.js";
import type { Server } from "../server/server.js";

/** No process goes on after this. */
const fatalSign =
  /segmentation fault|\bSIG(SEGV|BUS|ILL|FPE|ABRT)\b|(got|crashed by|fatal) signal|AddressSanitizer/i;
/** A thread may end so, and the process live on. */
const troubleSign = /\bpanic|assert(ion)?\b.*fail|fatal error|terminate called|stack overflow|out of memory/i;

const dyingLimitMs = 5000;
const pingLimitMs = 500;
/** A server with several threads has lost only one, and deals connections out among them. */
const probesWithoutLog = 32;

export const tellsOfFatalSignal = (log: string[]): boolean => log.some((line) => fatalSign.test(line));

/** The lines from the first that tells of a crash. A stack trace would push that one out of the log's tail. */
export function tellingLines(log: string[], limit: number): string[] {
  const first = log.findIndex((line) => fatalSign.test(line) || troubleSign.test(line));
  return first < 0 || first > log.length - limit ? log.slice(-limit) : log.slice(first, first + limit);
}

async function answersPing(server: Server): Promise<boolean> {
  const connection = await server.connect();
  if (!connection) return false;
  connection.write(encodeCommand(["PING"]));
  const hasAnswered = await connection.until(() => connection.decoder.unreadLength > 0, pingLimitMs);
  connection.reset();
  return hasAnswered;
}

async function isResponsive(server: Server, probes: number): Promise<boolean> {
  const answers = await Promise.all(Array.from({ length: probes }, () => answersPing(server)));
  return answers.every(Boolean);
}

/**
 * What became of a server that let a reply wait, as the end of a sentence. Nothing if it lives, or if its exit tells.
 * With `mayProbe`, one whose log is silent is asked whether it still answers.
 */
export async function slowDeathOf(
  server: Server,
  log: string[],
  mayProbe: boolean,
): Promise<string | undefined> {
  if (tellsOfFatalSignal(log)) return "reported a fatal signal";
  const isUnseen = server.processFolders().length === 0;
  const seemsDying =
    log.some((line) => troubleSign.test(line)) ||
    (mayProbe && !(await isResponsive(server, isUnseen ? probesWithoutLog : 1)));
  if (!seemsDying) return undefined;
  await Promise.race([server.exited, sleep(dyingLimitMs, undefined, { ref: false })]);
  if (server.exit || !isUnseen) return undefined;
  const connection = await server.connect();
  connection?.reset();
  return connection ? undefined : "stopped accepting connections";
}
