import { encodeReply } from "../resp/encode.js";
import { pairsOf } from "../resp/format.js";
import type { Reply } from "../resp/reply.js";
import { type Expectation, errorCode } from "./expectation.js";

function all<A, B>(wanted: A[], given: B[], test: (a: A, b: B) => boolean): boolean {
  const left = [...given];
  return (
    wanted.length === left.length &&
    wanted.every((a) => {
      const index = left.findIndex((b) => test(a, b));
      return index >= 0 && left.splice(index, 1);
    })
  );
}

export function fits(e: Expectation, reply: Reply): boolean {
  switch (e.kind) {
    case "exact":
      return encodeReply(e.reply) === encodeReply(reply);
    case "error":
      return reply.type === "error" && errorCode(reply.value) === e.code;
    case "between":
      return reply.type === "integer" && reply.value >= e.min && reply.value <= e.max;
    case "any":
      return reply.type === e.type;
    case "matches":
      return reply.type === "bulk" && new RegExp(e.pattern).test(reply.value);
    case "oneOf":
      return e.choices.some((c) => fits(c, reply));
    case "ordered":
      return (
        reply.type === e.type &&
        reply.items.length === e.items.length &&
        e.items.every((x, i) => fits(x, reply.items[i] as Reply))
      );
    case "unordered":
      return reply.type === e.type && all(e.items, reply.items, fits);
    case "pairs":
      return (
        reply.type === e.type &&
        reply.items.length % 2 === 0 &&
        all(e.pairs, pairsOf(reply.items), (a, b) => fits(a[0], b[0]) && fits(a[1], b[1]))
      );
  }
}
