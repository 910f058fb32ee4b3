/** Commands that are sent round after round, each time on other keys, and replies in a form that can be compared. */
import { ValueError } from "../../language/values/value.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { Frame } from "../../protocol/resp/decoder.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import { formatCommand, formatReply, pairsOf } from "../../protocol/resp/format.js";
import type { Command, Reply } from "../../protocol/resp/reply.js";
import { nameOf } from "../steps/exchange.js";

const tag = "{race}";

/** What goes before each key of a round. One hash tag keeps all on one node of a cluster, and one width every length the same. */
export const prefixOf = (round: number): Bytes => `${tag}${`${round}`.padStart(7, "0")}:`;

const prefixLength = prefixOf(0).length;
const anyPrefix = /\{race\}\d{7}:/g;

type Settle = (reply: Reply) => Reply;

const inByteOrder = (entries: Reply[][]): Reply[] =>
  entries
    .map((entry) => ({ entry, bytes: encodeReply(entry[0] as Reply) }))
    .sort((a, b) => (a.bytes < b.bytes ? -1 : 1))
    .flatMap(({ entry }) => entry);

const sorted: Settle = (reply) =>
  "items" in reply ? { ...reply, items: inByteOrder(reply.items.map((item) => [item])) } : reply;

const sortedPairs: Settle = (reply) =>
  "items" in reply && reply.items.length % 2 === 0
    ? { ...reply, items: inByteOrder(pairsOf(reply.items)) }
    : reply;

const someTimeLeft: Settle = (reply) =>
  reply.type === "integer" && reply.value >= 0 ? { type: "simple", value: "some time" } : reply;

/** Takes out of a reply what two plays of one order need not share. */
const settlers = new Map<string, Settle>([
  ...["SMEMBERS", "SINTER", "SUNION", "SDIFF", "HKEYS", "HVALS", "KEYS"].map(
    (name) => [name, sorted] as const,
  ),
  // These are random, unless they ask for as many as there are.
  ...["SPOP", "SRANDMEMBER", "HRANDFIELD", "ZRANDMEMBER"].map((name) => [name, sorted] as const),
  ["HGETALL", sortedPairs],
  ["TTL", someTimeLeft],
  ["PTTL", someTimeLeft],
]);

function settlerOfExec(queued: Command[]): Settle | undefined {
  const inner = queued.map((command) => settlers.get(nameOf(command)));
  if (!inner.some(Boolean)) return undefined;
  return (reply) =>
    "items" in reply ? { ...reply, items: reply.items.map((item, at) => inner[at]?.(item) ?? item) } : reply;
}

export class Sequence {
  /** The bytes, cut where a prefix goes. */
  private readonly parts: Bytes[] = [];
  private readonly settlers: (Settle | undefined)[];

  constructor(
    readonly commands: Command[],
    private readonly keys: readonly Bytes[],
  ) {
    let part = "";
    for (const command of commands) {
      part += `*${command.length}\r\n`;
      for (const [at, word] of command.entries()) {
        const isKey = at > 0 && keys.includes(word);
        part += `$${word.length + (isKey ? prefixLength : 0)}\r\n`;
        if (isKey) this.parts.push(part);
        part = `${isKey ? "" : part}${word}\r\n`;
      }
    }
    this.parts.push(part);
    const names = commands.map(nameOf);
    this.settlers = names.map((name, at) =>
      name === "EXEC"
        ? settlerOfExec(commands.slice(names.lastIndexOf("MULTI", at) + 1, at))
        : settlers.get(name),
    );
  }

  get length(): number {
    return this.commands.length;
  }

  bytesFor(prefix: Bytes): Bytes {
    return this.parts.join(prefix);
  }

  /** Equal for equal replies, whatever their round. */
  signatureOf(frames: Frame[]): string {
    let signature = "";
    for (let at = 0; at < this.settlers.length; at++) {
      const { reply, raw } = frames[at] as Frame;
      const settle = this.settlers[at];
      signature += settle ? encodeReply(settle(reply)) : raw;
    }
    return signature.includes(tag) ? signature.replace(anyPrefix, "") : signature;
  }

  get shown(): string[] {
    return this.commands.map(formatCommand);
  }

  showReplies(frames: Frame[]): string[] {
    return this.settlers.map((settle, at) => {
      const { reply } = frames[at] as Frame;
      return formatReply(settle?.(reply) ?? reply).replace(anyPrefix, "");
    });
  }

  /** The parts that a server must run as a whole: each command, or all from MULTI to EXEC. */
  get units(): Sequence[] {
    const units: Command[][] = [];
    let isQueuing = false;
    for (const command of this.commands) {
      if (isQueuing) units.at(-1)?.push(command);
      else units.push([command]);
      isQueuing = isQueuing ? !["EXEC", "DISCARD"].includes(nameOf(command)) : nameOf(command) === "MULTI";
    }
    return units.map((commands) => new Sequence(commands, this.keys));
  }

  /** The command by which a cause names it. */
  get chief(): Command {
    const named = (name: string): Command | undefined => this.commands.find((each) => nameOf(each) === name);
    return named("WATCH") ?? named("EXEC") ?? this.commands[0] ?? [];
  }
}

const marksConnection = /^([PS]?SUBSCRIBE|MONITOR|HELLO|AUTH|CLIENT|QUIT|RESET|P?SYNC)$/;

/** Connections change roles from round to round, so a client must leave its own as it found it. */
export function requireTidy(commands: Command[]): void {
  const names = commands.map(nameOf);
  const lasting = names.find((name) => marksConnection.test(name));
  if (lasting) throw new ValueError(`${lasting} cannot be raced, since it changes its connection`);
  if ((commands[names.lastIndexOf("SELECT")]?.[1] ?? "0") !== "0")
    throw new ValueError("a SELECT needs a SELECT 0 after it");
  const lastEnd = Math.max(names.lastIndexOf("EXEC"), names.lastIndexOf("DISCARD"));
  if (names.lastIndexOf("MULTI") > lastEnd) throw new ValueError("a MULTI needs an EXEC after it");
  if (names.lastIndexOf("WATCH") > Math.max(lastEnd, names.lastIndexOf("UNWATCH")))
    throw new ValueError("a WATCH needs an EXEC or UNWATCH after it");
}
