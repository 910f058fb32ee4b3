import * as shape from "../../language/values/shape.js";
import { formatCommand } from "../../protocol/resp/format.js";
import type { StartOptions } from "../nodes.js";
import type { Session } from "../session.js";
import { requireNothingStrayFrom } from "./exchange.js";
import { defineStep } from "./step.js";

async function launch(
  name: string,
  options: StartOptions,
  background: boolean,
  session: Session,
): Promise<void> {
  const { nodes, peers } = session;
  requireNothingStrayFrom(name, session);
  peers.leave(name);
  const node = await nodes.start(name, { ...options, args: session.arguments(options.args) });
  if (!background) node.spare = await nodes.connect(node);
}

export const start = defineStep({
  summary:
    "Starts a server with `--port` and then `args`, and waits until it listens, unless in the `background`. " +
    "`port` pins the port, and `portFlag: false` leaves the flag out. `program` chooses what runs: " +
    "`candidate` (the default), `reference` (needs `--reference`), `partner` (the reference if given, else the " +
    "candidate) or `backend` (the reference if given, else redis-server from the PATH).",
  example: "start: replica\nargs: [--replicaof, localhost $master.port]",
  shape: shape.name,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: {
    args: shape.words,
    port: shape.number,
    portFlag: shape.flag,
    background: shape.flag,
    program: shape.choice("candidate", "reference", "partner", "backend"),
  },
  declares: (name, { port, program, background }) => ({
    place: { name, port },
    starts: name,
    role: program === "reference" || program === "backend" ? program : undefined,
    expects: !background,
  }),
  show(name, { args = [], portFlag = true }, example) {
    const port = portFlag ? ["--port", String(example.variables.lookUp(`${name}.port`))] : [];
    example.note(`your server starts with ${formatCommand([...port, ...args]) || "no arguments"}`);
  },
  run(name, { args = [], portFlag = true, background = false, program = "candidate" }, session) {
    const role = program === "partner" ? session.nodes.partner : program;
    return launch(name, { role, args, portFlag }, background, session);
  },
});

export const restart = defineStep({
  summary:
    "Kills a server if it runs, and starts it again on its port and files, with the same `args` or new ones.",
  example: "restart: master",
  shape: shape.name,
  reads: "nothing",
  connectionFrom: "nowhere",
  options: { args: shape.words, background: shape.flag },
  declares: (name) => ({ needs: name, starts: name }),
  show: (_, { args }, example) =>
    example.note(`your server is started again${args ? ` with ${formatCommand(args)}` : ""}`),
  run(name, { args, background = false }, session) {
    const { options } = session.nodes.get(name);
    return launch(name, { ...options, args: args ?? options.args }, background, session);
  },
});
