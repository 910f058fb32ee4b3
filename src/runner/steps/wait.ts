import * as shape from "../../language/values/shape.js";
import { defineStep } from "./step.js";

export const wait = defineStep({
  summary:
    "Pauses for a time, or until so long after a marked step, and then until the servers have caught up.",
  example: "wait: 50ms",
  shape: shape.moment,
  reads: "nothing",
  declares: ({ afterMs }) => ({ waitsMs: afterMs }),
  run(moment, _, { clock, transcript }) {
    transcript.notePause(moment.afterMs);
    return clock.pause(moment);
  },
});
