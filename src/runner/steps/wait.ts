import * as shape from "../../language/values/shape.js";
import { letServersCatchUp } from "../catch-up.js";
import { defineStep } from "./step.js";

export const wait = defineStep({
  summary:
    "Pauses for a time, or until so long after a marked step, and then until the servers have caught up. " +
    "After input that no reply has confirmed, such as a blocking command, that can take a second, and `--time-scale` stretches it.",
  example: "wait: 50ms",
  shape: shape.moment,
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: ({ mark, afterMs }) => ({
    waitsMs: afterMs,
    refersTo: mark ? { kind: "mark", name: mark } : undefined,
  }),
  show: ({ afterMs }, _, example) => example.note(`${afterMs} ms pass`),
  async run(moment, _, context) {
    context.transcript.notePause(moment.afterMs);
    await context.clock.pause(moment);
    // A time that counts from a mark is one that the server was told.
    if (!moment.mark) await letServersCatchUp(context.step, moment.afterMs, context);
  },
});
