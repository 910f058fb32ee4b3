import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export class RandomSource {
  /** `fraction` gives numbers from 0 up to, but not including, 1. */
  constructor(private readonly fraction: () => number) {}

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() >= 1 - probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
}

/** Always picks the first choice, and never takes an optional one. */
export const plainestChoices = new RandomSource(() => 0);

/** The streams of a seed are independent, so any conversation can be made without those before it. */
export function seededSource(seed: number, stream: number): RandomSource {
  const generator = xoroshiro128plus(Math.imul(seed, 0x9e3779b1) ^ Math.imul(stream + 1, 0x85ebca6b));
  // Its first values are little more than the seed.
  for (let skipped = 0; skipped < 8; skipped++) generator.next();
  return new RandomSource(() => (generator.next() >>> 0) / 2 ** 32);
}
