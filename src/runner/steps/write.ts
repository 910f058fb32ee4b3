import fs from "node:fs";
import path from "node:path";
import * as shape from "../../language/values/shape.js";
import { readSnapshot } from "../../protocol/rdb/read.js";
import { type Bytes, toBuffer } from "../../protocol/resp/bytes.js";
import { encodeCommand } from "../../protocol/resp/encode.js";
import { formatBytes, formatCommand } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { plural, truncate } from "../../util/format.js";
import { caseFile, readCaseFile, requireKind, withOpenFile } from "./case-files.js";
import { defineStep } from "./step.js";

const { O_CREAT, O_TRUNC, O_WRONLY } = fs.constants;

function describeContent(content: Bytes): string {
  if (!content.startsWith("REDIS")) return formatBytes(content);
  try {
    const keys = readSnapshot(content).keys.map(formatBytes);
    return `${plural(keys.length, "key")} in RDB form: ${keys.join(", ")}`;
  } catch {
    return "a damaged snapshot";
  }
}

const bytesOf = (content: Bytes | undefined, commands: Command[]): Bytes =>
  (content ?? "") + commands.map(encodeCommand).join("");

export const write = defineStep({
  summary:
    "Writes a file under `$dir`, from `content` or from `commands` in RESP. A path that ends in / is a directory.",
  example: "write: $dir/log.aof\ncommands: [SET pear 1]",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { content: shape.text, commands: shape.list(shape.command) },
  declares: () => ({}),
  show(written, { content, commands = [] }, example) {
    const holds =
      commands.map(formatCommand).join("; ") || (content !== undefined && describeContent(content));
    example.note(`${written} is prepared${holds ? ` with ${holds}` : ""}`);
    if (holds)
      example.file(
        written.replace(`${example.variables.lookUp("dir")}/`, ""),
        "disk",
        bytesOf(content, commands),
      );
  },
  run(written, { content = "", commands = [] }, session) {
    const file = caseFile(written, session);
    const isDirectory = written.endsWith("/");
    fs.mkdirSync(isDirectory ? file.path : path.dirname(file.path), { recursive: true });
    if (isDirectory) return;
    const bytes = bytesOf(content, commands);
    withOpenFile(file, O_WRONLY | O_CREAT | O_TRUNC, (descriptor) =>
      fs.writeFileSync(descriptor, toBuffer(bytes)),
    );
    session.files.add({ name: file.name, direction: "sent", via: "disk", bytes });
    const shown =
      commands.length > 0 ? truncate(commands.map(formatCommand).join("; ")) : formatBytes(content);
    session.transcript.note("files", `wrote ${file.name}: ${shown}`);
  },
});

export const truncateStep = defineStep({
  summary: "Cuts bytes off the end of a file under `$dir`.",
  example: "truncate: $dir/log.aof\nby: 3",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { by: shape.count },
  declares: () => ({}),
  show: (written, { by = 1 }, example) => example.note(`${written} loses its last ${plural(by, "byte")}`),
  run(written, { by = 1 }, session) {
    const file = caseFile(written, session);
    requireKind(file, "file");
    withOpenFile(file, O_WRONLY, (descriptor) =>
      fs.ftruncateSync(descriptor, Math.max(0, (file.stats?.size ?? 0) - by)),
    );
    const bytes = readCaseFile(caseFile(written, session), session);
    session.files.add({ name: file.name, direction: "sent", via: "disk", bytes });
    session.transcript.note("files", `cut ${plural(by, "byte")} off ${file.name}`);
  },
});
