/** Finds the one command after which a copy differs from its master. */
import type { Command } from "../../protocol/resp/reply.js";
import { runsScript, useOf } from "../../runner/replay/commands.js";
import {
  beginningsOf,
  isCommand,
  queuedTurns,
  type ReplayConversation,
  sizeOf,
} from "../../runner/replay/conversation.js";
import { type Checked, needsOwnServers } from "./batcher.js";

export interface ReplayFinding {
  /** The shortest beginning of the conversation that goes wrong. */
  conversation: ReplayConversation;
  checked: Checked;
  /** Its last command, or one that this has run or woken. Absent if an expiry is to blame. */
  culprit?: Command;
}

export interface Tools {
  check(conversation: ReplayConversation): Promise<Checked>;
  /** The commands that the last turn runs as a script. */
  trace(conversation: ReplayConversation): Promise<Command[]>;
}

/** A later write may hide what an earlier one got wrong, so so many beginnings are tried at once. */
const widths = { small: 10, large: 3 };
const largeBytes = 20_000;
/** A script in a transaction may wake a client. */
const depthLimit = 3;

export const isWrong = ({ differences, breakdown }: Checked): boolean =>
  differences.length > 0 || breakdown !== undefined;

/** Evenly spread positions from `from` up to and with `to`. */
function spread(from: number, to: number, count: number): number[] {
  const length = Math.min(count, to - from + 1);
  return Array.from({ length }, (_, index) => from - 1 + Math.ceil(((index + 1) * (to - from + 1)) / length));
}

/** The same writes, each sent plainly by itself. Nothing if the last turn is such a write already. */
async function spelledOut(
  conversation: ReplayConversation,
  blocked: number[],
  tools: Tools,
): Promise<ReplayConversation | undefined> {
  const last = conversation.at(-1);
  if (!last) return undefined;
  if (isCommand(last, "EXEC")) {
    const queued = queuedTurns(conversation);
    const begins = conversation.findLastIndex(
      (turn, at) => turn.on === last.on && !queued[at] && turn !== last,
    );
    const others = conversation.slice(0, -1).filter(({ on }, at) => on !== last.on || at < begins);
    return [...others, ...conversation.slice(begins + 1, -1).filter(({ on }) => on === last.on)];
  }
  if (runsScript(last.command)) {
    const commands = (await tools.trace(conversation)).filter((command) => useOf(command) !== "none");
    return [...conversation.slice(0, -1), ...commands.map((command) => ({ on: last.on, command }))];
  }
  if (blocked.length === 0) return undefined;
  const woken = conversation.filter((_, at) => blocked.includes(at));
  return [...conversation.filter((turn) => !woken.includes(turn)), ...woken];
}

export async function findFault(
  whole: ReplayConversation,
  tools: Tools,
  depth = 0,
): Promise<ReplayFinding | undefined> {
  const beginnings = beginningsOf(whole);
  const at = (position: number): ReplayConversation => beginnings[position]?.() ?? [];
  const width = sizeOf(whole) > largeBytes ? widths.large : widths.small;
  let right: { position: number; checked?: Checked } = { position: -1 };
  let wrong: { position: number; checked: Checked } | undefined;
  // Beginnings that need servers of their own cost too much to be tried before the whole has gone wrong.
  let positions = spread(0, beginnings.length - 1, width).filter(
    (position) => position === beginnings.length - 1 || !needsOwnServers(at(position)),
  );
  while (positions.length > 0) {
    const tried = await Promise.all(
      positions.map(async (position) => ({ position, checked: await tools.check(at(position)) })),
    );
    const first = tried.findIndex(({ checked }) => isWrong(checked));
    wrong = tried[first] ?? wrong;
    right = tried[(first < 0 ? tried.length : first) - 1] ?? right;
    positions = wrong ? spread(right.position + 1, wrong.position - 1, width) : [];
  }
  if (!wrong) return undefined;

  const found = { conversation: at(wrong.position), checked: wrong.checked };
  const before = right.checked && { ...right.checked, turns: at(right.position).length };
  return { ...found, culprit: await culpritOf(found, before, tools, depth) };
}

/** `before` is the longest beginning that is still right. */
async function culpritOf(
  { conversation, checked }: ReplayFinding,
  before: (Checked & { turns: number }) | undefined,
  tools: Tools,
  depth: number,
): Promise<Command | undefined> {
  const last = conversation.at(-1);
  if (!last || last.pauseMs || useOf(last.command) === "read" || checked.breakdown?.isInCompany)
    return undefined;
  const woken = (before?.blocked ?? []).filter((turn) => !checked.blocked.includes(turn));
  // If the rest goes right on an empty server, a key that has expired on the master lives on in the copy.
  const mayHaveExpired =
    before?.leavesNothing && woken.length === 0 && conversation.some(({ pauseMs }) => pauseMs);
  if (mayHaveExpired && !isWrong(await tools.check(conversation.slice(before.turns)))) return undefined;

  const plain = depth < depthLimit ? await spelledOut(conversation, woken, tools) : undefined;
  const inner = plain && (await findFault(plain, tools, depth + 1));
  const isWrapper = isCommand(last, "EXEC") || runsScript(last.command);
  const waiter = isWrapper ? undefined : conversation[woken[0] ?? -1];
  return inner ? inner.culprit : (waiter ?? last).command;
}
