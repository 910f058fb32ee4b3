import * as shape from "../../language/values/shape.js";
import { Fault } from "../../results/fault.js";
import { titleOf } from "../../server/listening.js";
import { duration } from "../../util/format.js";
import type { Node } from "../nodes.js";
import type { Session } from "../session.js";
import { requireNothingStrayFrom } from "./exchange.js";
import { defineStep, type StepKind } from "./step.js";

const graceMs = 2000;

const hasExited = ({ server }: Node, { clock }: Session): Promise<boolean> =>
  clock.allow(clock.scaled(graceMs), async (ms) => {
    const end = performance.now() + ms;
    while (!server.exit && performance.now() < end) await clock.sleep(2);
    return server.exit !== undefined;
  });

async function end(node: Node, { peers }: Session): Promise<void> {
  node.stopped = true;
  await node.server.kill();
  peers.leave(node.name);
}

const serverStep = (
  keyword: string,
  summary: string,
  note: string,
  act: (node: Node, session: Session) => Promise<void> | void,
): StepKind =>
  defineStep({
    summary,
    example: `${keyword}: master`,
    shape: shape.name,
    reads: "nothing",
    connectionFrom: "nowhere",
    declares: (name) => ({ needs: name, expects: keyword === "exits" }),
    show: (name, _, example) => example.note(`${keyword} ${name}`),
    async run(name, _, session) {
      await act(session.nodes.get(name), session);
      session.transcript.note(name, note);
    },
  });

export const stop = serverStep(
  "stop",
  "Sends SIGTERM, and SIGKILL after 2s.",
  "stopped",
  async (node, session) => {
    requireNothingStrayFrom(node.name, session);
    node.server.signal("SIGTERM");
    await hasExited(node, session);
    await end(node, session);
  },
);

export const kill = serverStep("kill", "Ends a server with SIGKILL.", "killed", (node, session) => {
  requireNothingStrayFrom(node.name, session);
  return end(node, session);
});

export const exits = serverStep(
  "exits",
  "Expects a server to end by itself.",
  "exited",
  async (node, session) => {
    if (await hasExited(node, session)) return end(node, session);
    const message = `${titleOf(node.name)} was still running after ${duration(session.clock.scaled(graceMs))}.`;
    throw new Fault({ kind: "timeout", message });
  },
);

export const freeze = serverStep(
  "freeze",
  "Halts a server with SIGSTOP.",
  "frozen",
  ({ server }, { clock }) => {
    server.signal("SIGSTOP");
    return clock.pause({ afterMs: 1 });
  },
);

export const thaw = serverStep("thaw", "Lets a frozen server go on.", "thawed", ({ server }) =>
  server.signal("SIGCONT"),
);
