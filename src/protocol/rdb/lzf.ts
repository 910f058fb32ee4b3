import { type Bytes, fromBuffer } from "../resp/bytes.js";

/** Decompresses LZF data. Gives undefined if it is invalid, or does not come to `size` bytes. */
export function decompress(packed: Bytes, size: number): Bytes | undefined {
  const output = Buffer.allocUnsafe(size);
  let read = 0;
  let written = 0;
  const next = (): number => packed.charCodeAt(read++);

  while (read < packed.length && written <= size) {
    const control = next();
    const run = control >> 5;
    if (run === 0) {
      for (let left = control + 1; left > 0; left--) output[written++] = next();
      continue;
    }
    const count = 2 + (run === 7 ? run + next() : run);
    const back = 1 + ((control & 0x1f) << 8) + next();
    if (back > written) return undefined;
    // Byte by byte, since a copy may overlap its own output.
    for (const end = written + count; written < end; written++) output[written] = output[written - back] ?? 0;
  }
  return read === packed.length && written === size ? fromBuffer(output) : undefined;
}
