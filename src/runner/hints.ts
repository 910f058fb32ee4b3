import { type Bytes, toText } from "../protocol/resp/bytes.js";
import { type Reply, stringOf } from "../protocol/resp/reply.js";

type HintRule = (expected: Reply, received: Reply) => string | false;

const sameText = (expected: Reply, received: Reply): boolean =>
  "value" in expected && "value" in received && String(expected.value) === String(received.value);

/** Common mistakes, recognised from the part of a reply that is wrong. */
const rules: HintRule[] = [
  (expected, received) =>
    (sameText(expected, received) &&
      {
        simple: "The text is right, but its type is not. A simple string is + and the text, with no length.",
        bulk: "The text is right, but its type is not. A bulk string is $, its length, \\r\\n, the text and \\r\\n.",
        integer: "The number is right, but its type is not. An integer is : and the digits, with no length.",
        error: "The text is right, but its type is not. An error starts with -.",
      }[expected.type as string]) ||
    false,
  (expected, received) =>
    expected.type === "nullArray" &&
    received.type === "nullBulk" &&
    "RESP has two nulls. Where an array would be the answer, the null is *-1\\r\\n.",
  (expected, received) =>
    expected.type === "nullBulk" &&
    received.type === "nullArray" &&
    "RESP has two nulls. Where a string would be the answer, the null is $-1\\r\\n.",
  (expected, received) =>
    expected.type === "nullBulk" &&
    /^(|-1|\(?nil\)?|null|none|undefined)$/i.test(stringOf(received) ?? "text") &&
    '"No value" has its own encoding: a length of -1 and no body.',
  (expected, received) =>
    expected.type === "array" &&
    expected.items.length === 0 &&
    received.type.startsWith("null") &&
    "An empty array is not null. It is *0\\r\\n.",
  (expected, received) =>
    expected.type === "bulk" &&
    expected.value !== "" &&
    stringOf(received)?.trimEnd() === expected.value &&
    stringOf(received) !== expected.value &&
    "The value has a line end or a space too many. The \\r\\n after a bulk string is not part of it.",
  (expected, received) =>
    expected.type === "bulk" &&
    (stringOf(received) ?? "").includes("\xef\xbf\xbd") &&
    "Values are bytes, not text. Decoding them as UTF-8 has replaced some.",
];

/** Hints for the first part of a reply that differs. */
export function hintsBetween(expected: Reply, received: Reply): string[] {
  if (!("items" in expected && "items" in received && expected.items.length === received.items.length)) {
    const isSame =
      expected.type === received.type && (!("value" in expected) || sameText(expected, received));
    return isSame ? [] : rules.flatMap((rule) => rule(expected, received) || []);
  }
  const inner = expected.items.map((item, at) => hintsBetween(item, received.items[at] ?? item));
  return inner.find((hints) => hints.length > 0) ?? [];
}

/** Hints for bytes that are malformed or incomplete. */
export function hintsForBytes(bytes: Bytes): string[] {
  const sample = bytes.slice(0, 4096);
  const miscounted = [...sample.matchAll(/\$(\d+)\r\n([^\r]*)\r\n/g)].some(([, length, body = ""]) => {
    const text = toText(body);
    return text !== body && [text.length, [...text].length].includes(Number(length));
  });
  if (miscounted)
    return ["The length counts characters. It must count bytes: in UTF-8 a character can take several."];
  const [, declared, body] = /^\$(\d+)\r\n([^\r]*\r\n)$/.exec(sample) ?? [];
  if (body?.length === Number(declared))
    return ["The length counts the \\r\\n too. It must count the value alone."];
  if (/(^|\n|\+)b'/.test(sample))
    return [
      "b'…' is how Python prints bytes. Join bytes with bytes, or decode them before they go into a string.",
    ];
  if (/^[-+:$*][^\r\n]*\n/.test(sample)) return ["A line ends in \\r\\n, not in \\n alone."];
  if (sample.includes("\\r\\n"))
    return ["The line end was sent as backslashes and letters. Send the bytes 13 and 10."];
  return /^[A-Za-z]/.test(sample)
    ? ["Every reply starts with a byte that gives its type, such as + in +PONG\\r\\n."]
    : [];
}

const outputRules: [RegExp, string][] = [
  [
    /Can't handle RDB format version 11/,
    "Redis 7.0 and older cannot load version 11 snapshots. The course needs Redis 7.2 or later.",
  ],
  [
    /UnicodeDecodeError|Utf8Error|MalformedInputException|contain valid UTF-8|invalid byte sequence in UTF-8|not valid for encoding utf-8/,
    "Decoding as UTF-8 has failed. Snapshots and values can hold any byte, so read them as bytes, not as text.",
  ],
];

/** Hints for what a server has printed. */
export const hintsForOutput = (lines: string[]): string[] =>
  outputRules.flatMap(([pattern, hint]) => (lines.some((line) => pattern.test(line)) ? hint : []));
