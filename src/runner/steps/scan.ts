import * as shape from "../../language/values/shape.js";
import {
  asList,
  asText,
  flatten,
  replyOfValue,
  sizeLimits,
  valueOfReply,
} from "../../language/values/value.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { encodeReply } from "../../protocol/resp/encode.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import type { Peer } from "../peer.js";
import type { Session } from "../session.js";
import { requireMatch } from "../verdict.js";
import { expectReply, nameOf, requireNothingStray } from "./exchange.js";
import { defineStep, saved } from "./step.js";

const callLimit = 2000;

const page: shape.Expectation = {
  matcher: "array",
  argument: [
    { matcher: "matches", argument: "^[0-9]+$" },
    { matcher: "every", argument: { matcher: "any", argument: "bulk" } },
  ],
};

/** How many items make one entry: a field comes with its value, and a member with its score. */
function entrySize(command: Command): number {
  const hasOnlyNames = command.slice(3).some((word) => /^no(values|scores)$/i.test(word));
  return ["HSCAN", "ZSCAN"].includes(nameOf(command)) && !hasOnlyNames ? 2 : 1;
}

/** The items of all pages. Redis may give an entry more than once, so repeats are dropped. */
export async function collect(
  command: Command,
  peer: Peer,
  context: Session,
  afterPage?: (names: Bytes[]) => Promise<void>,
): Promise<Bytes[]> {
  const name = nameOf(command);
  const cursorAt = name === "SCAN" ? 1 : 2;
  const size = entrySize(command);
  const entries = new Map<string, Bytes[]>();
  let next = command;
  let bytes = 0;
  for (let calls = 0; calls < callLimit && bytes <= sizeLimits.bytes; calls++) {
    requireNothingStray(peer);
    await peer.write(peer.prepare(await context.outgoing(next, peer)));
    const reply = await expectReply(peer, page, {}, context);
    const [cursor = "", found = []] = asList(valueOfReply(reply));
    const items = flatten(found);
    const names: Bytes[] = [];
    for (let at = 0; at < items.length; at += size) {
      const entry = items.slice(at, at + size);
      const known = entries.size;
      if (entries.set(JSON.stringify(entry), entry).size > known) names.push(entry[0] ?? "");
    }
    if (names.length > 0) await afterPage?.(names);
    if (cursor === "0") return flatten([...entries.values()]);
    bytes += encodeReply(reply).length;
    next = command.toSpliced(cursorAt, 1, asText(cursor));
  }
  const limits = `${callLimit} calls and ${sizeLimits.bytes / 2 ** 20} MB`;
  throw new Fault({ kind: "limit", message: `${name} did not come back to cursor 0 within ${limits}.` });
}

export const scan = defineStep({
  summary:
    "Sends SCAN, SSCAN, HSCAN or ZSCAN, and follows the cursor until it is 0. " +
    "`finds` sees the items of all replies as one array, without repeated entries. " +
    "`deleting` is a command that is sent after each page with its new keys, members or fields, and must answer their count.",
  example: "scan: SCAN 0 MATCH user*\nfinds: { unordered: [user1, user2] }",
  shape: shape.command,
  reads: "pages",
  connectionFrom: "on",
  options: { finds: shape.expectation, deleting: shape.command, save: shape.name },
  declares: (_, { finds, save }) => ({
    expects: true,
    ...saved(save),
    problem: finds ? undefined : "say what it must find, with finds",
  }),
  show(command, { finds, save }, example) {
    example.command("sent", command);
    example.note("the cursor is followed until it is 0, and all pages together hold:");
    example.reply(finds, save);
  },
  async run(command, { finds, deleting, save }, context) {
    const peer = await context.peer();
    const items = await collect(command, peer, context, async (names) => {
      if (!deleting) return;
      await peer.write(peer.prepare(await context.outgoing([...deleting, ...names], peer)));
      await expectReply(peer, { matcher: "integer", argument: String(names.length) }, {}, context);
    });
    const reply = replyOfValue(items);
    const subject = `A full ${nameOf(command)} found`;
    if (finds) requireMatch(finds, { reply, raw: encodeReply(reply) }, context.judge(), subject);
    if (save) context.variables.set(save, items);
  },
});
