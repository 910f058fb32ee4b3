import type { Declarations } from "../../language/step-syntax.js";
import * as shape from "../../language/values/shape.js";
import { defineStep } from "./step.js";

const usesRelay = (name: string): Declarations => ({ refersTo: { kind: "relay", name } });

export const relay = defineStep({
  summary:
    "Listens on `$name.port` and passes each connection on `to` a server, with a `delay` each way. " +
    "Give this port to another server, and the case can `hold`, `cut` and `mend` the link between the two.",
  example: "relay: link\nto: master\ndelay: 50ms",
  shape: shape.name,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { to: shape.name, delay: shape.duration },
  declares: (name, { to }) => ({
    place: { name },
    creates: { kind: "relay", name },
    needs: to,
    problem: to ? undefined : "say which server it leads to, with to",
  }),
  show: (name, { to }, example) => example.note(`the relay ${name} leads to ${to}`),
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
  connectionFrom: "nowhere",
  options: { after: shape.count },
  declares: usesRelay,
  show: (name, _, example) => example.note(`the relay ${name} stops passing traffic on`),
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
  connectionFrom: "nowhere",
  declares: usesRelay,
  show: (name, _, example) => example.note(`the relay ${name} is cut`),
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
  connectionFrom: "nowhere",
  declares: usesRelay,
  show: (name, _, example) => example.note(`the relay ${name} carries traffic again`),
  run(name, _, { peers, transcript }) {
    peers.relay(name).mend();
    transcript.note(name, "mended");
  },
});
