import type { Reply } from "../../protocol/resp/reply.js";
import * as shape from "../values/shape.js";
import { defineMatcher, type Judge } from "./matcher.js";

const nullOf = (kind: "bulk" | "array", { protocol }: Judge): Reply => ({
  type: protocol === 3 ? "null" : kind === "bulk" ? "nullBulk" : "nullArray",
});

export const nil = defineMatcher({
  summary: "The null array or the null bulk string. In RESP3 both are null.",
  example: "array",
  shape: shape.choice("array", "bulk"),
  match: (kind, reply, judge) =>
    reply.type === nullOf(kind, judge).type ||
    (judge.legacy && (reply.type === "nullBulk" || reply.type === "nullArray")),
  sample: nullOf,
});
