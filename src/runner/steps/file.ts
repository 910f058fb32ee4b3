import * as shape from "../../language/values/shape.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { Decoder, MalformedReply } from "../../protocol/resp/decoder.js";
import { formatBytes, formatCommand } from "../../protocol/resp/format.js";
import { asCommand, type Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import { truncate } from "../../util/format.js";
import { showAround } from "../difference.js";
import { beginsWith } from "../peer.js";
import { caseFile, readCaseFile, requireKind } from "./case-files.js";
import { ignore } from "./connections.js";
import { isCommand } from "./receive.js";
import { defineStep, saved } from "./step.js";

const commandLimit = 100_000;

function commandsIn(name: string, content: Bytes): Command[] {
  const decoder = new Decoder();
  const commands: Command[] = [];
  const notCommands = (problem: string, bytes: Bytes): Fault =>
    new Fault({
      kind: "mismatch",
      message: `${name} must hold commands as RESP arrays of bulk strings, but ${problem}.`,
      received: { bytes: showAround(bytes, 0).text, description: "" },
    });
  decoder.push(content);
  try {
    for (let frame = decoder.next(); frame && commands.length < commandLimit; frame = decoder.next()) {
      const command = asCommand(frame.reply);
      if (!command) throw notCommands("it has another kind of value", frame.raw);
      commands.push(command);
    }
  } catch (error) {
    throw error instanceof MalformedReply ? notCommands(error.message, decoder.unread) : error;
  }
  if (decoder.unreadLength > 0) throw notCommands(`it lacks ${decoder.awaited}`, decoder.unread);
  return commands;
}

const listed = (commands: Command[]): string =>
  truncate(commands.slice(0, 20).map(formatCommand).join("; "), 300) || "no command";

export const file = defineStep({
  summary:
    "Checks that a path under `$dir` is a file, a directory or absent, and a file's `content` or RESP `commands`.",
  example: "file: $dir/log.aof\ncommands: [SET pear 1]\nignore: [SELECT]\neventually: 2s",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: {
    is: shape.choice("file", "directory", "absent"),
    content: shape.expectation,
    commands: shape.list(shape.command),
    ignore,
    save: shape.name,
  },
  declares: (_, { save }) => ({ expects: true, ...saved(save) }),
  show(path, { is, content, commands = [] }, example) {
    const holds = commands.map(formatCommand).join("; ") || (content && example.describe(content));
    if (!holds) example.note(`${path} ${is === "absent" ? "does not exist" : "exists"}`);
    else
      example.note(
        holds === '""' ? `${path} is empty` : `${path} holds ${holds.replace("a bulk string", "text")}`,
      );
  },
  run(written, options, session) {
    const found = caseFile(written, session);
    requireKind(found, options.is ?? "file");
    if (!found.stats?.isFile()) return;
    const value = readCaseFile(found, session);
    session.files.add({ name: found.name, direction: "received", via: "disk", bytes: value });
    const mismatch = options.content && session.judge().match(options.content, { type: "bulk", value });
    if (mismatch) {
      const wanted = mismatch.expected.replace(/\b(an?|the)( empty)? bulk string/, "$1$2 text");
      throw new Fault({
        kind: "mismatch",
        message: `${found.name} holds ${formatBytes(value)}, but ${wanted} was expected.`,
      });
    }
    if (options.save) session.variables.set(options.save, value);
    if (!options.commands) return;

    const { commands: wanted, ignore = [] } = options;
    const commands = commandsIn(found.name, value).filter(
      (each) => !ignore.some((start) => beginsWith(each, start)),
    );
    if (commands.length === wanted.length && wanted.every((each, at) => isCommand(each, commands[at])))
      return;
    throw new Fault({
      kind: "mismatch",
      message: `${found.name} does not hold the commands that it should.`,
      expected: { description: listed(wanted) },
      received: { description: listed(commands) },
    });
  },
});
