/** Turns what was seen when a conversation went wrong into evidence, by leaving the values out. */
import { errorCode, saysUnsupported } from "../language/matchers/strings.js";
import { parseNumber } from "../language/values/value.js";
import { encodeReply } from "../protocol/resp/encode.js";
import { type Command, type Reply, stringOf } from "../protocol/resp/reply.js";
import type { CommandOutline, Contrast, Evidence, Lack, ReplyOutline } from "../results/evidence.js";
import type { FailedExchange } from "../results/fault.js";
import { outlineCommand } from "./commands.js";

const longestGist = 16;
/** Cases use these as names, but at the end of a message they are its own words. */
const ownWords = /^(key|value|field|member|group|list|stream|script|0)$/;

/** An error's code and first sentence, without numbers and without what it quotes from the command. */
function gistOf(message: string, command: Command): string {
  const code = errorCode(message.slice(0, 40));
  const hasCode = /^[A-Z]{2,20}$/.test(code);
  const text = message.slice(hasCode ? code.length : 0, 400).replace(/(?<!\w)(['"`]).*?\1/g, "");
  const [sentence = ""] = text.split(/\. | script: |, with args/, 1);
  const quoted = new Set(command.slice(0, 100).map((word) => word.slice(0, 21)));
  const isEchoed = (word: string): boolean => quoted.has(word) && !ownWords.test(word);
  const words = sentence
    .split(/[ ,.:]+/)
    .filter((word) => /^([A-Za-z][A-Za-z'-]{0,19}|[<>]=?|0)$/.test(word));
  while (isEchoed(words.at(-1) ?? "")) words.pop();
  return [hasCode ? code : "(no code)", ...words.slice(0, longestGist)].join(" ");
}

function outlineReply(reply: Reply | Reply["type"], command: Command): ReplyOutline {
  if (typeof reply === "string") return { type: reply };
  const isError = reply.type === "error" || reply.type === "bulkError";
  return isError ? { type: "error", error: gistOf(reply.value, command) } : { type: reply.type };
}

const sortedItems = (items: Reply[]): string => items.map(encodeReply).sort().join("");

function contrastOfItems(expected: Reply[], received: Reply[]): Contrast {
  if (expected.length !== received.length) return { in: "length" };
  if (sortedItems(expected) === sortedItems(received)) return { in: "order" };
  for (const [index, item] of expected.entries()) {
    const other = received[index] as Reply;
    if (encodeReply(item) !== encodeReply(other)) return contrastOf(item, other);
  }
  return { in: "value" };
}

function contrastOf(expected: FailedExchange["expected"], received: Reply): Contrast {
  const type = typeof expected === "object" ? expected.type : expected;
  if (type && type !== received.type) return { in: "type", expected: type, received: received.type };
  if (typeof expected !== "object") return { in: "value" };
  if ("items" in expected && "items" in received) return contrastOfItems(expected.items, received.items);
  const isSameNumber = parseNumber(stringOf(expected) ?? "") === parseNumber(stringOf(received) ?? "");
  return { in: isSameNumber ? "spelling" : "value" };
}

const refusesWords = /syntax|wrong number of arguments|(unknown|unsupported) (\w+ )?(option|argument)/i;
const refusesParameter = /(unknown|unsupported) (\w+ )?(option|parameter)/i;

/** What the server lacks, if that is why it refused a command that it should have taken. */
function lackOf(words: Command, expected: ReplyOutline | undefined, received: Reply): Lack | undefined {
  const { name, options, parameter } = outlineCommand(words);
  if (parameter && "items" in received && received.items.length === 0) return "parameter";
  if (received.type !== "error") return undefined;
  const text = received.value.slice(0, 400);
  if (text.startsWith("NOPROTO")) return "protocol";
  const hasSubcommand = name.includes(" ");
  const blamesSubcommand = hasSubcommand && /subcommand|\btry \w+ /i.test(text);
  if (saysUnsupported(text)) return blamesSubcommand ? "subcommand" : "command";
  if (expected?.type === "error") return undefined;
  if (parameter && refusesParameter.test(text)) return "parameter";
  if (blamesSubcommand) return "subcommand";
  if (!refusesWords.test(text)) return undefined;
  if (hasSubcommand && words.length === 2) return "subcommand";
  return options && "option";
}

function distinctByName(commands: readonly Command[]): CommandOutline[] {
  const outlines = new Map<string, CommandOutline>();
  for (const outline of commands.map(outlineCommand)) {
    outlines.delete(outline.name);
    outlines.set(outline.name, outline);
  }
  return [...outlines.values()];
}

/** EXEC only hands on the replies of the queued commands, so a wrong one is the fault of its own command. */
function queuedExchange(
  { command, expected, received }: FailedExchange,
  earlier: readonly Command[],
): FailedExchange | undefined {
  if (command?.[0]?.toUpperCase() !== "EXEC" || typeof expected !== "object" || expected.type !== "array")
    return undefined;
  if (received?.type !== "array" || received.items.length !== expected.items.length) return undefined;
  const index = expected.items.findIndex((item, at) => item.type !== received.items[at]?.type);
  const queued = earlier.slice(earlier.findLastIndex(([name]) => name?.toUpperCase() === "MULTI") + 1);
  if (index < 0 || queued.length !== expected.items.length) return undefined;
  return { command: queued[index], expected: expected.items[index], received: received.items[index] };
}

/** `earlier` has the commands before the failing one, on any connection. */
export function takeEvidence(exchange: FailedExchange, earlier: readonly Command[]): Evidence {
  const seen = queuedExchange(exchange, earlier) ?? exchange;
  const words = seen.command ?? [];
  const command = seen.command && outlineCommand(seen.command);
  const expected = seen.expected && outlineReply(seen.expected, words);
  return {
    command,
    earlier: distinctByName([...earlier, ...(seen.rivals ?? [])]),
    rivals: seen.rivals && distinctByName(seen.rivals).map(({ name }) => name),
    isPushed: seen.isPushed || undefined,
    expected,
    received: seen.received && outlineReply(seen.received, words),
    contrast: seen.received && contrastOf(seen.expected, seen.received),
    lacks: command && seen.received && lackOf(words, expected, seen.received),
  };
}
