/** What Redis's own copies do not keep, so that no server is held to it. docs/replay.md shows each. */
import type { Value } from "../../language/values/value.js";
import type { Command } from "../../protocol/resp/reply.js";
import { allCopies, type Copy, followsCommands } from "../../results/copies.js";
import type { KeyState } from "../steps/read-keys.js";
import type { ReplayConversation } from "./conversation.js";

interface Gap {
  copies: Copy[];
  /** The first releases that are known not to have it. */
  until?: string;
  /** Whether a command, in upper case, opens the gap. Without this it is always open. */
  after?(words: Command): boolean;
  /** Makes the test for the items that may differ. `all` has the master's items and the copy's. */
  covers(all: Value[]): ItemTest;
}

type ItemTest = (item: Value) => boolean;

const named =
  (...names: Value[]): ItemTest =>
  ([name = ""]) =>
    names.includes(name);

const facts =
  (...names: string[]) =>
  (): ItemTest =>
    named(...names);

/** The words of a script's command stand among those of EVAL. */
const wordsAfter = (name: string, words: Command): Command | undefined =>
  words.includes(name) ? words.slice(words.indexOf(name) + 1) : undefined;

function readsHistory(words: Command): boolean {
  const streams = wordsAfter("STREAMS", wordsAfter("XREADGROUP", words) ?? []) ?? [];
  return streams.slice(streams.length / 2).some((id) => id !== ">");
}

const sends =
  (...names: string[]) =>
  (words: Command): boolean =>
    names.some((name) => words.includes(name));

function deletedButPending(all: Value[]): Set<Value | undefined> {
  const present = new Set(all.map(([id]) => id));
  return new Set(
    all
      .filter(named("pending entry"))
      .map(([, id]) => id)
      .filter((id) => !present.has(id)),
  );
}

const ofConsumersBesideDeletedEntries = (all: Value[]): ItemTest =>
  deletedButPending(all).size > 0 ? named("consumer", "consumers") : () => false;

function ofDeletedEntries(all: Value[]): ItemTest {
  const deleted = deletedButPending(all);
  return (item) =>
    (named("pending entry")(item) && deleted.has(item[1])) ||
    (named("deliveries", "delivery-time")(item) && deleted.has(item[3])) ||
    (named("pending", "pending count")(item) && deleted.size > 0);
}

function ofIdleConsumers(all: Value[]): ItemTest {
  const idle = new Set(
    all.filter(named("pending count")).flatMap(([, count, , name]) => (count === "0" ? [name] : [])),
  );
  return (item) =>
    (named("consumer")(item) && idle.has(item[1])) ||
    (named("pending count")(item) && item[1] === "0") ||
    named("consumers")(item);
}

const following = allCopies.filter(followsCommands);

export const redisGaps: Gap[] = [
  { copies: [...following, "command-log"], covers: facts("seen-time", "active-time") },
  { copies: following, after: readsHistory, covers: facts("deliveries", "delivery-time") },
  { copies: following, after: sends("XCLAIM", "XAUTOCLAIM"), covers: ofIdleConsumers },
  { copies: following, after: sends("XREADGROUP"), covers: ofIdleConsumers, until: "8.8" },
  {
    copies: following,
    after: sends("XREADGROUP"),
    covers: facts("entries-read", "lag"),
    until: "8.8 or valkey-9.1",
  },
  { copies: following, after: sends("DELREF"), covers: ofDeletedEntries },
  { copies: ["command-log"], covers: ofDeletedEntries },
  { copies: ["command-log"], covers: ofConsumersBesideDeletedEntries, until: "7.2" },
  // No fault of Redis: each server forgets old messages by its own timer.
  {
    copies: allCopies,
    after: (words) =>
      words.includes("IDMP-DURATION") ||
      Number.parseInt(wordsAfter("XIDMPRECORD", words)?.[3] ?? "", 10) < Date.now(),
    covers: facts("pids-tracked", "iids-tracked"),
  },
];

/** BITFIELD makes room for a write before it finds that it overflows, and does not pass that on. */
function isOnlyLonger([master, copy]: (KeyState | undefined)[]): boolean {
  if (master?.[1] !== "string" || (copy && (copy[1] !== "string" || copy[2] !== master[2]))) return false;
  const [whole, part] = [`${master[3][0]}`, `${copy?.[3][0] ?? ""}`];
  return whole.startsWith(part) && !/[^\0]/.test(whole.slice(part.length));
}

export interface Occasion {
  copy: Copy;
  conversation: ReplayConversation;
  /** Each `until` that the server's profile has reached. */
  reached: string[];
}

/** The master's and the copy's state of a key, without what may differ. */
export function withoutRedisGaps(
  states: (KeyState | undefined)[],
  { copy, conversation, reached }: Occasion,
): (KeyState | undefined)[] {
  const commands = conversation.map(({ command }) => command.map((word) => word.slice(0, 40).toUpperCase()));
  const mayHaveGrown = commands.some((words) => wordsAfter("BITFIELD", words)?.includes("FAIL"));
  if (mayHaveGrown && following.includes(copy) && isOnlyLonger(states)) return [];
  if (!states.every((state): state is KeyState => state?.[1] === "stream")) return states;
  const open = redisGaps.filter(
    ({ copies, until = "", after }) =>
      copies.includes(copy) && !reached.includes(until) && (!after || commands.some(after)),
  );
  const all = states.flatMap(([, , , content]) => content);
  const tests = open.map(({ covers }) => covers(all));
  const isKept: ItemTest = (item) => !tests.some((isCovered) => isCovered(item));
  return states.map(([key, type, expiry, content]) => [key, type, expiry, content.filter(isKept)]);
}
