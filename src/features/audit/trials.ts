import type { Position } from "../../language/model.js";
import { formatReply } from "../../protocol/resp/format.js";
import type { Reply } from "../../protocol/resp/reply.js";
import { type Corruption, corrupt, corruptionsOf } from "./corruptions.js";
import type { Line, Passage, Target } from "./interceptor.js";
import { type Cause, causeOf } from "./leniency.js";
import { type Prediction, predict } from "./predict.js";

/** A corruption that a case lets pass, in words. */
export interface Survivor extends Position {
  step: string;
  kind: Corruption["kind"];
  original: string;
  corrupted: string;
  cause: Cause;
}

/** One corruption of one reply. `survivor` is set if the case is known to pass with it. */
export interface Trial {
  target: Target;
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

function survivorOf(passage: Passage, corruption: Corruption, arriving: Reply[], { peer }: Line): Survivor {
  const { file = "", line = 0, source = "" } = passage.steps[0] ?? {};
  const { kind, path } = corruption;
  return {
    ...{ file, line, step: source, kind },
    original: show(passage.reply, path),
    corrupted: arriving.map((reply) => show(reply, path)).join(" and ") || "nothing",
    cause: causeOf(passage, corruption, arriving, peer),
  };
}

/** For a case that has passed: every corruption of its replies, or the `target` that it has just passed with. */
export function trialsOf(lines: Line[], target?: Target): Trial[] {
  return lines.flatMap((line) =>
    line.events.flatMap((passage, at) => {
      if (typeof passage === "string" || (target && target.address !== passage.address)) return [];
      return (target ? [target] : corruptionsOf(passage.reply)).flatMap((corruption): Trial[] => {
        const arriving = corrupt(passage.reply, corruption);
        if (!arriving) return [];
        const prediction = target ? "survives" : predict(passage, arriving, line, at);
        const survivor =
          prediction === "survives" ? survivorOf(passage, corruption, arriving, line) : undefined;
        return [{ target: { ...corruption, address: passage.address }, prediction, survivor }];
      });
    }),
  );
}
