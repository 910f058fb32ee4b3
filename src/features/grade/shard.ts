import { UsageError } from "../../util/errors.js";
import { digestOf } from "./submissions/fingerprint.js";

export interface Shard {
  /** Counts from 1. */
  index: number;
  count: number;
}

const mostShards = 10_000;

export function parseShard(text: string): Shard {
  const [index = Number.NaN, count = Number.NaN] =
    /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= mostShards) return { index, count };
  const hint = index === 0 ? " Shards count from 1: add 1 to an index that counts from 0." : "";
  throw new UsageError(`--shard takes I/N with I from 1 to N, as in 2/8, but got "${text}".${hint}`);
}

/** Depends on the name alone, so a late submission moves no other to a different shard. */
export const isInShard = (folder: string, { index, count }: Shard): boolean =>
  Number.parseInt(digestOf(folder).slice(0, 8), 16) % count === index - 1;
