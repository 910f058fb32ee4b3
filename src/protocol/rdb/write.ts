import { type Bytes, quoteBytes } from "../resp/bytes.js";
import { crc64 } from "./crc64.js";
import { checksumBytes, integerForms, lengthMarks, opcodes, stringType } from "./format.js";

export interface SnapshotEntry {
  key: Bytes;
  value: Bytes;
  expiresAtMs?: bigint;
  expiresAtSeconds?: bigint;
  /** For both key and value. `plain` takes the shortest length; `integer` needs an integer key or value. */
  encoding?: "plain" | "integer" | "length14" | "length32";
  database?: number;
}

export interface Snapshot {
  version?: number;
  /** Values that are integers are stored as such, as Redis does. */
  aux?: [Bytes, Bytes][];
  entries: SnapshotEntry[];
}

const defaultAux: [Bytes, Bytes][] = [
  ["redis-ver", "7.2.0"],
  ["redis-bits", "64"],
];

const byte = String.fromCharCode;

const littleEndian = (value: bigint, width: number): Bytes =>
  byte(...Array.from({ length: width }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn)));

function length14(size: number): Bytes {
  if (size >= 2 ** 14) throw new RangeError(`A length of ${size} does not fit in 14 bits.`);
  return byte(lengthMarks.bits14 | (size >> 8), size & 0xff);
}

const length32 = (size: number): Bytes =>
  byte(lengthMarks.bits32, size >>> 24, (size >> 16) & 0xff, (size >> 8) & 0xff, size & 0xff);

function length(size: number): Bytes {
  if (size < 2 ** 6) return byte(size);
  return size < 2 ** 14 ? length14(size) : length32(size);
}

/** Only a canonical decimal reads back as the same string. */
function asInteger(text: Bytes): Bytes | undefined {
  if (!/^(0|-?[1-9]\d{0,9})$/.test(text)) return undefined;
  const value = BigInt(text);
  const form = integerForms.find(({ width }) => BigInt.asIntN(8 * width, value) === value);
  return form && byte(form.mark) + littleEndian(value, form.width);
}

const encoders = {
  plain: (text: Bytes): Bytes => length(text.length) + text,
  integer: (text: Bytes): Bytes => asInteger(text) ?? encoders.plain(text),
  length14: (text: Bytes): Bytes => length14(text.length) + text,
  length32: (text: Bytes): Bytes => length32(text.length) + text,
};

function signedTime(time: bigint, width: number): Bytes {
  if (BigInt.asIntN(8 * width, time) === time) return littleEndian(time, width);
  throw new RangeError(`An expiry time of ${time} does not fit in ${width} bytes.`);
}

function expiryOf({ expiresAtMs, expiresAtSeconds }: SnapshotEntry): Bytes {
  if (expiresAtMs !== undefined) return byte(opcodes.expiryMs) + signedTime(expiresAtMs, 8);
  if (expiresAtSeconds !== undefined) return byte(opcodes.expirySeconds) + signedTime(expiresAtSeconds, 4);
  return "";
}

function writeEntry(entry: SnapshotEntry): Bytes {
  const { key, value, encoding = "plain" } = entry;
  if (encoding === "integer" && !asInteger(key) && !asInteger(value)) {
    throw new RangeError(`Neither the key ${quoteBytes(key)} nor its value is a 32-bit integer.`);
  }
  return expiryOf(entry) + byte(stringType) + encoders[encoding](key) + encoders[encoding](value);
}

function writeDatabase(database: number, all: SnapshotEntry[]): Bytes {
  const entries = all.filter((entry) => (entry.database ?? 0) === database);
  const sizes = length(entries.length) + length(entries.filter(expiryOf).length);
  const heading = byte(opcodes.database) + length(database) + byte(opcodes.tableSizes) + sizes;
  return heading + entries.map(writeEntry).join("");
}

/** An RDB file. Throws a RangeError for an entry that its encoding cannot hold. */
export function writeSnapshot({ version = 11, aux = defaultAux, entries }: Snapshot): Bytes {
  const databases = [...new Set(entries.map((entry) => entry.database ?? 0))].sort((a, b) => a - b);
  const content = [
    `REDIS${String(version).padStart(4, "0")}`,
    ...aux.map(([name, value]) => byte(opcodes.aux) + encoders.plain(name) + encoders.integer(value)),
    ...databases.map((database) => writeDatabase(database, entries)),
    byte(opcodes.end),
  ].join("");
  return content + littleEndian(crc64(content), checksumBytes);
}
