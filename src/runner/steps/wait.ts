import * as shape from "../../language/values/shape.js";
import { defineStep } from "./step.js";

export const wait = defineStep({
  summary:
    "Pauses for a time, or until so long after a marked step, and then until the servers have caught up.",
  example: "wait: 50ms",
  shape: shape.moment,
  reads: "nothing",
  connectionFrom: "nowhere",
  declares: ({ mark, afterMs }) => ({
    waitsMs: afterMs,
    refersTo: mark ? { kind: "mark", name: mark } : undefined,
  }),
  show: ({ afterMs }, _, example) => example.note(`${afterMs} ms pass`),
  run(moment, _, { clock, transcript }) {
    transcript.notePause(moment.afterMs);
    return clock.pause(moment);
  },
});
