import type { Position } from "../../language/model.js";
import { formatReply } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import type { ConnectionLog, Intercepted } from "./connection-log.js";
import { type Corruption, type CorruptionTarget, corrupt, corruptionsOf } from "./corruptions.js";
import { causeOf, type Leniency } from "./leniency.js";
import { type Prediction, predict } from "./predict.js";

/** A corruption that a case lets pass, in words. */
export interface Survivor extends Position {
  step: string;
  kind: Corruption["kind"];
  original: string;
  corrupted: string;
  cause: Leniency;
}

/** One corruption of one reply. `survivor` is set if the case is known to pass with it. */
export interface AuditTrial {
  target: CorruptionTarget;
  prediction: Prediction;
  survivor?: Survivor;
}

function partAt(reply: Reply, [index, ...below]: number[]): Reply {
  const item = index !== undefined && "items" in reply && reply.items[index];
  return item ? partAt(item, below) : reply;
}

/** A change deep in a long reply would be cut off, so there the part is shown with its place. */
function show(reply: Reply, path: number[]): string {
  const whole = formatReply(reply);
  if (path.length === 0 || whole.length <= 60) return whole;
  return `${formatReply(partAt(reply, path))} as item ${path.map((index) => index + 1).join(".")}`;
}

function survivorOf(
  intercepted: Intercepted,
  corruption: Corruption,
  arriving: Reply[],
  { peer }: ConnectionLog,
): Survivor {
  const { file = "", line = 0, source = "" } = intercepted.steps[0] ?? {};
  const { kind, path } = corruption;
  return {
    file,
    line,
    step: source,
    kind,
    original: show(intercepted.reply, path),
    corrupted: arriving.map((reply) => show(reply, path)).join(" and ") || "nothing",
    cause: causeOf(intercepted, corruption, arriving, peer),
  };
}

/** For a case that has passed: every corruption of its replies, or the `target` that it has just passed with. */
export function trialsOf(lines: ConnectionLog[], target?: CorruptionTarget): AuditTrial[] {
  return lines.flatMap((line) =>
    line.events.flatMap((intercepted, at) => {
      if (typeof intercepted === "string" || (target && target.address !== intercepted.address)) return [];
      return (target ? [target] : corruptionsOf(intercepted.reply)).flatMap((corruption): AuditTrial[] => {
        const arriving = corrupt(intercepted.reply, corruption);
        if (!arriving) return [];
        const prediction = target ? "survives" : predict(intercepted, arriving, line, at);
        const survivor =
          prediction === "survives" ? survivorOf(intercepted, corruption, arriving, line) : undefined;
        return [{ target: { ...corruption, address: intercepted.address }, prediction, survivor }];
      });
    }),
  );
}
