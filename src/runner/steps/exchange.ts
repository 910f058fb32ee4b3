/** What the steps that send and expect have in common. */

import type { Judge } from "../../language/matchers/matcher.js";
import * as shape from "../../language/values/shape.js";
import { valueOfReply } from "../../language/values/value.js";
import { formatWire } from "../../protocol/resp/format.js";
import type { Command, Protocol, Reply } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import { duration } from "../../util/format.js";
import { replyLimitMs } from "../clock.js";
import { hintsForBytes } from "../hints.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";
import { requireMatch, showExpected } from "../verdict.js";

export const readOptions = { save: shape.name, within: shape.duration, notBefore: shape.duration };

export type ReadOptions = shape.MeaningsOf<typeof readOptions>;

export const split = shape.either(shape.choice("bytes"), shape.list(shape.number));

export const nameOf = (command: Command): string => formatWire(command[0] ?? "").toUpperCase();

/** A server may listen before it has loaded its files, and asks clients to try again. */
export class StillLoading extends Fault {}

/** Bytes that nobody asked for. They are blamed on the step before the one that finds them. */
export class StrayBytes extends Fault {}

/** Fails if unread bytes are waiting, since they would be taken for the next command's reply. */
export function requireNothingStray(peer: Peer): void {
  // A first-stage server may write its reply without reading.
  if (peer.sentAt === undefined || peer.awaited.length > 0 || peer.ignoresRest || peer.isFinished) return;
  const after = peer.lastCommand
    ? `after ${peer.role === "client" ? "its reply to " : ""}${nameOf(peer.lastCommand)}`
    : "afterwards";
  const hints = [
    {
      client: "Each command gets exactly one reply, however many lines or pieces it came in.",
      master: "A replica applies its master's commands without replying. It answers only REPLCONF GETACK.",
      replica: "A master sends its replicas the write commands alone, once each, and does not answer an ACK.",
    }[peer.role],
  ];
  try {
    peer.requireSilence(peer.role === "replica" ? "on the replication link" : after, hints);
  } catch (error) {
    throw error instanceof Fault ? new StrayBytes(error.failure) : error;
  }
}

/** Checks a server's clients for stray bytes, before a step ends the server and closes their connections. */
export function requireNothingStrayFrom(serverName: string, { peers }: Session): void {
  for (const peer of peers.all) {
    if (peer.serverName === serverName && peer.role === "client") requireNothingStray(peer);
  }
}

/** A reply to HELLO or RESET is already in the protocol that those switch to. */
function protocolOf(reply: Reply, command: Command | undefined, before: Protocol): Protocol {
  if (!command || reply.type === "error") return before;
  const name = nameOf(command);
  if (name === "RESET" || (name === "HELLO" && command[1] === "2")) return 2;
  return name === "HELLO" && command[1] === "3" ? 3 : before;
}

function hintsForSilence(peer: Peer, { peers }: Session, isPipelined: boolean): string[] {
  const { unread } = peer.connection.decoder;
  if (unread) return hintsForBytes(unread);
  if (isPipelined) return ["One read can bring several commands. Answer them all before you read again."];
  const served = peers.all.filter(({ connection }) => connection.receivedAt > 0);
  const [only] = served;
  // A reply to another client after our command shows that this one is waiting for something else.
  const isNeglected =
    served.length === 1 && only !== peer && (only?.connection.receivedAt ?? 0) < (peer.sentAt ?? 0);
  return isNeglected && !peer.connection.ended && peer.role === "client"
    ? ["An earlier client got its reply, and this one none. Are several connections served at once?"]
    : [];
}

async function judgeNextValue(
  peer: Peer,
  command: Command | undefined,
  expectation: shape.Expectation,
  { save, within = replyLimitMs, notBefore }: ReadOptions,
  session: Session,
  isPipelined: boolean,
): Promise<Reply> {
  const thing = command ? `the reply to ${nameOf(command)}` : "a message";
  const { protocol } = peer;
  const judgeOf = (reply: Reply): Judge => session.judge({ protocol: protocolOf(reply, command, protocol) });
  const isMet = (reply: Reply): boolean => !judgeOf(reply).match(expectation, reply);
  const demand = { isMet, basis: { expectation, judgeOf } };
  const frame = await peer.read(thing, session.clock.scaled(within), demand).catch((error: unknown) => {
    if (error instanceof Fault) {
      error.failure.expected = showExpected(expectation, session.judge(peer));
      error.failure.hints ??= hintsForSilence(peer, session, isPipelined);
      // Columns line up only between replies that were compared.
      if (error.failure.difference) error.failure.expected = undefined;
    }
    throw error;
  });
  peer.protocol = protocolOf(frame.reply, command, protocol);
  const subject = command ? `${nameOf(command)} returned` : "The server sent";
  if (frame.reply.type === "error" && frame.reply.value.startsWith("LOADING ") && !isMet(frame.reply)) {
    throw new StillLoading({
      kind: "mismatch",
      message: `${subject} -LOADING, and the loading did not end.`,
    });
  }
  if (!session.acceptsReply?.({ command, frame, protocol: peer.protocol, isMet }))
    requireMatch(expectation, frame, session.judge(peer), subject);
  if (command) session.spelling.noteRightReply(command, frame.reply);

  const tookMs = peer.connection.receivedAt - (peer.sentAt ?? 0);
  // Servers round their clocks to a millisecond, at either end.
  if (notBefore !== undefined && tookMs < notBefore - 2) {
    const message = `${subject} after ${duration(tookMs)}, but it must wait ${duration(notBefore)}.`;
    throw new Fault({ kind: "too-early", message });
  }
  if (save) session.variables.set(save, valueOfReply(frame.reply));
  return frame.reply;
}

/** Reads one value, and fails unless it is as expected. */
export async function expectReply(
  peer: Peer,
  expectation: shape.Expectation,
  options: ReadOptions,
  session: Session,
  isPipelined = false,
): Promise<Reply> {
  const isPushed = peer.role === "client" && peer.awaited.length === 0;
  const command = peer.awaited.shift() ?? (peer.role === "master" ? peer.lastCommand : undefined);
  try {
    return await judgeNextValue(peer, command, expectation, options, session, isPipelined);
  } catch (error) {
    if (error instanceof Fault) error.exchange = { ...error.exchange, command, isPushed };
    throw error;
  }
}

export async function switchToResp3(peer: Peer, session: Session): Promise<void> {
  await peer.write(peer.prepare(["HELLO", "3"]));
  await expectReply(peer, { matcher: "any", argument: "map" }, {}, session).catch((error: unknown) => {
    if (error instanceof Fault && error.failure.kind === "mismatch") error.failure.kind = "unsupported";
    throw error;
  });
}
