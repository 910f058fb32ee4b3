import { formatCommand } from "../../protocol/resp/format.js";
import { type Protocol, saysUnknown } from "../../protocol/resp/reply.js";
import { UsageError } from "../../util/errors.js";
import { type Answers, type BatchClient, patienceMs } from "./batch-client.js";
import { CallMaker } from "./call-maker.js";
import { type CommandSpec, readCatalogue } from "./catalogue.js";
import { type Call, call } from "./conversation.js";
import { plainestChoices } from "./random-source.js";
import { undoers } from "./reset.js";
import { ruleFor } from "./rules.js";

const careful = { protocol: 2, pipelined: false, patienceMs: patienceMs.usual } as const;

export async function fetchCatalogue(reference: BatchClient): Promise<CommandSpec[]> {
  const { frames, breakdown } = await reference.send([call("COMMAND DOCS"), call("COMMAND")], {
    ...careful,
    patienceMs: patienceMs.generous,
  });
  if (breakdown && !(await reference.revive(patienceMs.generous))) throw reference.error("stopped answering");
  const [docs, entries] = frames;
  const catalogue = docs && entries ? readCatalogue(docs.reply, entries.reply) : [];
  if (catalogue.some((spec) => spec.arguments.length > 0)) return catalogue;
  throw new UsageError(
    "The reference does not describe its commands in COMMAND DOCS. Use Redis 7.0 or later, or Valkey.",
  );
}

const changesConnection = ({ name }: Call): boolean =>
  ["MULTI", "WATCH", "HELLO"].includes(name) || ruleFor(name).leaves === "connection";

async function tryAlone(peer: BatchClient, one: Call, waitMs: number): Promise<Answers> {
  const answers = await peer.send([one], { ...careful, patienceMs: waitMs });
  if (answers.breakdown && !(await peer.revive(patienceMs.hasty)) && !peer.isOurs) {
    throw peer.error(
      `stopped answering after ${formatCommand(one.command)}`,
      "Give its directory or --command in place of --url, and respcheck restarts it and goes on.",
    );
  }
  if (changesConnection(one)) peer.hangUp();
  return answers;
}

const isOk = ({ frames: [frame] }: Answers): boolean => frame?.raw === "+OK\r\n";

/** A candidate that we cannot restart must be able to empty itself, and must not be the same server as the reference. */
export async function requireUsable(candidate: BatchClient, reference?: BatchClient): Promise<void> {
  if (!isOk(await tryAlone(candidate, call("FLUSHALL"), patienceMs.generous))) {
    throw new UsageError(
      "The server has no FLUSHALL that answers +OK, so only a restart can empty it. Give its directory or --command, not --url.",
    );
  }
  if (reference && (await shareData(reference, candidate)))
    throw new UsageError("--url and --reference are the same server.");
}

/** Whether a key that is written to one can be read from the other. */
export async function shareData(writer: BatchClient, reader: BatchClient): Promise<boolean> {
  await tryAlone(writer, call("SET", "string1", "shared"), patienceMs.generous);
  const { frames } = await tryAlone(reader, call("GET", "string1"), patienceMs.usual);
  return frames[0]?.raw.includes("shared") ?? false;
}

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
export async function commandsOf(
  candidate: BatchClient,
  specs: readonly CommandSpec[],
): Promise<Set<string>> {
  const nonsense = call("NOSUCHCOMMAND");
  const answers = await tryAlone(candidate, nonsense, patienceMs.usual);
  const waitMs = answers.breakdown === "timeout" ? 150 : patienceMs.usual;
  const maker = new CallMaker(plainestChoices, ["string1"]);
  // Every server has PING. If even that goes wrong, it is a finding and not a gap.
  const available = new Set(["PING"]);
  for (const spec of specs) {
    const sample = maker.make(spec);
    const sampled = await tryAlone(candidate, sample, waitMs);
    if (spec.name === "FLUSHALL" && !isOk(sampled)) continue;
    if (!saysUnknown(sampled.frames[0]?.reply) && reaction(sample, sampled) !== reaction(nonsense, answers))
      available.add(spec.name);
  }
  return available;
}

export async function protocolsOf(candidate: BatchClient): Promise<Protocol[]> {
  const { frames } = await tryAlone(candidate, call("HELLO", "3"), patienceMs.usual);
  return frames[0]?.reply.type === "map" ? [2, 3] : [2];
}

/** Whether the state that a command reads or leaves can be reset between conversations. */
export function canReset({ name }: CommandSpec, available: ReadonlySet<string>): boolean {
  const { leaves, global } = ruleFor(name);
  if (global) return available.has("FLUSHALL");
  return leaves === undefined || leaves === "connection" || available.has(undoers[leaves]);
}
