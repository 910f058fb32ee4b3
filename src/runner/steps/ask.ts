/** respcheck's own commands in bulk: pipelined, and kept out of the transcript, which they would fill. */
import { encodeCommand } from "../../protocol/resp/encode.js";
import type { Command, Reply } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import { replyLimitMs } from "../clock.js";
import { Peer } from "../peer.js";
import type { Session } from "../session.js";
import { Transcript } from "../transcript.js";
import { nameOf } from "./exchange.js";

/** Commands that are asked at the same time share one write. An error is a reply like any other. */
export type Ask = (command: Command, mayBlock?: boolean) => Promise<Reply>;

interface Question {
  command: Command;
  mayBlock?: boolean;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

const blockedLimitMs = 3_600_000;
const pipelineLength = 500;
const receivedLimit = 64 * 2 ** 20;

/** The same connection, with a transcript that nobody reads. */
export function unrecorded(peer: Peer, { clock }: Pick<Session, "clock">): Peer {
  const twin = new Peer(peer.name, peer.connection, new Transcript(), clock);
  twin.protocol = peer.protocol;
  return twin;
}

/** The flush guard does not see these commands. One `Ask` takes in 64 MB at most, since its caller may keep it all. */
export function askerOn(recorded: Peer, session: Pick<Session, "clock">, limitMs = replyLimitMs): Ask {
  const peer = unrecorded(recorded, session);
  const waiting: Question[] = [];
  let isSending = false;
  let received = 0;
  let breakdown: unknown;

  async function exchange(questions: Question[]): Promise<void> {
    peer.connection.write(questions.map(({ command }) => encodeCommand(command)).join(""));
    for (const { command, mayBlock, resolve } of questions) {
      const { raw, reply } =
        peer.poll() ??
        (await peer
          .read(`the reply to ${nameOf(command)}`, mayBlock ? blockedLimitMs : session.clock.scaled(limitMs))
          .catch((error: unknown) => {
            if (error instanceof Fault) error.exchange = { command };
            throw error;
          }));
      received += raw.length;
      if (received > receivedLimit) {
        const message = `The replies came to more than the limit of ${receivedLimit / 2 ** 20} MB.`;
        throw new Fault({ kind: "limit", message }, { command });
      }
      resolve(reply);
    }
  }

  async function sendAll(): Promise<void> {
    while (waiting.length > 0) {
      const questions = waiting.splice(0, pipelineLength);
      // After a breakdown, a late reply would be taken for the next.
      if (!breakdown) await exchange(questions).catch((error: unknown) => (breakdown = error));
      if (breakdown) for (const { reject } of questions) reject(breakdown);
    }
    isSending = false;
  }

  return (command, mayBlock) =>
    new Promise((resolve, reject) => {
      waiting.push({ command, mayBlock, resolve, reject });
      if (!isSending) process.nextTick(sendAll);
      isSending = true;
    });
}

/** As `Promise.all`, but it fails only once all have ended, so that none leaves a reply unread. */
export async function allEnded<Result>(work: Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
