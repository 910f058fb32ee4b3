/** What `since` and `until` name: a version of Redis, as in `7.2`, one of Valkey, as in `valkey-8.0`, or `A or B`. */

export type Family = "redis" | "valkey";

export interface Release {
  family: Family;
  version: string;
}

/** The keys that hold a case or a step to some servers. */
export interface VersionMarks {
  since?: string;
  until?: string;
  only?: Family;
}

/** An error whose text was another before a release. */
export interface Rewording {
  since: string;
  /** A regular expression for the text that stage files expect. */
  now: string;
  /** What takes its place, with `$1` for the first group. */
  before: string;
}

const alternativesOf = (text: string): string[] => text.split(" or ");

export const namesReleases = (text: string): boolean =>
  alternativesOf(text).every((each) => /^(valkey-)?\d+(\.\d+){0,2}$/.test(each));

export const releasesIn = (text: string): Release[] =>
  alternativesOf(text).map((each) => ({
    family: each.startsWith("valkey-") ? "valkey" : "redis",
    version: each.replace("valkey-", ""),
  }));

export function isBefore(version: string, other: string): boolean {
  const numbers = version.split(".").map(Number);
  const others = other.split(".").map(Number);
  const differences = [0, 1, 2].map((at) => (numbers[at] ?? 0) - (others[at] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
