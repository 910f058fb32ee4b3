/** What Redis's own copies do not keep of a stream, so that no server is held to it. docs/replay.md shows each. */
import type { Value } from "../../language/values/value.js";
import type { Command } from "../../protocol/resp/reply.js";
import { allCopies, type Copy } from "../../results/copies.js";
import type { KeyState } from "../steps/read-keys.js";
import type { Conversation } from "./conversation.js";

interface Gap {
  copies: Copy[];
  /** The first releases that are known not to have it. */
  until?: string;
  /** Whether a command, in upper case, opens the gap. Without this it is always open. */
  after?(words: Command): boolean;
  /** Whether an item of a stream's content may differ. `all` has the master's items and the copy's. */
  covers(item: Value, all: Value[]): boolean;
}

const named =
  (...names: string[]) =>
  ([name]: Value): boolean =>
    names.includes(`${name}`);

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

const isDeleted = (id: Value | undefined, all: Value[]): boolean => !all.some(([each]) => each === id);

const isPendingButDeleted = (item: Value, all: Value[]): boolean =>
  named("pending entry")(item) && isDeleted(item[1], all);

function ofDeletedEntry(item: Value, all: Value[]): boolean {
  if (named("deliveries", "delivery-time")(item)) return isDeleted(item[3], all);
  if (named("pending", "pending count")(item)) return all.some((each) => isPendingButDeleted(each, all));
  return isPendingButDeleted(item, all);
}

function ofIdleConsumer(item: Value, all: Value[]): boolean {
  const consumer = named("consumer")(item) ? item[1] : named("pending count")(item) ? item[3] : undefined;
  const isIdle = all.some((each) => named("pending count")(each) && each[1] === "0" && each[3] === consumer);
  return isIdle || named("consumers")(item);
}

const following: Copy[] = ["replica", "log"];

export const redisGaps: Gap[] = [
  { copies: [...following, "command-log"], covers: named("seen-time", "active-time") },
  { copies: following, after: readsHistory, covers: named("deliveries", "delivery-time") },
  { copies: following, after: sends("XCLAIM", "XAUTOCLAIM"), covers: ofIdleConsumer },
  { copies: following, after: sends("XREADGROUP"), covers: ofIdleConsumer, until: "8.8" },
  {
    copies: following,
    after: sends("XREADGROUP"),
    covers: named("entries-read", "lag"),
    until: "8.8 or valkey-9.1",
  },
  { copies: following, after: sends("DELREF"), covers: ofDeletedEntry },
  { copies: ["command-log"], covers: ofDeletedEntry },
  // No fault of Redis: each server forgets old messages by its own timer.
  {
    copies: allCopies,
    after: (words) =>
      words.includes("IDMP-DURATION") ||
      Number.parseInt(wordsAfter("XIDMPRECORD", words)?.[3] ?? "", 10) < Date.now(),
    covers: named("pids-tracked", "iids-tracked"),
  },
];

export interface Occasion {
  copy: Copy;
  conversation: Conversation;
  /** Each `until` that the server's profile has reached. */
  reached: string[];
}

/** The master's and the copy's state of a key, without what may differ. */
export function withoutRedisGaps(
  states: (KeyState | undefined)[],
  { copy, conversation, reached }: Occasion,
): (KeyState | undefined)[] {
  if (!states.every((state): state is KeyState => state?.[1] === "stream")) return states;
  const commands = conversation.map(({ command }) => command.map((word) => word.slice(0, 40).toUpperCase()));
  const open = redisGaps.filter(
    ({ copies, until = "", after }) =>
      copies.includes(copy) && !reached.includes(until) && (!after || commands.some(after)),
  );
  const all = states.flatMap(([, , , content]) => content);
  const isKept = (item: Value): boolean => !open.some(({ covers }) => covers(item, all));
  return states.map(([key, type, expiry, content]) => [key, type, expiry, content.filter(isKept)]);
}
