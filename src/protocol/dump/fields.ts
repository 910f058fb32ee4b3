/** Cuts a file into the parts that its format has. The readers do the parsing, and this only takes notes. */
import { plural } from "../../util/format.js";
import type { FieldListener } from "../rdb/cursor.js";
import { MalformedSnapshot, readSnapshot } from "../rdb/read.js";
import type { Bytes } from "../resp/bytes.js";
import { Decoder, type Frame, MalformedReply } from "../resp/decoder.js";
import { formatBytes } from "../resp/format.js";
import { asCommand, type Command } from "../resp/reply.js";

export type FileFormat = "snapshot" | "log" | "text";

/** Reports the fields from the file's start, with no gaps. Returns the offset of the damage, if there is any. */
type FieldReader = (bytes: Bytes, onField: FieldListener) => number | undefined;

const fieldLimit = 100_000;

const snapshotFields: FieldReader = (bytes, onField) => {
  try {
    readSnapshot(bytes, onField);
    return undefined;
  } catch (error) {
    if (error instanceof MalformedSnapshot) return error.offset;
    throw error;
  }
};

function commandFields(command: Command, { raw }: Frame, start: number, onField: FieldListener): void {
  let end = raw.indexOf("\n") + 1;
  onField(start + end, () => `a command of ${plural(command.length, "word")}`);
  for (const word of command) {
    end = raw.indexOf("\n", end) + 1 + word.length + "\r\n".length;
    onField(start + end, () => `length ${word.length}, ${formatBytes(word)}`);
  }
}

const logFields: FieldReader = (bytes, onField) => {
  const decoder = new Decoder();
  decoder.push(bytes);
  let offset = 0;
  try {
    for (let count = 0; count < fieldLimit && offset < bytes.length; count++) {
      const frame = decoder.next();
      const command = frame && asCommand(frame.reply);
      if (!frame || !command) return offset;
      commandFields(command, frame, offset, onField);
      offset += frame.raw.length;
    }
    return undefined;
  } catch (error) {
    if (error instanceof MalformedReply) return offset + error.offset;
    throw error;
  }
};

/** Two words at a time, which suits a manifest: `file NAME`, `seq 1`, `type i`. */
const textFields: FieldReader = (bytes, onField) => {
  for (const { 0: text, index } of bytes.slice(0, fieldLimit).matchAll(/[^ \n]+ ?[^ \n]*[ \n]?|[ \n]+/g))
    onField(index + text.length, () => formatBytes(text));
  return undefined;
};

export const fieldReaders: Record<FileFormat, FieldReader> = {
  snapshot: snapshotFields,
  log: logFields,
  text: textFields,
};

/** A file's name tells what it should be, even if it is damaged. */
export function formatOf(name: string, bytes: Bytes): FileFormat {
  if (name.endsWith(".rdb") || bytes.startsWith("REDIS")) return "snapshot";
  return name.endsWith(".aof") || bytes.startsWith("*") ? "log" : "text";
}
