import { formatBytes } from "../../protocol/resp/format.js";
import type { Copy } from "../../results/copies.js";
import { describeDifference, firstUnequalItem } from "../steps/data.js";
import type { KeyState } from "../steps/read-keys.js";

import type { UnequalKey } from "./holdings.js";
import { type Occasion, withoutRedisGaps } from "./redis-gaps.js";

export interface CopyDifference {
  copy: Copy;
  /** What differs, without keys or values: "a stream's lag". */
  aspect: string;
  /** A sentence on the copy's key. */
  text: string;
}

const aType = (type: string): string =>
  `${/^[aeiou]/.test(type) ? "an" : "a"} ${type.replace(/\W/g, "").slice(0, 20)}`;

function aspectOf(wanted: KeyState | undefined, found: KeyState | undefined): string {
  const type = aType((wanted ?? found)?.[1] ?? "");
  if (!wanted || !found || wanted[1] !== found[1]) return type;
  if (wanted[2] !== found[2]) return "a key's lifetime";
  const { expected, received } = firstUnequalItem(wanted, found) ?? {};
  const [name] = expected ?? received ?? [];
  return wanted[1] === "stream" && /^[a-z][a-z -]{1,30}$/.test(`${name}`) ? `a stream's ${name}` : type;
}

/** Nothing if Redis's own copies would differ as much. */
export function differenceIn(unequal: UnequalKey, occasion: Occasion): CopyDifference | undefined {
  const { database, key } = unequal;
  const [wanted, found] = withoutRedisGaps([unequal.wanted, unequal.found], occasion).map(
    (state): KeyState | undefined => state && [key, state[1], state[2], state[3]],
  );
  const text = wanted
    ? describeDifference(wanted, found)
    : found && `The key ${formatBytes(key)} should not exist.`;
  const place = Number(database) > 0 ? ` That is in database ${database}.` : "";
  return text ? { copy: occasion.copy, aspect: aspectOf(wanted, found), text: text + place } : undefined;
}
