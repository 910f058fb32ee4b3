/** Apart from reply.ts, so that the report's public types do not depend on Node's. */
export const typeNames = {
  simple: "simple string",
  error: "error",
  bulk: "bulk string",
  bulkError: "bulk error",
  double: "double",
  bigNumber: "big number",
  array: "array",
  set: "set",
  push: "push",
  map: "map",
  verbatim: "verbatim string",
  integer: "integer",
  boolean: "boolean",
  nullBulk: "null bulk string",
  nullArray: "null array",
  null: "RESP3 null",
};

export type ReplyType = keyof typeof typeNames;
