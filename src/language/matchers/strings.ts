import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatBytes } from "../../protocol/resp/format.js";
import { type Reply, typeNames } from "../../protocol/resp/reply.js";
import { search } from "../values/pattern.js";
import * as shape from "../values/shape.js";
import { defineMatcher, type Judge, type Matcher } from "./matcher.js";

const conditions = shape.fields({
  exactly: shape.text,
  starts: shape.text,
  contains: shape.words,
  matches: shape.pattern,
});
type Conditions = shape.MeaningOf<typeof conditions>;

const textTest = shape.either(shape.text, conditions);

const meets = ({ exactly, starts = "", contains = [], matches }: Conditions, text: Bytes): boolean =>
  (exactly === undefined || text === exactly) &&
  text.startsWith(starts) &&
  contains.every((part) => text.toLowerCase().includes(part.toLowerCase())) &&
  (matches === undefined || search(new RegExp(matches), text) !== null);

function inWords({ exactly, starts, contains = [], matches }: Conditions, judge: Judge): string {
  const clauses = [
    exactly !== undefined && `reads ${formatBytes(exactly)}`,
    starts !== undefined && `starts with ${formatBytes(starts)}`,
    contains.length > 0 && `contains ${contains.map(formatBytes).join(", ")}`,
    matches !== undefined &&
      (judge.hidesPatterns ? "has the form that the lesson gives" : `matches /${matches}/`),
  ];
  return `that ${clauses.filter(Boolean).join(" and ")}`;
}

const emptyConditions = (test: Bytes | Conditions): string | undefined =>
  typeof test !== "string" && Object.keys(test).length === 0 ? "give a text or a condition" : undefined;

function textOf(type: "bulk" | "simple", reply: Reply, { legacy }: Judge): Bytes | undefined {
  return (reply.type === "bulk" || reply.type === "simple") && (legacy || reply.type === type)
    ? reply.value
    : undefined;
}

const stringOfType = (type: "bulk" | "simple"): Matcher =>
  defineMatcher({
    summary: `A ${typeNames[type]} with this text, or one that meets conditions. \`contains\` ignores letter case.`,
    example: type === "bulk" ? "{ starts: user-, contains: [admin] }" : "list",
    shape: textTest,
    problem: emptyConditions,
    expected: (test, judge) =>
      typeof test === "string" ? "" : `a ${typeNames[type]} ${inWords(test, judge)}`,
    match(test, reply, judge) {
      const text = textOf(type, reply, judge);
      return text !== undefined && (typeof test === "string" ? text === test : meets(test, text));
    },
    sample(test) {
      const value = typeof test === "string" ? test : test.exactly;
      return value === undefined ? undefined : { type, value };
    },
  });

export const bulk = stringOfType("bulk");
export const simple = stringOfType("simple");

export const matches = defineMatcher({
  summary: "A bulk string that matches a regular expression.",
  example: "'^\\d+-0$'",
  shape: shape.pattern,
  expected: (matches, judge) => `a bulk string ${inWords({ matches }, judge)}`,
  match: (matches, reply, judge) => bulk.match({ matches }, reply, judge),
});

function withBulkStrings(reply: Reply): Reply {
  if (reply.type === "simple") return { type: "bulk", value: reply.value };
  return reply.type === "array" ? { ...reply, items: reply.items.map(withBulkStrings) } : reply;
}

export const anyStrings = defineMatcher({
  summary: "This reply, in which a simple string may stand for any bulk string.",
  example: "[[0-1, [heat, high]]]",
  shape: shape.expectation,
  expected: (inner, judge) => judge.describe(inner),
  match: (inner, reply, judge) => judge.match(inner, withBulkStrings(reply)) ?? true,
  sample: (inner, judge, received) => judge.sample(inner, received),
});

export const hex = defineMatcher({
  summary: "A bulk string with these bytes.",
  example: "ff 00 0d 0a",
  shape: shape.hexBytes,
  match: (bytes, reply, judge) => bulk.match(bytes, reply, judge),
  sample: (value) => ({ type: "bulk", value }),
});

/** How a server says that it lacks a command, a subcommand or RESP3. */
export const saysUnsupported = (text: Bytes): boolean =>
  /^(NOPROTO|ERR (unknown|unsupported) (sub)?command(?! or wrong number)|ERR no such subcommand|ERR \w+ subcommand must be one of)/i.test(
    text,
  );

export const errorCode = (text: Bytes): Bytes => text.split(" ", 1)[0] ?? "";

function errorConditions(written: Bytes, { errors }: Judge): Conditions {
  const isCut = written.endsWith("...") && errors !== "prefix";
  if (errors === "code") return { starts: errorCode(written) };
  if (isCut) return { starts: written.slice(0, -3).trimEnd() };
  return errors === "exact" && written.includes(" ") ? { exactly: written } : { starts: written };
}

export const error = defineMatcher({
  summary: "An error that starts with this text, or one that meets conditions.",
  example: "{ exactly: ERR EXEC without MULTI }",
  shape: textTest,
  problem: emptyConditions,
  expected: (test, judge) =>
    `an error ${inWords(typeof test === "string" ? errorConditions(test, judge) : test, judge)}`,
  match(test, reply, judge) {
    if (reply.type !== "error" && reply.type !== "bulkError") return false;
    if (typeof test !== "string") return meets(test, reply.value);
    // A missing command must not pass for a syntax error just because both say ERR.
    if (judge.errors === "code" && saysUnsupported(reply.value) && !/unknown|NOPROTO/i.test(test))
      return false;
    const earlier = (judge.rewordings ?? []).map(({ now, before }) => test.replace(new RegExp(now), before));
    return (
      errorCode(reply.value) === errorCode(test) &&
      [test, ...earlier].some((wording) => meets(errorConditions(wording, judge), reply.value))
    );
  },
  sample(test) {
    const value = typeof test === "string" ? test : test.exactly;
    return value === undefined ? undefined : { type: "error", value };
  },
});
