import type { Case } from "../language/model.js";
import { type Family, isBefore } from "../language/releases.js";
import { infoFields } from "../language/values/info.js";
import type { RunReport } from "../results/results.js";
import type { CaseSettings } from "../runner/open-session.js";
import { UsageError } from "../util/errors.js";
import { probeCase } from "./probe.js";
import { type JudgeContext, judgeCase } from "./reruns.js";

/** The server whose behaviour the candidate is held to. */
export interface Profile {
  name: string;
  family: Family;
  /** The latest release of each family that it descends from. */
  versions: Partial<Record<Family, string>>;
}

/** Valkey began as a fork of this Redis. */
const forkedAt = "7.2";

/** A major version alone means its newest release. */
function profileOf(family: Family, version: string): Profile {
  const latest = version.includes(".") ? version : `${version}.999`;
  return { name: `${family}-${version}`, family, versions: { redis: forkedAt, [family]: latest } };
}

const newestValkey = profileOf("valkey", "9");

const knownVersions = { redis: /^(6(\.2)?|[78](\.\d+)?)$/, valkey: /^(7(\.2)?|8(\.[01])?|9(\.\d+)*)$/ };

export function parseProfile(name: string): Profile {
  if (name === "valkey") return { ...newestValkey, name };
  const family = name.startsWith("valkey-") ? "valkey" : "redis";
  const version = name.replace(/^(redis|valkey)-/, "");
  if (knownVersions[family].test(version)) return profileOf(family, version);
  throw new UsageError(
    `There is no profile ${name}. Use redis-6.2, redis-7.0, redis-7.2, redis-7.4, redis-8.N, valkey-7.2, valkey-8.0, ` +
      "valkey-8.1 or valkey-9.N. redis-8 and valkey are the newest of each.",
  );
}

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

const versionIn = (info: Map<string, string>, family: Family): string | undefined =>
  /^\d{1,3}\.\d{1,3}/.exec(info.get(`${family}_version`) ?? "")?.[0];

/** A claim of less than 6.2 is mostly a placeholder, such as Kvrocks's 4.0.0, and counts as none. */
export function profileIn(info: Map<string, string>): Profile {
  if (info.has("valkey_version")) {
    const version = versionIn(info, "valkey");
    return version && !isBefore(version, forkedAt) ? profileOf("valkey", version) : newestValkey;
  }
  const version = versionIn(info, "redis");
  return profileOf("redis", version && !isBefore(version, "6.2") ? version : "7.0");
}
