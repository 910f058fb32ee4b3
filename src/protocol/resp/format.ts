import { plural, truncate } from "../../util/format.js";
import { type Bytes, escapeBytes, quoteBytes } from "./bytes.js";
import { type Command, type Reply, typeNames } from "./reply.js";

const shownBytes = 96;
export const shownItems = 24;
const shownDepth = 6;

/** Shortens long bytes. The ellipsis goes outside the quotes, so that it is not mistaken for data. */
function abridge(bytes: Bytes, write: (bytes: Bytes) => string): string {
  if (bytes.length <= shownBytes) return write(bytes);
  return `${write(bytes.slice(0, shownBytes / 2))}… (${bytes.length} bytes)`;
}

function some<Item>(items: readonly Item[], write: (item: Item) => string): string[] {
  const shown = items.slice(0, shownItems).map(write);
  return items.length > shownItems ? [...shown, `… ${items.length - shownItems} more`] : shown;
}

const quoteArgument = (argument: Bytes): string =>
  /^[!#-&(-[\]-~]+$/.test(argument) ? argument : quoteBytes(argument);

/** A whole command, as it can be pasted into redis-cli. */
export const commandLine = (command: Command): string => command.map(quoteArgument).join(" ");

/** A command for people to read: long ones are cut. */
export const formatCommand = (command: Command): string =>
  some(command, (argument) => abridge(argument, quoteArgument)).join(" ");

export const formatBytes = (bytes: Bytes): string => abridge(bytes, quoteBytes);

/** Bytes as they were on the wire, without quotes. */
export const formatWire = (bytes: Bytes): string => abridge(bytes, escapeBytes);

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  const pairs: [Item, Item][] = [];
  for (let at = 1; at < items.length; at += 2) pairs.push([items[at - 1] as Item, items[at] as Item]);
  return pairs;
}

/** A reply on one line of printable ASCII, in a notation that keeps wire types apart. */
export function formatReply(reply: Reply, depth = 0): string {
  if (depth > shownDepth) return "…";
  const inner = (item: Reply): string => formatReply(item, depth + 1);
  switch (reply.type) {
    case "simple":
      return `+${formatWire(reply.value)}`;
    case "error":
    case "bulkError":
      return `-${escapeBytes(reply.value.slice(0, 200))}${reply.value.length > 200 ? "…" : ""}`;
    case "bulk":
      return formatBytes(reply.value);
    case "verbatim":
      return `=${formatBytes(reply.value)}`;
    case "double":
      return `,${formatWire(reply.value)}`;
    case "bigNumber":
      return `(${formatWire(reply.value)}`;
    case "integer":
      return `:${reply.value}`;
    case "boolean":
      return reply.value ? "#t" : "#f";
    case "nullBulk":
    case "null":
      return "(null)";
    case "nullArray":
      return "(null array)";
    case "map": {
      const pairs = pairsOf(reply.items.slice(0, 2 * shownItems + 2));
      return `{${some(pairs, ([key, value]) => `${inner(key)}: ${inner(value)}`).join(", ")}}`;
    }
    default:
      return `${{ array: "", set: "~", push: ">" }[reply.type]}[${some(reply.items, inner).join(", ")}]`;
  }
}

/** A reply's wire type and size: "bulk string of 5 bytes". */
export function describeType(reply: Reply): string {
  const name = typeNames[reply.type];
  if (reply.type === "bulk") return `${name} of ${plural(reply.value.length, "byte")}`;
  if (reply.type === "map") return `${name} of ${plural(reply.items.length / 2, "pair")}`;
  return "items" in reply ? `${name} of ${plural(reply.items.length, "item")}` : name;
}

/** A reply as it reads in a sentence: `the bulk string "pear"`. */
export function describeReply(reply: Reply): string {
  const name = typeNames[reply.type];
  if (reply.type === "integer") return `the integer ${reply.value}`;
  if (reply.type === "bulk" && reply.value === "") return "an empty bulk string";
  if ("items" in reply) {
    return reply.items.length === 0 ? `an empty ${name}` : `the ${name} ${truncate(formatReply(reply))}`;
  }
  return "value" in reply ? `the ${name} ${formatReply(reply)}` : `the ${name}`;
}
