import { plural } from "../../util/format.js";
import { type Bytes, quoteBytes } from "../resp/bytes.js";
import { Cursor, hex, MalformedSnapshot, Unread } from "./cursor.js";
import { checksumBytes, opcodes, stringType } from "./format.js";

export { MalformedSnapshot };

export interface SnapshotContents {
  version: number;
  aux: [Bytes, Bytes][];
  keys: Bytes[];
  /** False if reading stopped early: at a value that is not a string, or at a size limit. */
  complete: boolean;
}

const itemLimit = 250_000;
const firstVersionWithChecksum = 5;

/** Value types count up from 0 and opcodes down from 0xFF. Both have room here for those of future versions. */
const highestValueType = 0x3f;
const lowestOpcode = 0xf0;

const sendBytes = "Keep the file as raw bytes all the way to the socket.";

/** How a file starts after a common mistake, and what to tell the user. */
const commonMistakes: [RegExp, string][] = [
  [/^$/, "is empty. Even one without keys has a header, an end marker and a checksum."],
  [/^(0x|\\x)?52[\s,]*(0x|\\x)?45[\s,]*(0x|\\x)?44/, "is hexadecimal text. Decode it, and send the bytes."],
  [/^UkVESVM/, "is base64 text. Decode it, and send the bytes."],
  [/^(b'|b"|\[82\b|82,|\[B@|<Buffer)/, `is a printout of a byte array. ${sendBytes}`],
  [/^REDIS\d{4}(\xc3[\xba\xbe\xbf]|\xef\xbf\xbd|\?)/, `went through a text encoding. ${sendBytes}`],
  [/^\$\d+\r\n/, "starts with a second $LENGTH line. Send that line once."],
];

function readHeader(cursor: Cursor): number {
  const start = cursor.bytes.slice(0, 32);
  const mistake = commonMistakes.find(([pattern]) => pattern.test(start));
  if (mistake) throw new MalformedSnapshot(`The RDB file ${mistake[1]}`, 0);
  const header = start.slice(0, 9);
  if (!/^(REDIS\d{4}|VALKEY\d{3})$/.test(header + "REDIS0011".slice(header.length))) {
    throw new MalformedSnapshot(
      `An RDB file starts with REDIS and four digits, such as REDIS0011, but this one with ${quoteBytes(header)}.`,
      0,
    );
  }
  return Number(cursor.take(9, "the header").replace(/^\D+/, ""));
}

/** The parts that are read only to get past them. */
const skippers: Record<number, (cursor: Cursor) => unknown> = {
  [opcodes.database]: (cursor) => cursor.length("the database number"),
  [opcodes.tableSizes]: (cursor) => [1, 2].map(() => cursor.length("a table size")),
  [opcodes.expiryMs]: (cursor) => cursor.take(8, "an expiry time in milliseconds"),
  [opcodes.expirySeconds]: (cursor) => cursor.take(4, "an expiry time in seconds"),
  [opcodes.frequency]: (cursor) => cursor.byte("a key's access frequency"),
  [opcodes.idleTime]: (cursor) => cursor.length("a key's idle time"),
  [opcodes.function]: (cursor) => cursor.string("a function library"),
  [opcodes.slotInfo]: (cursor) => [1, 2, 3].map(() => cursor.length("a slot's size")),
};

function readPart(opcode: number, cursor: Cursor, { aux, keys }: SnapshotContents): void {
  const skip = skippers[opcode];
  if (skip) {
    skip(cursor);
  } else if (opcode === opcodes.aux) {
    aux.push([cursor.string("a metadata name"), cursor.string("a metadata value")]);
  } else if (opcode <= highestValueType) {
    keys.push(cursor.string("a key"));
    if (opcode !== stringType) throw new Unread();
    cursor.string("a value");
  } else if (opcode >= lowestOpcode) {
    throw new Unread();
  } else {
    throw new MalformedSnapshot(
      `The RDB file has ${hex(opcode)} where a section (0xFA to 0xFF) or a value type should start. ` +
        "Is the length before it right?",
      cursor.offset - 1,
    );
  }
}

/** The checksum's value is not checked: the course never asks for a true one. */
function readEnding(cursor: Cursor, version: number): void {
  if (version < firstVersionWithChecksum && cursor.left === 0) return;
  cursor.take(checksumBytes, "the checksum after 0xFF");
  if (cursor.left === 0) return;
  const extra = cursor.bytes.slice(cursor.offset, cursor.offset + 16);
  const advice = extra === "\r\n" ? " Unlike a bulk string, it does not end with CRLF." : "";
  throw new MalformedSnapshot(
    `The RDB file goes on for ${plural(cursor.left, "byte")} after its checksum: ${quoteBytes(extra)}.${advice}`,
    cursor.offset,
  );
}

/** Even if reading stopped early, the end marker and checksum must be there. */
function checkUnreadEnding({ bytes }: Cursor, version: number): void {
  const offset = bytes.length - checksumBytes - 1;
  if (version < firstVersionWithChecksum || bytes.charCodeAt(offset) === opcodes.end) return;
  throw new MalformedSnapshot("The RDB file does not end with 0xFF and a checksum of 8 bytes.", offset);
}

/** Reads an untrusted RDB file in linear time, or throws MalformedSnapshot. */
export function readSnapshot(bytes: Bytes): SnapshotContents {
  const cursor = new Cursor(bytes);
  const contents: SnapshotContents = { version: readHeader(cursor), aux: [], keys: [], complete: true };
  const nextOpcode = (): number => cursor.byte("the end marker 0xFF");
  try {
    for (let opcode = nextOpcode(); opcode !== opcodes.end; opcode = nextOpcode()) {
      if (contents.keys.length + contents.aux.length >= itemLimit) throw new Unread();
      readPart(opcode, cursor, contents);
    }
  } catch (error) {
    if (!(error instanceof Unread)) throw error;
    checkUnreadEnding(cursor, contents.version);
    return { ...contents, complete: false };
  }
  readEnding(cursor, contents.version);
  return contents;
}
