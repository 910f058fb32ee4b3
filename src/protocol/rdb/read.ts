import { plural } from "../../util/format.js";
import { type Bytes, quoteBytes, toBuffer } from "../resp/bytes.js";
import { Cursor, type FieldListener, hex, MalformedSnapshot, Unread } from "./cursor.js";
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
  const version = Number(cursor.take(9, "the header").replace(/^\D+/, ""));
  cursor.annotate(() => `${quoteBytes(header)}, version ${version}`);
  return version;
}

function readExpiry(cursor: Cursor, unit: "milliseconds" | "seconds"): void {
  const bytes = cursor.take(unit === "seconds" ? 4 : 8, `an expiry time in ${unit}`);
  cursor.annotate(() => {
    const time = unit === "seconds" ? toBuffer(bytes).readInt32LE() : toBuffer(bytes).readBigInt64LE();
    const date = new Date(Number(time) * (unit === "seconds" ? 1000 : 1)).toJSON();
    return date ? `${time}, or ${date.replace(/T(.{8}).*/, " $1 UTC")}` : `${time}`;
  });
}

interface SnapshotSection {
  /** What its opcode means. */
  title: string;
  read(cursor: Cursor, contents: SnapshotContents): void;
}

const sections: Record<number, SnapshotSection> = {
  [opcodes.aux]: {
    title: "metadata",
    read: (cursor, { aux }) =>
      aux.push([cursor.string("a metadata name", "name"), cursor.string("a metadata value", "value")]),
  },
  [opcodes.database]: {
    title: "a database",
    read: (cursor) => cursor.count("the database number", "number"),
  },
  [opcodes.tableSizes]: {
    title: "table sizes",
    read(cursor) {
      cursor.count("a table size", "keys:");
      cursor.count("a table size", "keys that expire:");
    },
  },
  [opcodes.expiryMs]: {
    title: "expiry in milliseconds",
    read: (cursor) => readExpiry(cursor, "milliseconds"),
  },
  [opcodes.expirySeconds]: { title: "expiry in seconds", read: (cursor) => readExpiry(cursor, "seconds") },
  [opcodes.frequency]: {
    title: "access frequency",
    read(cursor) {
      const frequency = cursor.byte("a key's access frequency");
      cursor.annotate(() => `counter ${frequency}`);
    },
  },
  [opcodes.idleTime]: { title: "idle time", read: (cursor) => cursor.count("a key's idle time", "seconds:") },
  [opcodes.function]: {
    title: "functions",
    read: (cursor) => cursor.string("a function library", "library"),
  },
  [opcodes.slotInfo]: {
    title: "a cluster slot",
    read(cursor) {
      for (const label of ["slot", "keys:", "keys that expire:"]) cursor.count("a slot's size", label);
    },
  },
};

function readPart(opcode: number, cursor: Cursor, contents: SnapshotContents): void {
  const section = sections[opcode];
  if (section) {
    cursor.annotate(() => `opcode: ${section.title}`);
    section.read(cursor, contents);
  } else if (opcode <= highestValueType) {
    cursor.annotate(() => `value type: ${opcode === stringType ? "string" : opcode}`);
    contents.keys.push(cursor.string("a key", "key"));
    if (opcode !== stringType) throw new Unread();
    cursor.string("a value", "value");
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
function readEnding(cursor: Cursor, version: number, padded: boolean): void {
  cursor.annotate(() => "opcode: the end");
  if (version < firstVersionWithChecksum && cursor.left === 0) return;
  cursor.take(checksumBytes, "the checksum after 0xFF");
  cursor.annotate(() => "checksum");
  if (cursor.left === 0 || padded) return;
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

/** Reads an untrusted RDB file in linear time, or throws MalformedSnapshot. Bytes may follow a `padded` one. */
export function readSnapshot(bytes: Bytes, onField?: FieldListener, padded = false): SnapshotContents {
  const cursor = new Cursor(bytes, onField);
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
  readEnding(cursor, contents.version, padded);
  return contents;
}
