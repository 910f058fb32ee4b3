import { encodeReply } from "../../protocol/resp/encode.js";
import { formatWire, shownItems } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import * as shape from "../values/shape.js";
import { itemsOf } from "./arrays.js";
import { defineMatcher, type Matcher } from "./matcher.js";

type Resp3Type = "set" | "push" | "verbatim";

function asResp2(reply: Reply): Reply {
  if (reply.type === "verbatim") return { type: "bulk", value: reply.value };
  return reply.type === "set" || reply.type === "push" ? { type: "array", items: reply.items } : reply;
}

function asResp3(type: Resp3Type, reply: Reply): Reply {
  if (type === "verbatim") return reply.type === "bulk" ? { type, format: "txt", value: reply.value } : reply;
  return reply.type === "array" ? { type, items: reply.items } : reply;
}

/** A type that RESP2 sends as a plain array or bulk string. Its content is matched as one of those. */
function retyped(type: Resp3Type, summary: string, example: string): Matcher {
  const content = (written: shape.Expectation): shape.Expectation =>
    type === "set" && written.matcher === "array" ? { ...written, matcher: "unordered" } : written;
  const plainName = type === "verbatim" ? "bulk" : "array";
  return defineMatcher({
    summary,
    example,
    shape: shape.expectation,
    expected(written, judge) {
      const words = judge.describe(content(written));
      return judge.protocol === 3
        ? words.replace(`an ${plainName}`, `a ${plainName}`).replace(plainName, type)
        : words;
    },
    match(written, reply, judge) {
      if (reply.type !== (judge.protocol === 3 ? type : plainName)) return false;
      const mismatch = judge.match(content(written), asResp2(reply));
      // Words about the whole would name the wrong type, but for a long reply they are all that shows the fault.
      return !mismatch || ((mismatch.path.length > 0 || itemsOf(reply).length > shownItems) && mismatch);
    },
    sample(written, judge, received) {
      const sample = judge.sample(content(written), received && asResp2(received));
      return sample && judge.protocol === 3 ? asResp3(type, sample) : sample;
    },
  });
}

export const set = retyped(
  "set",
  "An array in any order, or in RESP3 a set. Takes array matchers too.",
  "[a, b]",
);
export const push = retyped("push", "An array, or in RESP3 a push.", "[message, news, hello]");
export const verbatim = retyped("verbatim", "A bulk string, or in RESP3 a verbatim one.", "{ matches: id= }");

export const wire = defineMatcher({
  summary: "Exactly these bytes, for what has no other matcher.",
  example: '"#t\\r\\n"',
  shape: shape.text,
  expected: (bytes) => `the reply ${formatWire(bytes)}`,
  match: (bytes, reply) => encodeReply(reply) === bytes,
});
