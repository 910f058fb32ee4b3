/** Plays many conversations on one server at once. Each has keys of its own, by a prefix. */
import pLimit from "p-limit";
import { mayBlock } from "../../protocol/resp/blocking.js";

import { encodeCommand } from "../../protocol/resp/encode.js";
import type { Command, Reply } from "../../protocol/resp/reply.js";
import { Peer } from "../peer.js";
import type { Session } from "../session.js";
import { type Ask, allEnded, askerOn } from "../steps/ask.js";
import { Transcript } from "../transcript.js";

import { isCommand, queuedTurns, type ReplayConversation } from "./conversation.js";

/** The reply to each turn. A client that is still blocked at the end has none. */
export type Replies = (Reply | undefined)[];

/** How long a client that may be blocked gets to show that it is not. */
const blockedAfterMs = 15;
const conversationsAtOnce = 48;

/** A new connection that no step or transcript knows of. */
export async function connectTo(server: string, { nodes, peers, clock }: Session): Promise<Peer> {
  const connection = peers.track(await nodes.connect(nodes.get(server)));
  return new Peer(server, connection, new Transcript(), clock, server);
}

/** A reply may wait for hundreds of commands before it, and for the disk. */
export const patientAsker = (peer: Peer, session: Session): Ask => askerOn(peer, session, 10_000);

interface Client {
  peer: Peer;
  ask: Ask;
  /** Its latest command, until that is answered. */
  unanswered?: Promise<void>;
}

/** The flush guard sees what a case has written, though not respcheck's own questions. */
const check = ({ connection }: Peer, commands: Command[]): Promise<void> | undefined =>
  connection.checkOutput?.(commands.map(encodeCommand).join(""));

/** Turn by turn, on connections of its own. */
async function playInTurns(
  conversation: ReplayConversation,
  server: string,
  session: Session,
): Promise<Replies> {
  const clients = new Map<string, Client>();
  const replies: Replies = conversation.map(() => undefined);
  const queued = queuedTurns(conversation);
  const awhile = (work: Promise<unknown>): Promise<unknown> =>
    Promise.race([work, session.clock.sleep(blockedAfterMs)]);
  try {
    for (const [index, { on, command, pauseMs }] of conversation.entries()) {
      const peer = clients.get(on)?.peer ?? (await connectTo(server, session));
      const client: Client = clients.get(on) ?? { peer, ask: patientAsker(peer, session) };
      clients.set(on, client);
      await check(peer, [command]);
      const mayWait = client.unanswered !== undefined || (mayBlock(command) && !queued[index]);
      // These two go in one write, so a server that has answered the first has read the second.
      const pong = mayWait && !client.unanswered ? client.ask(["PING"]) : undefined;
      const answer = client.ask(command, mayWait).then((reply) => {
        replies[index] = reply;
        if (client.unanswered === settled) client.unanswered = undefined;
      });
      const settled: Promise<void> = answer.catch(() => {});
      client.unanswered = settled;
      await (mayWait ? Promise.resolve(pong).then(() => awhile(settled)) : answer);
      if (pauseMs) await session.clock.sleep(pauseMs);
    }
    const waiting = [...clients.values()].flatMap(({ unanswered }) => unanswered ?? []);
    if (waiting.length > 0) await awhile(Promise.all(waiting));
    return [...replies];
  } finally {
    for (const { peer } of clients.values()) peer.connection.reset();
  }
}

/** Whether one client sends it without waiting, and leaves its connection as it found it. */
function canBePipelined(conversation: ReplayConversation): boolean {
  const staysOpen = queuedTurns([...conversation, { on: conversation[0]?.on ?? "", command: [] }]).at(-1);
  const isPlain = (turn: ReplayConversation[number]): boolean =>
    turn.on === conversation[0]?.on &&
    !(turn.pauseMs || mayBlock(turn.command) || isCommand(turn, "SELECT") || isCommand(turn, "WATCH"));
  return !staysOpen && conversation.every(isPlain);
}

export async function play(
  conversations: ReplayConversation[],
  server: string,
  session: Session,
): Promise<Replies[]> {
  const shared = await connectTo(server, session);
  const ask = patientAsker(shared, session);
  const limit = pLimit(conversationsAtOnce);
  async function playAtOnce(commands: Command[]): Promise<Replies> {
    await check(shared, commands);
    return allEnded(commands.map((command) => ask(command)));
  }
  const replies = await allEnded(
    conversations.map((conversation) =>
      canBePipelined(conversation)
        ? playAtOnce(conversation.map(({ command }) => command))
        : limit(() => playInTurns(conversation, server, session)),
    ),
  );
  // The server is still to notice that the blocked clients have gone.
  if (replies.some((each) => each.includes(undefined)))
    await session.clock.pause({ afterMs: blockedAfterMs });
  return replies;
}
