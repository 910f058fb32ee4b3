import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Bytes } from "../../protocol/resp/bytes.js";

/** FNV-1a. */
function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return state;
}

const consonants = "bdfghjklmnprstvz";
const vowels = "aeiou";
const triesForDistinct = 100;
/** Longer strings repeat. A prime, so that no size of buffer hides a piece that is out of place. */
const longestDraw = 65_521;

/** The random values of one case. They follow from the run's seed and the case's name alone. */
export class Random {
  private readonly source: ReturnType<typeof xoroshiro128plus>;
  private readonly drawn = new Set<string>();

  constructor(seed: number, caseName: string) {
    this.source = xoroshiro128plus(hash(`${seed} ${caseName}`));
    // The first outputs of similar seeds resemble each other.
    for (let round = 0; round < 16; round++) this.source.next();
  }

  /** Easy to say and to tell apart, and too many to hard-code. */
  word(): Bytes {
    return this.distinct(() =>
      Array.from({ length: uniformInt(this.source, 5, 9) }, (_, index) =>
        this.string(1, index % 2 === 0 ? consonants : vowels),
      ).join(""),
    );
  }

  integer(min: bigint, max: bigint): Bytes {
    return this.distinct(
      () => String(uniformBigInt(this.source, min, max)),
      () => this.firstUnused(min, max),
    );
  }

  /** In plain decimal, since a learner's parser may not know exponents. */
  float(min: number, max: number): Bytes {
    const number = min + uniformFloat64(this.source) * (max - min);
    return Math.abs(number) < 1e-6 ? number.toFixed(17) : String(number);
  }

  string(length: number, alphabet: Bytes): Bytes {
    const bytes = Buffer.allocUnsafe(Math.min(length, longestDraw));
    for (let index = 0; index < bytes.length; index++) {
      bytes[index] = alphabet.charCodeAt((this.source.next() >>> 8) % alphabet.length);
    }
    return bytes
      .toString("latin1")
      .repeat(Math.ceil(length / longestDraw))
      .slice(0, length);
  }

  shuffle<Item>(items: readonly Item[]): Item[] {
    const ranked = items.map((item) => ({ item, rank: this.source.next() }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }

  /** Chance alone would miss the last free values of a range that is nearly used up. */
  private firstUnused(min: bigint, max: bigint): Bytes | undefined {
    for (let value = min; value <= max; value++) if (!this.drawn.has(String(value))) return String(value);
    return undefined;
  }

  private distinct(draw: () => Bytes, search?: () => Bytes | undefined): Bytes {
    let value = draw();
    for (let tries = 1; tries < triesForDistinct && this.drawn.has(value); tries++) value = draw();
    if (this.drawn.has(value)) value = search?.() ?? value;
    this.drawn.add(value);
    return value;
  }
}
