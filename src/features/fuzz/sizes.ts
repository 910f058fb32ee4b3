/** Sizes at which servers change how they store a value, or fill a buffer. */
import type { Bytes } from "../../protocol/resp/bytes.js";
import type { RandomSource } from "./random-source.js";

/** What is large in one conversation. */
export interface Size {
  members: number;
  bytes: number;
}

const memberLimits = [128, 512, 1024, 4096, 20_000];
const byteLimits = [64, 1024, 4096, 8192, 16_384, 65_536, 131_072, 2 ** 20];

/** At a limit or beside it. A larger one costs more, so it comes more rarely. */
function nearLimit(limits: number[], odds: number, random: RandomSource): number {
  let place = 0;
  while (place < limits.length - 1 && random.chance(odds)) place++;
  return (limits[place] as number) + random.pick([-1, 0, 1, 1]);
}

export const drawSize = (random: RandomSource): Size => ({
  members: nearLimit(memberLimits, 0.3, random),
  bytes: nearLimit(byteLimits, 0.6, random),
});

/** How many keys, fields or IDs one call gets. */
export const drawMany = (random: RandomSource): number => random.pick([4, 5, 7, 8, 9, 17, 33, 129]);

/** A place in something of this length: most often its end, or just past it. */
export const placeIn = (length: number, random: RandomSource): number =>
  random.chance(0.5) ? length + random.pick([-1, 0, 1]) : random.below(length);

/** Its length is prime, so a part that slips by a power of two shows. */
export const filler = "long.value/";

export const longValue = (bytes: number): Bytes => "".padEnd(bytes, filler);

/** The first are those that small values have too. */
export const memberAt = (at: number): Bytes => "abcd"[at] ?? `m${at}`;

export const streamIdAt = (at: number): Bytes => `${1 + at}-1`;

/** Another key of the same kind, for a call that takes many. */
export function spareKey(like: Bytes, at: number): Bytes {
  const letters = [Math.floor(at / 26), at % 26].map((digit) => String.fromCharCode(97 + digit));
  return `${like.slice(0, -1)}${letters.join("")}1`;
}
