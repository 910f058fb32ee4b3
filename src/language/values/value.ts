import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatBytes } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";

/** What a variable holds. Numbers are their digits, so that 64 bits and `1.50` stay as written. */
export type Value = Bytes | Value[];

/** A value that does not fit its use, such as a word in a sum. */
export class ValueError extends Error {
  /** The variables that the unfit value was made from, where that is known. */
  variables?: string[];
}

export function asText(value: Value): Bytes {
  if (typeof value !== "string") throw new ValueError("a list stands where one value is needed");
  return value;
}

export function asList(value: Value): Value[] {
  if (typeof value === "string") throw new ValueError(`${formatBytes(value)} is not a list`);
  return value;
}

export function flatten(value: Value): Bytes[] {
  const texts: Bytes[] = [];
  // A loop is ten times as fast as flatMap, which shows in a command of 20,000 words.
  function add(part: Value): void {
    if (typeof part === "string") texts.push(part);
    else for (const item of part) add(item);
  }
  add(value);
  return texts;
}

/** Whether text is a 64-bit integer exactly as Redis would write it. */
export const isCanonicalInteger = (text: Bytes): boolean =>
  /^(0|-?[1-9]\d{0,18})$/.test(text) && BigInt(text) === BigInt.asIntN(64, BigInt(text));

export function asInteger(value: Value): bigint {
  const text = asText(value);
  if (!/^-?\d{1,100}$/.test(text)) throw new ValueError(`${formatBytes(text)} is not a whole number`);
  return BigInt(text);
}

/** Reads decimal notation and Redis's infinities. Anything else is NaN. */
export function parseNumber(text: Bytes): number {
  if (/^[+-]?inf$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}

export function asNumber(value: Value): number {
  const text = asText(value);
  const number = parseNumber(text);
  if (Number.isNaN(number)) throw new ValueError(`${formatBytes(text)} is not a number`);
  return number;
}

/** Keeps a definition from asking for more memory than a run has. */
export function asCount(value: Value, limit: number): number {
  const count = Number(asInteger(value));
  if (count < 0 || count > limit) throw new ValueError(`${count} is not a count from 0 to ${limit}`);
  return count;
}

export const sizeLimits = { bytes: 16 * 1024 * 1024, items: 100_000 };

export function asMilliseconds(value: Value): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(ms|s)$/.exec(asText(value)) ?? [];
  if (!amount) throw new ValueError(`${formatBytes(asText(value))} is not a time such as 50ms or 2s`);
  const milliseconds = Number(amount) * (unit === "s" ? 1000 : 1);
  if (milliseconds > 3_600_000) throw new ValueError("a time can be an hour at most");
  return milliseconds;
}

export function asPattern(value: Value): RegExp {
  try {
    return new RegExp(asText(value));
  } catch (error) {
    throw error instanceof SyntaxError ? new ValueError(error.message) : error;
  }
}

export function valueOfReply(reply: Reply): Value {
  if ("items" in reply) return reply.items.map(valueOfReply);
  return "value" in reply ? String(reply.value) : "";
}

export const replyOfValue = (value: Value): Reply =>
  typeof value === "string" ? { type: "bulk", value } : { type: "array", items: value.map(replyOfValue) };

export const isSameValue = (a: Value | undefined, b: Value | undefined): boolean =>
  Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((item, at) => isSameValue(item, b[at]))
    : a === b;
