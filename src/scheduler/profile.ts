import type { Case } from "../language/model.js";
import { infoFields } from "../language/values/info.js";
import type { RunReport } from "../results/results.js";
import type { CaseSettings } from "../runner/open-session.js";
import { UsageError } from "../util/errors.js";
import { probeCase } from "./probe.js";
import { type JudgeContext, judgeCase } from "./reruns.js";

/** The server whose behaviour the candidate is held to. */
export interface Profile {
  name: string;
  family: "redis" | "valkey";
  version: string;
}

const oldest: Profile = { name: "redis-7.0", family: "redis", version: "7.0" };
const valkey: Profile = { name: "valkey", family: "valkey", version: "7.2" };

function isBefore(version: string, other: string): boolean {
  const [a, b] = [version, other].map((each) => each.split(".").map(Number));
  return (
    ([0, 1, 2].map((at) => (a?.[at] ?? 0) - (b?.[at] ?? 0)).find((difference) => difference !== 0) ?? 0) < 0
  );
}

/** The suites know no later one. */
const newestMajor = 8;

/** A major version alone means its newest release. */
const redis = (version: string): Profile => ({
  name: `redis-${version}`,
  family: "redis",
  version: version.includes(".") ? version : `${version}.999`,
});

export function parseProfile(name: string): Profile {
  if (/^valkey(-9(\.\d+)*)?$/.test(name)) return valkey;
  const version = /^(?:redis-)?(\d+(\.\d+)?)$/.exec(name)?.[1];
  const profile = version && Number.parseInt(version, 10) <= newestMajor && redis(version);
  if (profile && !isBefore(profile.version, oldest.version)) return profile;
  throw new UsageError(
    `There is no profile ${name}. Use redis-7.0, redis-7.2, redis-7.4, redis-8, redis-8.N or valkey, which is Valkey 9.`,
  );
}

export const dependsOnProfile = ({ since, until, only }: Case): boolean => Boolean(since ?? until ?? only);

/** The fields of `INFO server`. None if the server does not answer it. */
export async function askServerInfo(
  like: Case,
  settings: CaseSettings,
  context: JudgeContext,
): Promise<Map<string, string>> {
  const options = { expect: { matcher: "any", argument: "bulk" }, save: "info" };
  const testCase = probeCase("profile", like, [{ keyword: "send", argument: ["INFO", "server"], options }]);
  const attempt = await judgeCase({ testCase, settings: { ...settings, wanted: ["info"] } }, context);
  return new Map(infoFields(String(attempt?.values?.info ?? "")));
}

/** INFO also gives the versions of what a server was built with. */
const toolNames = /^(redis|gcc|clang|rustc?|go|lua|rdb|os|compiler|rocksdb)$/;

/** A compatible server claims a `redis_version`, and gives its own under its name, as in `valkey_version`. */
export function serverIn(info: Map<string, string>): RunReport["server"] {
  const names = [...info.keys()].flatMap((field) => /^([a-z]{1,30})_version$/.exec(field)?.[1] ?? []);
  const name = names.find((each) => !toolNames.test(each)) ?? "redis";
  const version = /^[\w.+-]{1,40}/.exec(info.get(`${name}_version`) ?? "")?.[0];
  return version ? { name, version } : undefined;
}

/** A server that does not say, or claims less, is held to the oldest profile. */
export function profileIn(info: Map<string, string>): Profile {
  if (info.has("valkey_version")) return valkey;
  const version = /^\d{1,3}\.\d{1,3}/.exec(info.get("redis_version") ?? "")?.[0];
  return version && !isBefore(version, oldest.version) ? redis(version) : oldest;
}

export function reasonToSkip(
  { since, until, only }: Case,
  { name, family, version }: Profile,
): string | undefined {
  if (only && only !== family) return `for ${only} only, and the profile is ${name}`;
  if (since && isBefore(version, since)) return `new in Redis ${since}, and the profile is ${name}`;
  if (until && !isBefore(version, until)) return `changed in Redis ${until}, and the profile is ${name}`;
  return undefined;
}
