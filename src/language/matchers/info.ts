import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatBytes, formatReply } from "../../protocol/resp/format.js";
import { stringOf } from "../../protocol/resp/reply.js";
import { infoFields } from "../values/info.js";
import * as shape from "../values/shape.js";
import { isCanonicalInteger } from "../values/value.js";
import { defineMatcher, type Judge } from "./matcher.js";

/** Text has no wire type, so digits can meet an integer matcher as well as a string one. */
export const textMatches = (expectation: shape.Expectation, text: Bytes, judge: Judge): boolean => {
  if (expectation.matcher === "not")
    return !textMatches(expectation.argument as shape.Expectation, text, judge);
  return (
    !judge.match(expectation, { type: "bulk", value: text }) ||
    (isCanonicalInteger(text) && !judge.match(expectation, { type: "integer", value: BigInt(text) }))
  );
};

function describeLine([key, expectation]: [Bytes, shape.Expectation], judge: Judge): string {
  if (expectation.matcher === "nil") return `no ${key} line`;
  const sample = judge.sample(expectation);
  if (sample) return `the line ${formatBytes(`${key}:${stringOf(sample) ?? formatReply(sample).slice(1)}`)}`;
  return `a ${key} line with ${judge.describe(expectation).replace("a bulk string", "a value")}`;
}

export const info = defineMatcher({
  summary:
    "`key:value` lines in one bulk string (in RESP3, verbatim). Other lines are free; `null` forbids one.",
  example: "{ role: master, connected_slaves: 0 }",
  shape: shape.record(shape.expectation),
  expected: (wanted, judge) =>
    `a ${judge.protocol === 3 ? "verbatim" : "bulk"} string with ${wanted.map((line) => describeLine(line, judge)).join(" and ")}`,
  match(wanted, reply, judge) {
    const type = judge.protocol === 3 ? "verbatim" : "bulk";
    if (reply.type !== type && !(judge.legacy && reply.type === "simple")) return false;
    const lines = infoFields(stringOf(reply) ?? "");
    for (const [key, expectation] of wanted) {
      const found = lines.filter(([name]) => name === key);
      const wrong = found.find(([, value]) => !textMatches(expectation, value, judge));
      if (!wrong && (found.length > 0 || expectation.matcher === "nil")) continue;
      const received = wrong
        ? `the line ${formatBytes(wrong.join(":"))}`
        : `no line that starts with "${key}:"`;
      return { path: [], received, expected: describeLine([key, expectation], judge) };
    }
    return true;
  },
});
