/** A case's directory is also the server's, so nothing in it is trusted: a link there could point anywhere. */
import fs from "node:fs";
import path from "node:path";
import { ValueError } from "../../language/values/value.js";
import { type Bytes, fromBuffer, toText } from "../../protocol/resp/bytes.js";
import { defaultLimits } from "../../protocol/resp/decoder.js";
import { Fault } from "../../results/fault.js";
import { visible } from "../../util/visible.js";
import type { Session } from "../session.js";

export interface CaseFile {
  path: string;
  /** For messages. */
  name: string;
  stats: fs.Stats | undefined;
}

export function caseFile(written: Bytes, { nodes }: Session): CaseFile {
  const relative = path.relative(nodes.directory, path.resolve(nodes.directory, toText(written)));
  const parts = relative.split(path.sep);
  if (parts[0] === "..") throw new ValueError(`${toText(written)} is outside $dir`);
  const file: CaseFile = { path: nodes.directory, name: visible(relative), stats: undefined };
  for (const [index, part] of parts.entries()) {
    file.path = path.join(file.path, part);
    file.stats =
      index === 0 || file.stats?.isDirectory()
        ? fs.lstatSync(file.path, { throwIfNoEntry: false })
        : undefined;
    if (file.stats && !file.stats.isFile() && !file.stats.isDirectory()) {
      throw new Fault({ kind: "mismatch", message: `${file.name} is a link or a device, not a plain file.` });
    }
  }
  return file;
}

export function withOpenFile<Result>(
  file: CaseFile,
  flags: number,
  use: (descriptor: number) => Result,
): Result {
  const descriptor = fs.openSync(file.path, flags | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readCaseFile(file: CaseFile, { receiveLimit }: Session): Bytes {
  const size = file.stats?.size ?? 0;
  if (size > defaultLimits.replyBytes) {
    throw new Fault({
      kind: "limit",
      message: `${file.name} is over the limit of ${defaultLimits.replyBytes} bytes.`,
    });
  }
  receiveLimit.requireRoom(size);
  const buffer = Buffer.alloc(size);
  const length = withOpenFile(file, fs.constants.O_RDONLY, (descriptor) => fs.readSync(descriptor, buffer));
  return fromBuffer(buffer.subarray(0, length));
}

export function requireKind(file: CaseFile, wanted: "file" | "directory" | "absent"): void {
  const found = !file.stats ? "absent" : file.stats.isDirectory() ? "directory" : "file";
  if (found === wanted) return;
  const message =
    found === "absent"
      ? `The ${wanted} ${file.name} does not exist.`
      : `${file.name} is a ${found}, but it should ${wanted === "absent" ? "not exist" : `be a ${wanted}`}.`;
  throw new Fault({ kind: "mismatch", message });
}
