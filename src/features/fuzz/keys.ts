import type { Bytes } from "../../protocol/resp/bytes.js";

const prefixes: Record<string, string> = {
  bitmap: "string",
  scripting: "string",
  "sorted-set": "zset",
  hyperloglog: "hll",
};

/** Their commands take a key of any type. */
const untypedGroups = new Set(["generic", "transactions", "connection", "server", "pubsub"]);

/** Two keys for each type of value: so few that commands often act on the same key. */
export function keysOfGroup(group: string): Bytes[] {
  if (untypedGroups.has(group)) return [];
  const prefix = prefixes[group] ?? group.replace(/[^a-z]/g, "").padEnd(3, "x");
  return [`${prefix}1`, `${prefix}2`];
}
