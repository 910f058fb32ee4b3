import type { StartOptions } from "../session/nodes.js";
import type { Session } from "../session/session.js";
import * as shape from "../values/shape.js";
import { defineStep } from "./step.js";

async function launch(
  name: string,
  options: StartOptions,
  background: boolean,
  session: Session,
): Promise<void> {
  const { nodes, peers } = session;
  peers.leave(name);
  const node = await nodes.start(name, options);
  if (!background) node.spare = await nodes.connect(node);
}

export const start = defineStep({
  summary:
    "Starts a server with `--port` and then `args`, and waits until it listens, unless in the `background`. " +
    "`port` pins the port, and `portFlag: false` leaves the flag out. `program: reference` needs `--reference`.",
  example: "start: replica\nargs: [--replicaof, localhost $master.port]",
  shape: shape.name,
  options: {
    args: shape.words,
    port: shape.number,
    portFlag: shape.flag,
    background: shape.flag,
    program: shape.choice("candidate", "reference"),
  },
  declares: (name, { port, program, background }) => ({
    place: { name, port },
    starts: name,
    usesReference: program === "reference",
    expects: !background,
  }),
  run: (name, { args = [], portFlag = true, background = false, program = "candidate" }, session) =>
    launch(name, { role: program, args, portFlag }, background, session),
});

export const restart = defineStep({
  summary:
    "Kills a server if it runs, and starts it again on its port and files, with the same `args` or new ones.",
  example: "restart: master",
  shape: shape.name,
  options: { args: shape.words, background: shape.flag },
  declares: (name) => ({ needs: name, starts: name }),
  run(name, { args, background = false }, session) {
    const { options } = session.nodes.get(name);
    return launch(name, { ...options, args: args ?? options.args }, background, session);
  },
});
