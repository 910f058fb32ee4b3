/** Works out from one clean run whether a case would notice a corruption. */
import { asCommand, type Reply } from "../../protocol/resp/reply.js";
import { beginsWith, type Peer } from "../../runner/peer.js";
import { isRetried, type Line, type Passage } from "./interceptor.js";

/** `open` if only a run can tell. */
export type Prediction = "caught" | "survives" | "open";

export function mayBeIgnored(reply: Reply, { ignore, heartbeat }: Peer): boolean {
  const command = asCommand(reply);
  return command !== undefined && [...ignore, heartbeat].some((words) => words && beginsWith(command, words));
}

/** Whether the reply matters beyond its own expectation: it is kept, or it counts towards an offset. */
const isUsed = ({ steps: [step] }: Passage): boolean =>
  step?.options?.save !== undefined || step?.keyword === "scan" || step?.keyword === "receive";

/** The server never learns of a changed reply. If the step accepts and forgets it, the case goes on as before. */
function predictChange(passage: Passage, changed: Reply, { peer }: Line): Prediction {
  if (!passage.demand?.isMet(changed)) return mayBeIgnored(changed, peer) ? "open" : "caught";
  return isUsed(passage) || peer.role === "replica" ? "open" : "survives";
}

/** Each later step reads the value before its own, until one objects or the case looks for stray bytes. */
function predictExtra(reply: Reply, { peer, events }: Line, at: number): Prediction {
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
function predictNone({ peer, events }: Line, at: number): Prediction {
  const isSpare = (event: Line["events"][number]): boolean =>
    typeof event === "object" ? !event.demand || mayBeIgnored(event.reply, peer) : event === "skipped";
  return peer.ignoresRest || events.slice(at).some(isSpare) ? "open" : "caught";
}

/** `at` is the passage's place among the line's events, and `arriving` what comes in its place. */
export function predict(passage: Passage, arriving: Reply[], line: Line, at: number): Prediction {
  const [first, extra] = arriving;
  if (!passage.demand) return "survives";
  if (extra) return predictExtra(extra, line, at);
  return first ? predictChange(passage, first, line) : predictNone(line, at);
}
