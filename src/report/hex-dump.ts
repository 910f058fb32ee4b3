import { bytesPerRow, type DumpRow } from "../protocol/dump/dump.js";
import type { FileDump } from "../results/results.js";
import { plural } from "../util/format.js";
import type { Detail } from "./detail.js";
import { oneLine } from "./limits.js";
import type { Paint } from "./terminal/paint.js";

const hexWidth = 3 * bytesPerRow - 1;
const rowsAfterDamage = 4;

function titleOf({ name, direction, via, size }: FileDump): string {
  const origin = direction === "sent" ? "given to the server" : "from the server";
  const what =
    via === "disk" ? oneLine(name, 100) : `The snapshot on ${oneLine(name.replace(/\.rdb$/, ""), 100)}`;
  return `${what}, ${origin}: ${plural(size, "byte")}`;
}

function rowLine({ offset, hex, note, isDamaged }: DumpRow, paint: Paint): string {
  const place = String(offset).padStart(6);
  const bytes = oneLine(hex || (isDamaged ? "" : "…"), hexWidth).padEnd(note ? hexWidth + 2 : 0);
  const text = oneLine(note, 100);
  return isDamaged
    ? paint.red(`>${place}  ${bytes}${text}`)
    : ` ${paint.dim(place)}  ${bytes}${paint.dim(text)}`;
}

/** A title and the rows. If they are too many, it shows those up to the damage, or else the first. */
function hexDump(file: FileDump, { dumpRows, rest }: Detail, paint: Paint): string[] {
  const { rows } = file;
  const damageAt = rows.findIndex(({ isDamaged }) => isDamaged);
  const from = Math.max(0, Math.min(damageAt + rowsAfterDamage + 1, rows.length) - dumpRows);
  const shown = rows.slice(from, from + dumpRows);
  const unshown = (count: number, noun: string): string[] =>
    count > 0 ? [paint.dim(`         … ${plural(count, noun)}, which ${rest} shows`)] : [];
  return [
    titleOf(file),
    ...unshown(from, "earlier row"),
    ...shown.map((row) => rowLine(row, paint)),
    ...unshown(rows.length - from - shown.length, "more row"),
  ];
}

/** One paragraph for each of the last files. */
export const hexDumps = (files: FileDump[] | undefined, detail: Detail, paint: Paint): string[][] =>
  (files ?? []).slice(-detail.dumps).map((file) => hexDump(file, detail, paint));
