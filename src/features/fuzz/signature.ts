import { errorCode } from "../../language/matchers/strings.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import { type Command, type Reply, typeNames } from "../../protocol/resp/reply.js";
import type { Breakdown } from "./batch-client.js";
import { type Difference, isQueued } from "./compare.js";

const breakdowns: Record<Breakdown, string> = {
  crashed: "does not crash the server",
  timeout: "does not hang",
  // So it looks to a client, and baselines know it by this name.
  dying: "does not hang",
  closed: "does not close the connection",
  malformed: "answers in valid RESP",
  "stray-bytes": "answers only once",
};

/** An error's first sentence, without what it quotes from the command. */
function gist(message: string, command: Command): string {
  if (!hasCode(message)) return codeOf(message);
  const [sentence = ""] = message.replace(/ '[^']*'| "[^"]*"/g, "").split(/\. | script: /, 1);
  const words = sentence.split(/[ ,.:]+/).slice(1);
  if (command.includes(words.at(-1) ?? "")) words.pop();
  const plain = words.filter((word) => /^([A-Za-z'<>=-]{1,20}|0)$/.test(word));
  return [codeOf(message), ...plain.slice(0, 12)].join(" ");
}

const hasCode = (message: string): boolean => /^[A-Z]{1,20}$/.test(errorCode(message));
const codeOf = (message: string): string =>
  hasCode(message) ? `-${errorCode(message)}` : "an error without a code";

function kindOf(reply: Reply, command: Command): string {
  if (reply.type === "error") return gist(reply.value, command);

  const name = typeNames[reply.type];
  return `${/^[aeiou]/.test(name) ? "an" : "a"} ${name}`;
}

/** The first items that are not of one type, where both sides have the same outline. */
function firstTypeClash(expected: Reply, received: Reply): [Reply, Reply] | undefined {
  if (expected.type !== received.type) return [expected, received];
  if (!("items" in expected && "items" in received) || expected.items.length !== received.items.length)
    return undefined;
  for (const [index, item] of expected.items.entries()) {
    const other = received.items[index] as Reply;
    const clash = encodeReply(item) === encodeReply(other) ? undefined : firstTypeClash(item, other);
    if (clash) return clash;
  }
  return undefined;
}

/** What a call should have done, in words that leave out the values: "answers an integer, not a bulk string". */
export function requirement({ call: { command }, expected, received }: Difference): string {
  if (typeof received === "string") return breakdowns[received];
  if (expected.type === "error" && received.type === "error") {
    return `answers ${codeOf(expected.value)}, not ${gist(received.value, command)}`;
  }
  if (isQueued(expected))
    return `is queued, not answered with ${received.type === "error" ? "an error" : "its result"}`;
  if (isQueued(received)) return "is refused at once, not queued";
  const clash = firstTypeClash(expected, received);
  if (!clash) return `answers the right ${typeNames[expected.type]}`;
  const [wanted, given] = clash.map((reply) => kindOf(reply, command));
  return `answers ${clash[0] === expected ? "" : "with an item that is "}${wanted}, not ${given}`;
}

/**
 * Differences with one signature are probably one fault. A breakdown in a pipeline also loses
 * earlier replies, so its signature names no command.
 */
export function signatureOf(difference: Difference): string {
  const { call, received } = difference;
  if (typeof received === "string") return received === "dying" ? "crashed" : received;
  return `${sharedCause(difference)?.subject ?? call.name} ${requirement(difference)}`;
}

/** Some faults lie in code that all commands share, and would otherwise be found once for each of them. */
export function sharedCause(difference: Difference): { topic: string; subject: string } | undefined {
  const { expected, received } = difference;
  if (typeof received === "string") return undefined;
  if (isQueued(expected) || isQueued(received))
    return { topic: "multi", subject: "a command in a transaction" };
  return bothRefused(difference) ? { topic: "error", subject: "a refused command" } : undefined;
}

export const bothRefused = ({ expected, received }: Difference): boolean =>
  expected.type === "error" && typeof received !== "string" && received.type === "error";
