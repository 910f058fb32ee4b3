import type { Bytes } from "./bytes.js";

export { typeNames } from "./type-names.js";

export type StringReply = {
  type: "simple" | "error" | "bulk" | "bulkError" | "double" | "bigNumber";
  value: Bytes;
};

/** A map's keys and values alternate in `items`, as they do on the wire. */
export type AggregateReply = { type: "array" | "set" | "push" | "map"; items: Reply[] };

/** One RESP2 or RESP3 value, with its wire type. */
export type Reply =
  | StringReply
  | AggregateReply
  | { type: "verbatim"; format: Bytes; value: Bytes }
  | { type: "integer"; value: bigint }
  | { type: "boolean"; value: boolean }
  | { type: "nullBulk" | "nullArray" | "null" };

export type Protocol = 2 | 3;

/** A command's name and arguments. */
export type Command = readonly Bytes[];

/** The command that a value spells, if it is an array of bulk strings. */
export function asCommand(reply: Reply): Command | undefined {
  if (reply.type !== "array") return undefined;
  const words = reply.items.flatMap((item) => (item.type === "bulk" ? [item.value] : []));
  return words.length > 0 && words.length === reply.items.length ? words : undefined;
}

/** The bytes of any reply that is a string on the wire. */
export const stringOf = (reply: Reply): Bytes | undefined =>
  "value" in reply && typeof reply.value === "string" ? reply.value : undefined;

/** Whether a server says, in any of the usual words, that it does not have a command. */
export const saysUnknown = (reply: Reply | undefined): boolean =>
  reply?.type === "error" &&
  /unknown (sub)?command|unsupported|not (supported|implemented)/i.test(reply.value);
