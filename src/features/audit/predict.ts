/** Works out from one clean run whether a case would notice a corruption. */
import { asCommand, type Reply } from "../../protocol/resp/reply.js";
import { beginsWith, type Peer } from "../../runner/peer.js";
import { type ConnectionLog, type Intercepted, isRetried, readsOf } from "./connection-log.js";

/** `open` if only a run can tell. */
export type Prediction = "caught" | "survives" | "open";

export function mayBeIgnored(reply: Reply, { ignore, heartbeat }: Peer): boolean {
  const command = asCommand(reply);
  return command !== undefined && [...ignore, heartbeat].some((words) => words && beginsWith(command, words));
}

/** Whether the reply matters beyond its own expectation: it is kept, or it counts towards an offset. */
const isUsed = ({ steps: [step] }: Intercepted): boolean =>
  step?.options?.save !== undefined || readsOf(step) === "pages" || readsOf(step) === "command";

/** The server never learns of a changed reply. If the step accepts and forgets it, the case goes on as before. */
function predictChange(intercepted: Intercepted, changed: Reply, { peer }: ConnectionLog): Prediction {
  if (!intercepted.demand?.isMet(changed)) return mayBeIgnored(changed, peer) ? "open" : "caught";
  return isUsed(intercepted) || peer.role === "replica" ? "open" : "survives";
}

/** Each later step reads the value before its own, until one objects or the case looks for stray bytes. */
function predictExtra(reply: Reply, { peer, events }: ConnectionLog, at: number): Prediction {
  let waiting = reply;
  for (let next = at + 1; next < events.length && !mayBeIgnored(waiting, peer); next++) {
    const event = events[next];
    if (event === "silence") return "caught";
    if (typeof event !== "object" || !event.demand || isRetried(event)) break;
    if (!event.demand.isMet(waiting)) return "caught";
    waiting = event.reply;
  }
  return "open";
}

/** With one value fewer some step waits in vain, unless the connection has one to spare. */
function predictNone({ peer, events }: ConnectionLog, at: number): Prediction {
  const isSpare = (event: ConnectionLog["events"][number]): boolean =>
    typeof event === "object" ? !event.demand || mayBeIgnored(event.reply, peer) : event === "skipped";
  return peer.ignoresRest || events.slice(at).some(isSpare) ? "open" : "caught";
}

/** `at` is the intercepted's place among the line's events, and `arriving` what comes in its place. */
export function predict(
  intercepted: Intercepted,
  arriving: Reply[],
  line: ConnectionLog,
  at: number,
): Prediction {
  const [first, extra] = arriving;
  if (!intercepted.demand) return "survives";
  if (extra) return predictExtra(extra, line, at);
  return first ? predictChange(intercepted, first, line) : predictNone(line, at);
}
