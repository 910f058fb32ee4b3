/** Turns what was seen when a conversation went wrong into evidence, by leaving the values out. */
import { errorCode, saysUnsupported } from "../language/matchers/strings.js";
import { parseNumber } from "../language/values/value.js";
import { encodeReply } from "../protocol/resp/encode.js";
import { type Command, type Reply, stringOf } from "../protocol/resp/reply.js";
import type {
  CommandOutline,
  Contrast,
  Evidence,
  FailedExchange,
  Lack,
  ReplyOutline,
} from "../results/evidence.js";
import { outlineCommand } from "./commands.js";

const longestGist = 10;

/** An error's code and first sentence, without numbers and without what it quotes from the command. */
function gistOf(message: string, command: Command): string {
  const code = errorCode(message.slice(0, 40));
  const hasCode = /^[A-Z]{2,20}$/.test(code);
  const text = message.slice(hasCode ? code.length : 0, 400).replace(/(?<!\w)(['"`]).*?\1/g, "");
  const [sentence = ""] = text.split(/\. | script: |, with args/, 1);
  const quoted = new Set(command.slice(0, 100).map((word) => word.slice(0, 21)));
  const name = command[0]?.toUpperCase();
  const words = sentence
    .split(/[ ,.:]+/)
    .filter((word) => /^[A-Za-z][A-Za-z'-]{0,19}$/.test(word) && word.toUpperCase() !== name);
  // An argument is echoed at the end. Elsewhere `key` or `value` is more likely the message's own word.
  while (quoted.has(words.at(-1) ?? "")) words.pop();
  return [hasCode ? code : "(no code)", ...words.slice(0, longestGist)].join(" ");
}

function outlineReply(reply: Reply | Reply["type"], command: Command): ReplyOutline {
  if (typeof reply === "string") return { type: reply };
  const isError = reply.type === "error" || reply.type === "bulkError";
  return isError ? { type: "error", error: gistOf(reply.value, command) } : { type: reply.type };
}

const sortedItems = (items: Reply[]): string => items.map(encodeReply).sort().join("");

function contrastOfItems(expected: Reply[], received: Reply[]): Contrast {
  if (expected.length !== received.length) return "length";
  if (sortedItems(expected) === sortedItems(received)) return "order";
  for (const [index, item] of expected.entries()) {
    const other = received[index] as Reply;
    if (encodeReply(item) === encodeReply(other)) continue;
    const inner = contrastOf(item, other);
    return inner === "type" ? "item-type" : inner;
  }
  return "value";
}

function contrastOf(expected: FailedExchange["expected"], received: Reply): Contrast {
  if (expected === undefined) return "value";
  if (typeof expected === "string") return expected === received.type ? "value" : "type";
  if (expected.type !== received.type) return "type";
  if ("items" in expected && "items" in received) return contrastOfItems(expected.items, received.items);
  return parseNumber(stringOf(expected) ?? "") === parseNumber(stringOf(received) ?? "")
    ? "spelling"
    : "value";
}

const refusesWords =
  /syntax|wrong number of arguments|(unknown|unsupported|invalid) (\w+ )?(option|argument)s?\b(?!:)/i;
const refusesParameter = /(unknown|unsupported) (\w+ )?(option|parameter)/i;

/** What the server lacks, if that is why it refused a command that it should have taken. */
function lackOf(
  command: CommandOutline,
  expected: ReplyOutline | undefined,
  received: Reply,
): Lack | undefined {
  const isEmpty = "items" in received && received.items.length === 0;
  if (command.parameter && isEmpty) return "parameter";
  if (received.type !== "error") return undefined;
  const text = received.value.slice(0, 400);
  if (text.startsWith("NOPROTO")) return "protocol";
  const hasSubcommand = command.name.includes(" ");
  if (saysUnsupported(text)) return hasSubcommand && /subcommand/i.test(text) ? "subcommand" : "command";
  if (expected?.type === "error") return undefined;
  if (command.parameter && refusesParameter.test(text)) return "parameter";
  if (hasSubcommand && /subcommand|\btry \w+ /i.test(text)) return "subcommand";
  return command.options && refusesWords.test(text) ? "option" : undefined;
}

function distinctByName(commands: readonly Command[]): CommandOutline[] {
  const outlines = new Map<string, CommandOutline>();
  for (const outline of commands.map(outlineCommand)) {
    outlines.delete(outline.name);
    outlines.set(outline.name, outline);
  }
  return [...outlines.values()];
}

/** `earlier` has the commands before the failing one, on any connection. */
export function takeEvidence(seen: FailedExchange, earlier: readonly Command[]): Evidence {
  const words = seen.command ?? [];
  const command = seen.command && outlineCommand(seen.command);
  const expected = seen.expected && outlineReply(seen.expected, words);
  return {
    command,
    earlier: distinctByName(earlier),
    isPushed: seen.isPushed || undefined,
    expected,
    received: seen.received && outlineReply(seen.received, words),
    contrast: seen.received && contrastOf(seen.expected, seen.received),
    lacks: command && seen.received && lackOf(command, expected, seen.received),
  };
}
