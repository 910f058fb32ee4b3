import * as shape from "../../language/values/shape.js";
import { asList, asText, isSameValue, replyOfValue, type Value } from "../../language/values/value.js";
import { formatBytes, formatReply, formatWire } from "../../protocol/resp/format.js";
import { stringOf } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import { plural } from "../../util/format.js";
import type { Peer } from "../peer.js";
import { withoutRedisGaps } from "../replay/redis-gaps.js";
import type { Session } from "../session.js";
import { askerOn } from "./ask.js";
import { type KeyState, readKeys, withSharedFacts } from "./read-keys.js";
import { defineStep, saved } from "./step.js";

const show = (item: Value | undefined): string =>
  item === undefined ? "nothing" : formatReply(replyOfValue(item));

const showExpiry = (atMs: string): string =>
  atMs === "-1" ? "no expiry" : `the expiry time ${formatWire(atMs)}`;

/** A rough time is off by as long as its reply took, and Redis 6.2 sends its replicas times that count from now. */
const roughnessMs = 30_000;

function isSameExpiry(one: string, other: string): boolean {
  if (!`${one}${other}`.includes("~")) return one === other;
  return Math.abs(Number(one.replace("~", "")) - Number(other.replace("~", ""))) < roughnessMs;
}

function asKeyState(value: Value): KeyState {
  const [key = "", type = "", expiresAtMs = "", content = ""] = asList(value);
  return [asText(key), asText(type), asText(expiresAtMs), asList(content)];
}

/** A stream's facts do not stand at fixed places, so one that only one side has is set against nothing. */
export function firstUnequalItem(
  [, type, , content]: KeyState,
  [, , , found]: KeyState,
): { at: number; expected?: Value; received?: Value } | undefined {
  const at = (found.length > content.length ? found : content).findIndex(
    (_, index) => !isSameValue(content[index], found[index]),
  );
  if (at < 0) return undefined;
  const [expected, received] = [content[at], found[at]];
  if (type === "stream" && found.some((item) => isSameValue(item, expected))) return { at, received };
  if (type === "stream" && expected && expected[0] !== received?.[0]) return { at, expected };
  return { at, expected, received };
}

export function describeDifference(wanted: KeyState, found: KeyState | undefined): string | undefined {
  const [key, type, expiry] = wanted;
  const subject = `The ${formatWire(type)} ${formatBytes(key)}`;
  if (!found) return `${subject} is missing.`;
  const [, foundType, foundExpiry] = found;
  if (foundType !== type) return `${subject} has the type ${formatBytes(foundType)}.`;
  if (!isSameExpiry(expiry, foundExpiry))
    return `${subject} has ${showExpiry(foundExpiry)}, but ${showExpiry(expiry)} was expected.`;
  const unequal = firstUnequalItem(wanted, found);
  if (!unequal) return undefined;
  const { at, expected, received } = unequal;
  if (type === "stream" && !received) return `${subject} lacks ${show(expected)}.`;
  const place = type === "string" || type === "stream" ? "" : ` as item ${at + 1}`;
  return `${subject} has ${show(received)}${place}, but ${show(expected)} was expected.`;
}

/** A replica and a log run the master's writes again, and Redis's own then differ in some facts of a stream. */
async function followsMaster(peer: Peer, session: Session): Promise<boolean> {
  const info = stringOf(await askerOn(peer, session)(["INFO"])) ?? "";
  return /^(role:slave|aof_enabled:1)/m.test(info);
}

function differsBeyondRedis(
  wanted: KeyState,
  found: KeyState | undefined,
  { transcript }: Session,
): string | undefined {
  const conversation = transcript.commands().map(({ source, command }) => ({ on: source, command }));
  const [kept, keptFound] = withoutRedisGaps([wanted, found], { copy: "replica", conversation, reached: [] });
  return kept && describeDifference(kept, keptFound);
}

export const remember = defineStep({
  summary:
    "Reads every key of the connection's database into a variable, for `holds`: its type, its expiry time and its " +
    "content, with the lifetimes of a hash's fields and a stream's counters, groups, consumers and pending entries. " +
    "It uses SCAN, TYPE, PEXPIRETIME and each type's reads.",
  example: "remember: data\non: master",
  shape: shape.name,
  reads: "replies",
  connectionFrom: "on",
  declares: (name) => ({ expects: true, ...saved(name) }),
  show: (_, __, example) => example.note("every key is read and remembered"),
  async run(name, _, context) {
    const peer = await context.peer();
    const keys = await readKeys(peer, context);
    context.variables.set(name, keys);
    context.transcript.note(peer.name, `read its ${plural(keys.length, "key")} into $${name}`);
  },
});

export const holds = defineStep({
  summary:
    "Expects the connection's database to have exactly the keys that `remember` read. A replica, or a server with a " +
    "log, may differ [where Redis's own do](replay.md#where-rediss-own-copies-differ).",
  example: "holds: $data\non: replica\neventually: 5s",
  shape: shape.values,
  reads: "replies",
  connectionFrom: "on",
  declares: () => ({ expects: true }),
  show: (_, __, example) => example.note("every key is read, and must be as remembered"),
  async run(data, _, context) {
    const wanted = data.map(asKeyState);
    const peer = await context.peer();
    const found = new Map((await readKeys(peer, context)).map((state) => [state[0], state]));
    context.transcript.note(peer.name, `read its ${plural(found.size, "key")}`);
    const unequal = wanted
      .map((state) => withSharedFacts(state, found.get(state[0])))
      .filter(([state, other]) => describeDifference(state, other));
    const hasGaps = unequal.some(([[, type]]) => type === "stream") && (await followsMaster(peer, context));
    const describe = hasGaps ? differsBeyondRedis : describeDifference;
    const differences = unequal.flatMap(([state, other]) => describe(state, other, context) ?? []);
    for (const [key] of wanted) found.delete(key);
    for (const key of found.keys()) differences.push(`The key ${formatBytes(key)} should not exist.`);
    if (differences.length === 0) return;
    const where = `${peer.serverName} has other data, in ${plural(differences.length, "key")}.`;
    throw new Fault({ kind: "mismatch", message: `${where} ${differences[0]}` });
  },
});
