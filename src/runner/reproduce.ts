/** Writes a case's commands as lines that can be pasted into one redis-cli. It knows no comments and cannot sleep. */
import { commandLine } from "../protocol/resp/format.js";
import type { Command } from "../protocol/resp/reply.js";

export interface SentCommand {
  /** The connection. */
  source: string;
  command: Command;
  /** How long the case paused before it. */
  pausedMs: number;
  /** Whether its reply came before another connection sent anything. */
  isAnswered: boolean;
}

/** redis-cli's line editor takes no more. */
const longestLine = 4095;

/** After these a connection is no longer like any other, so it cannot stand in for one. */
const marksConnection = /^([PS]?SUBSCRIBE|MONITOR|SELECT|AUTH|CLIENT|QUIT|RESET|P?SYNC|REPLCONF)$/;

/** redis-cli takes these for itself, and a number for a count of repeats. */
const isOwnWord = /^(\d*|EXIT|HELP|\?|CLEAR|CONNECT|RESTART|:.*)$/;

/** redis-cli waits for a reply to each command, and after these none comes. */
const silencesServer = /^(CLIENT REPLY (OFF|SKIP)|REPLCONF ACK|P?SYNC)\b/i;

const nameOf = ({ command }: SentCommand): string => (command[0] ?? "").toUpperCase();

const isInTransaction = (before: SentCommand[]): boolean =>
  before.map(nameOf).findLast((name) => ["MULTI", "EXEC", "DISCARD"].includes(name)) === "MULTI";

/** Whether the commands mean the same when one connection sends them all. */
function fitsOneConnection(sent: SentCommand[]): boolean {
  const sourcesOf = (commands: SentCommand[]): number => new Set(commands.map(({ source }) => source)).size;
  if (sourcesOf(sent) <= 1) return true;
  if (sent.some((each) => marksConnection.test(nameOf(each)))) return false;
  // An EXEC on another connection would end the watch.
  const names = sent.map(nameOf);
  const transacting = sent.filter((each) => ["WATCH", "UNWATCH", "MULTI"].includes(nameOf(each)));
  if (names.includes("WATCH") && sourcesOf(transacting) > 1) return false;
  return sent.every(({ source, isAnswered }, index) => {
    const next = sent[index + 1];
    return !next || next.source === source || (isAnswered && !isInTransaction(sent.slice(0, index + 1)));
  });
}

/** Nothing if one redis-cli cannot do what the case did. A pause becomes a BLPOP, where the server can be asked for one. */
export function linesToPaste(sent: SentCommand[], mayBlock: boolean): string[] | undefined {
  if (!fitsOneConnection(sent)) return undefined;
  const lines: string[] = [];
  for (const [index, each] of sent.entries()) {
    if (each.pausedMs > 0) {
      if (!mayBlock || isInTransaction(sent.slice(0, index))) return undefined;
      lines.push(`BLPOP respcheck:pause ${Math.ceil(each.pausedMs) / 1000}`);
    }
    if (isOwnWord.test(nameOf(each)) || each.command.join("").length > longestLine) return undefined;
    lines.push(commandLine(each.command));
  }
  return lines.some((line) => line.length > longestLine || silencesServer.test(line)) ? undefined : lines;
}
