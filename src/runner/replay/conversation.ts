/** What a case has done to its server's data, in a form that can be played again without the case. */
import { saysUnsupported } from "../../language/matchers/strings.js";
import type { Step } from "../../language/model.js";
import type { Moment } from "../../language/values/shape.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Skip } from "../../results/fault.js";
import type { ObserverKind } from "../observer.js";
import type { Peer } from "../peer.js";
import { endsScript, keysOf, useOf } from "./commands.js";

export interface ReplayTurn {
  /** The connection's name. */
  on: string;
  command: Command;
  /** How long to wait after it, as for a key to expire. */
  pauseMs?: number;
}

export type ReplayConversation = ReplayTurn[];

export interface RecordedCase {
  conversation: ReplayConversation;
  /** The step that sent each turn. */
  steps: Pick<Step, "file" | "line" | "source">[];
}

/** Redis refuses a longer one. */
const stringLimit = 2 ** 29 - 1;
const pauseUnitMs = 20;
const longestPauseMs = 2000;

/** How long a step lets time pass. `unknown` if that shows only as it runs. */
function pauseOf({ keyword, argument, options, modifiers }: Step): number | "unknown" | undefined {
  if (modifiers?.eventually) return "unknown";
  const waitsMs = keyword === "wait" ? ((argument as Partial<Moment>).afterMs ?? "unknown") : undefined;
  const written = waitsMs ?? (keyword === "silence" ? argument : options?.notBefore);
  return written === undefined || typeof written === "number" ? written : "unknown";
}

/** Takes down a case's writes. It lets wrong replies pass, since they are not what a replay asks about. */
export const recorder: ObserverKind<void, RecordedCase> = {
  name: "recorder",
  create() {
    const sent: { peer: Peer; command: Command; step?: Step; pauseMs?: number }[] = [];
    const refused = new Set<Command | undefined>();
    const beginnings = new Map<Step, number>();
    let step: Step | undefined;
    let hasPaused = false;
    return {
      stepBegins(next) {
        step = next;
        if (pauseOf(next) === "unknown" && !beginnings.has(next)) beginnings.set(next, performance.now());
      },
      stepPasses(passed) {
        const pause = pauseOf(passed);
        const tookMs = performance.now() - (beginnings.get(passed) ?? 0);
        const pauseMs = pause === "unknown" ? Math.floor(tookMs / pauseUnitMs) * pauseUnitMs : pause;
        const last = sent.at(-1);
        beginnings.delete(passed);
        if (!last || !pauseMs) return;
        last.pauseMs = Math.min(longestPauseMs, (last.pauseMs ?? 0) + pauseMs);
        hasPaused = true;
      },
      sendsCommand(peer, command) {
        if (endsScript(command)) throw new Skip("it ends a script, which a replay would leave running");
        const use = useOf(command);
        // A read changes data only if it finds its key expired.
        if (peer.role === "client" && use !== "none" && (use !== "read" || hasPaused))
          sent.push({ peer, command, step });
      },
      acceptsReply({ command, frame: { reply } }, { modifiers }) {
        if (reply.type !== "error") return !modifiers?.orSkip;
        // A script may have written before its error.
        if (command && !/^(EVAL|FCALL)/i.test(command[0] ?? "")) refused.add(command);
        return !modifiers?.orSkip && !saysUnsupported(reply.value);
      },
      finish({ nodes }) {
        const kept = sent.filter(({ peer, command }) => {
          const isShareable = keysOf(command) !== undefined && !/^CONFIG$/i.test(command[0] ?? "");
          return peer.serverName === nodes.get().name && (isShareable || !refused.has(command));
        });
        return {
          conversation: kept.map(({ peer, command, pauseMs }) => ({ on: peer.name, command, pauseMs })),
          steps: kept.map(({ step: { file = "", line = 0, source = "" } = {} }) => ({ file, line, source })),
        };
      },
    };
  },
};

export const isCommand = ({ command }: ReplayTurn, name: string): boolean =>
  command[0]?.toUpperCase() === name;

/** For each turn, whether it is only queued. EXEC itself is not. */
export function queuedTurns(conversation: ReplayConversation): boolean[] {
  const inTransaction = new Set<string>();
  return conversation.map((turn) => {
    const isQueued = inTransaction.has(turn.on);
    if (isCommand(turn, "MULTI")) inTransaction.add(turn.on);
    if (isCommand(turn, "EXEC") || isCommand(turn, "DISCARD")) inTransaction.delete(turn.on);
    return isQueued && inTransaction.has(turn.on);
  });
}

/** Each beginning of a conversation that ends where data may have changed, the shortest first. */
export function beginningsOf(conversation: ReplayConversation): (() => ReplayConversation)[] {
  const queued = queuedTurns(conversation);
  return conversation.flatMap((turn, index) => {
    const upTo = (last: ReplayTurn) => () => [...conversation.slice(0, index), last];
    const { pauseMs, ...unpaused } = turn;
    const mayWrite =
      useOf(turn.command) !== "context" || isCommand(turn, "EXEC") || isCommand(turn, "DISCARD");
    return [...(mayWrite && !queued[index] ? [upTo(unpaused)] : []), ...(pauseMs ? [upTo(turn)] : [])];
  });
}

/** A few bytes can ask for a string of a megabyte. */
function paddingOf(command: Command): number {
  const at = command.findIndex((word) => /^SET(RANGE|BIT)$/i.test(word));
  const offset = at < 0 ? 0 : Number(command[at + 2]) / (command[at]?.length === "SETBIT".length ? 8 : 1);
  return offset > 0 && offset < stringLimit ? offset : 0;
}

/** About how many bytes it sends and stores. */
export const sizeOf = (conversation: ReplayConversation): number =>
  conversation.reduce(
    (sum, { command }) => command.reduce((bytes, { length }) => bytes + length + 8, sum + paddingOf(command)),
    0,
  );
