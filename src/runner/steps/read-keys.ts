/** Reads a whole database with ordinary commands, into a form that does not depend on how a server stores it. */

import {
  asList,
  asText,
  flatten,
  parseNumber,
  type Value,
  valueOfReply,
} from "../../language/values/value.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { pairsOf } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import { Peer } from "../peer.js";
import { Transcript } from "../transcript.js";
import { expectReply, requireNothingStray } from "./exchange.js";
import { collect } from "./scan.js";
import type { StepContext } from "./step.js";

export type KeyState = [key: Bytes, type: Bytes, expiresAtMs: Bytes, content: Value[]];

type Ask = (...command: Command) => Promise<Value>;

const keyLimit = 10_000;
const pendingLimit = "100000";

const byFirst = ([a]: Bytes[], [b]: Bytes[]): number => ((a ?? "") < (b ?? "") ? -1 : 1);

const fieldOf = (map: Value, name: Bytes): Value =>
  pairsOf(asList(map)).find(([each]) => each === name)?.[1] ?? "";

async function readStream(key: Bytes, ask: Ask): Promise<Value[]> {
  const content = asList(await ask("XRANGE", key, "-", "+"));
  content.push(["last ID", fieldOf(await ask("XINFO", "STREAM", key), "last-generated-id")]);
  const groups = asList(await ask("XINFO", "GROUPS", key)).map((group) =>
    ["name", "last-delivered-id"].map((name) => asText(fieldOf(group, name))),
  );
  for (const [name = "", delivered = ""] of groups.sort(byFirst)) {
    content.push(["group", name, "delivered up to", delivered]);
    for (const pending of asList(await ask("XPENDING", key, name, "-", "+", pendingLimit))) {
      const [id = "", consumer = "", _idleMs, deliveries = ""] = asList(pending);
      content.push(["pending", id, consumer, deliveries]);
    }
  }
  return content;
}

const readers = new Map<Bytes, (key: Bytes, ask: Ask) => Promise<Value[]>>([
  ["string", async (key, ask) => [await ask("GET", key)]],
  ["list", async (key, ask) => asList(await ask("LRANGE", key, "0", "-1"))],
  ["set", async (key, ask) => flatten(await ask("SMEMBERS", key)).sort()],
  ["hash", async (key, ask) => pairsOf(flatten(await ask("HGETALL", key))).sort(byFirst)],
  [
    "zset",
    // Redis versions write one score with different digits.
    async (key, ask) =>
      pairsOf(flatten(await ask("ZRANGE", key, "0", "-1", "WITHSCORES"))).map(([member, score]) => [
        member,
        Number.isNaN(parseNumber(score)) ? score : `${parseNumber(score)}`,
      ]),
  ],
  ["stream", readStream],
]);

/** The same connection, but its commands stay out of the transcript, which they would fill. */
function unrecorded(peer: Peer, { clock }: StepContext): Peer {
  const twin = new Peer(peer.name, peer.connection, new Transcript(), clock);
  twin.protocol = peer.protocol;
  return twin;
}

/** Every key of the connection's database, in the order of their bytes. */
export async function readKeys(recorded: Peer, context: StepContext): Promise<KeyState[]> {
  requireNothingStray(recorded);
  const peer = unrecorded(recorded, context);
  const ask: Ask = async (...command) => {
    await peer.write(peer.prepare(command));
    return valueOfReply(await expectReply(peer, { matcher: "any", argument: "reply" }, {}, context));
  };
  const keys = await collect(["SCAN", "0", "COUNT", "1000"], peer, context);
  if (keys.length > keyLimit)
    throw new Fault({ kind: "limit", message: `SCAN found more than the limit of ${keyLimit} keys.` });
  const states: KeyState[] = [];
  for (const key of keys.sort()) {
    const type = asText(await ask("TYPE", key));
    const content = (await readers.get(type)?.(key, ask)) ?? [];
    states.push([key, type, asText(await ask("PEXPIRETIME", key)), content]);
  }
  return states;
}
