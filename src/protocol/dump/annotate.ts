/** An annotated hex dump of any bytes, of a bounded size and in printable ASCII. */
import { plural } from "../../util/format.js";
import { type Bytes, quoteBytes, toBuffer } from "../resp/bytes.js";
import { bytesPerRow, type DumpRow } from "./dump.js";
import { fieldReaders, formatOf } from "./fields.js";

interface Field {
  start: number;
  end: number;
  /** Most fields of a large file are never shown, so a note is only worded when asked for. */
  note(): string;
  isDamaged?: boolean;
}

const rowsPerField = 4;
const keptFirst = 60;
const keptLast = 20;
const noteLength = 60;

const hexOf = (bytes: Bytes): string => toBuffer(bytes).toString("hex").toUpperCase().replace(/..\B/g, "$& ");

const leftOut = (start: number, end: number): DumpRow[] =>
  start < end ? [{ offset: start, hex: "", note: `${plural(end - start, "byte")} not shown` }] : [];

function rowsOf({ start, end, note, isDamaged }: Field, bytes: Bytes): DumpRow[] {
  const shownEnd = Math.min(end, start + rowsPerField * bytesPerRow);
  const hexAt = (offset: number): string => hexOf(bytes.slice(offset, Math.min(end, offset + bytesPerRow)));
  const text = note();
  const brief = text.length > noteLength ? `${text.slice(0, noteLength)}...` : text;
  const rows: DumpRow[] = [
    { offset: start, hex: hexAt(start), note: brief, ...(isDamaged && { isDamaged }) },
  ];
  for (let offset = start + bytesPerRow; offset < shownEnd; offset += bytesPerRow)
    rows.push({ offset, hex: hexAt(offset), note: "" });
  return [...rows, ...leftOut(shownEnd, end)];
}

/** What follows the last field that could be read. */
function restOf(bytes: Bytes, start: number, damageAt: number | undefined): Field[] {
  const quoted = (from: number, to: number): string => quoteBytes(bytes.slice(from, Math.min(to, from + 24)));
  const end = damageAt ?? bytes.length;
  const unread = start < end ? [{ start, end, note: () => `not decoded: ${quoted(start, end)}` }] : [];
  if (damageAt === undefined) return unread;
  const note = (): string =>
    end < bytes.length ? `wrong or cut short: ${quoted(end, bytes.length)}` : "the file ends too soon";
  return [...unread, { start: end, end: bytes.length, note, isDamaged: true }];
}

/** Of a long file it shows the start, and the end or else what leads up to the damage. */
export function dumpOf(name: string, bytes: Bytes): DumpRow[] {
  const fields: Field[] = [];
  const damageAt = fieldReaders[formatOf(name, bytes)](bytes, (end, note) => {
    fields.push({ start: fields.at(-1)?.end ?? 0, end, note });
    if (fields.length > keptFirst + keptLast) fields.splice(keptFirst, 1);
  });
  const sound = fields.filter(({ end }) => end <= (damageAt ?? end));
  const shown = [...sound, ...restOf(bytes, sound.at(-1)?.end ?? 0, damageAt)];
  return shown.flatMap((field, at) => [
    ...leftOut(shown[at - 1]?.end ?? 0, field.start),
    ...rowsOf(field, bytes),
  ]);
}
