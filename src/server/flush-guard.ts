import type { Command, Reply } from "../protocol/resp/reply.js";
import { stringOf } from "../protocol/resp/reply.js";
import type { Connection } from "../protocol/wire/connection.js";
import { UsageError } from "../util/errors.js";

const limitMs = 2000;

const isFilled = (reply: Reply): boolean | undefined =>
  reply.type === "array" ? reply.items.length > 0 : undefined;

/** Each says true if it sees data, and nothing if the server lacks it. Counts can be stale, so all are asked. */
const looks: [Command, (reply: Reply) => boolean | undefined][] = [
  [
    ["INFO", "keyspace"],
    (reply) => (reply.type === "bulk" && /^db\d+:keys=[1-9]/m.test(reply.value)) || undefined,
  ],
  [["DBSIZE"], (reply) => (reply.type === "integer" ? reply.value > 0n : undefined)],
  [["RANDOMKEY"], (reply) => (reply.type === "bulk" ? true : reply.type === "nullBulk" ? false : undefined)],
  [["FUNCTION", "LIST"], (reply) => isFilled(reply) || undefined],
];

async function holdsData(connection: Connection, shown: string): Promise<boolean | undefined> {
  let found: boolean | undefined;
  for (const [command, read] of looks) {
    const reply = await connection.ask(command, limitMs);
    if (!reply) return undefined;
    if (reply.type === "error" && stringOf(reply)?.startsWith("NOAUTH")) {
      throw new UsageError(`${shown} needs a password. Put it in the URL: redis://user:password@host:port.`);
    }
    found = read(reply) ?? found;
    if (found) return true;
  }
  // KEYS can stall a full server, so it is the last resort.
  const keys = found === undefined ? await connection.ask(["KEYS", "*"], limitMs) : undefined;
  return keys ? isFilled(keys) : found;
}

/** respcheck empties the servers that it checks. One that it did not start must be empty, or given up by its owner. */
export async function guardFlush(connection: Connection, shown: string): Promise<void> {
  const found = await holdsData(connection, shown);
  if (found === false) return;
  throw new UsageError(
    `${shown} ${found ? "holds data" : "does not say whether it holds data"}, and this run would erase it. ` +
      "Nothing was changed. If it may be erased, add --allow-flush.",
  );
}
