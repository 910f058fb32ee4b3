import * as shape from "../../language/values/shape.js";
import { defineStep } from "./step.js";

export const relay = defineStep({
  summary:
    "Listens on `$name.port` and passes each connection on `to` a server, with a `delay` each way. " +
    "A server that is told this port in place of the other's has a link that the case can `hold`, `cut` and `mend`.",
  example: "relay: link\nto: master\ndelay: 50ms",
  shape: shape.name,
  reads: "nothing",
  options: { to: shape.name, delay: shape.duration },
  declares: (name, { to }) => ({
    place: { name },
    needs: to,
    problem: to ? undefined : "say which server it leads to, with to",
  }),
  async run(name, { to = "", delay = 0 }, { peers, transcript }) {
    (await peers.openRelay(name, to)).delayMs = delay;
    transcript.note(name, `leads to ${to}${delay > 0 ? `, ${delay} ms late` : ""}`);
  },
});

export const hold = defineStep({
  summary:
    "Stops the traffic of a relay and leaves its connections open: now, or `after` so many more bytes from its server.",
  example: "hold: link\nafter: 1000",
  shape: shape.name,
  reads: "nothing",
  options: { after: shape.count },
  run(name, { after }, { peers, transcript }) {
    peers.relay(name).hold(after);
    transcript.note(name, after ? `to be held after ${after} bytes` : "held");
  },
});

export const cut = defineStep({
  summary: "Closes the connections of a relay, and every new one. What was held is lost.",
  example: "cut: link",
  shape: shape.name,
  reads: "nothing",
  run(name, _, { peers, transcript }) {
    peers.relay(name).cut();
    transcript.note(name, "cut");
  },
});

export const mend = defineStep({
  summary: "Lets a relay that was held or cut carry traffic again.",
  example: "mend: link",
  shape: shape.name,
  reads: "nothing",
  run(name, _, { peers, transcript }) {
    peers.relay(name).mend();
    transcript.note(name, "mended");
  },
});
