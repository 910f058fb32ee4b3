import type { Protocol } from "../resp/reply.js";
import { UsageError } from "../text/errors.js";
import { CallMaker } from "./call-maker.js";
import { type CommandSpec, readCatalogue } from "./catalogue.js";
import { type Call, call } from "./conversation.js";
import { plainestChoices } from "./dice.js";
import { undoers } from "./housekeeper.js";
import type { Answers, Peer } from "./peer.js";
import { ruleFor } from "./rules.js";

const careful = { protocol: 2, pipelined: false, patienceMs: 2000 } as const;

export async function fetchCatalogue(reference: Peer): Promise<CommandSpec[]> {
  const { frames } = await reference.send([call("COMMAND DOCS"), call("COMMAND")], {
    ...careful,
    patienceMs: 10_000,
  });
  const [docs, entries] = frames;
  const catalogue = docs && entries ? readCatalogue(docs.reply, entries.reply) : [];
  if (catalogue.some((spec) => spec.arguments.length > 0)) return catalogue;
  throw new UsageError(
    "The reference does not describe its commands in COMMAND DOCS. Use Redis 7.0 or later, or Valkey.",
  );
}

async function tryAlone(peer: Peer, one: Call, patienceMs: number): Promise<Answers> {
  const answers = await peer.send([one], { ...careful, patienceMs });
  if (answers.breakdown) await peer.revive(careful.patienceMs);
  peer.hangUp();
  return answers;
}

const isUnknown = ({ frames: [frame] }: Answers): boolean =>
  frame?.reply.type === "error" &&
  /unknown (sub)?command|unsupported|not (supported|implemented)/i.test(frame.reply.value);

/** How a server reacted, without its echo of the command. */
function reaction({ command }: Call, { frames: [frame], breakdown }: Answers): string {
  const words = frame?.raw.toLowerCase().split(/[^\w]+/);
  return (
    breakdown ??
    `${frame?.raw[0]}${words?.filter((word) => !command.some((sent) => sent.toLowerCase() === word))}`
  );
}

/**
 * The commands that the candidate has. It lacks one if it says so, or if it treats the command's plainest
 * form as it treats nonsense: a half-built server may ignore that, hang up, or answer with any error.
 */
export async function commandsOf(candidate: Peer, specs: readonly CommandSpec[]): Promise<Set<string>> {
  const nonsense = call("NOSUCHCOMMAND");
  const answers = await tryAlone(candidate, nonsense, 1000);
  const patienceMs = answers.breakdown === "timeout" ? 150 : careful.patienceMs;
  const maker = new CallMaker(plainestChoices, ["string1"]);
  // Every server has PING. If even that goes wrong, it is a finding and not a gap.
  const available = new Set(["PING"]);
  for (const spec of specs) {
    const sample = maker.make(spec);
    const sampled = await tryAlone(candidate, sample, patienceMs);
    if (spec.name === "FLUSHALL" && (sampled.breakdown || sampled.frames[0]?.raw !== "+OK\r\n")) continue;
    if (!isUnknown(sampled) && reaction(sample, sampled) !== reaction(nonsense, answers))
      available.add(spec.name);
  }
  return available;
}

export async function protocolsOf(candidate: Peer): Promise<Protocol[]> {
  const { frames } = await tryAlone(candidate, call("HELLO", "3"), 1000);
  return frames[0]?.reply.type === "map" ? [2, 3] : [2];
}

/** Whether what a command sees can be put back between conversations. */
export function canReset({ name }: CommandSpec, available: ReadonlySet<string>): boolean {
  const { leaves, global } = ruleFor(name);
  if (global) return available.has("FLUSHALL");
  return leaves === undefined || leaves === "connection" || available.has(undoers[leaves]);
}
