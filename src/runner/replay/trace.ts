import { implicitServer } from "../../language/model.js";
import type { Command } from "../../protocol/resp/reply.js";
import { RequestScanner } from "../../protocol/resp/requests.js";
import { replyLimitMs } from "../clock.js";
import type { ObserverKind } from "../observer.js";
import type { ReplayConversation } from "./conversation.js";
import { connectTo, play } from "./play.js";

const lineLimit = 10_000;
const lastWord = "respcheck:end";

/** Finds the commands that a conversation's last turn runs as a script. None on a server without MONITOR. */
export const scriptTracer: ObserverKind<ReplayConversation, Command[]> = {
  name: "script tracer",
  create: (_, conversation) => ({
    async finish(session) {
      const limitMs = session.clock.scaled(replyLimitMs);
      const monitor = await connectTo(implicitServer, session);
      await play([conversation.slice(0, -1)], implicitServer, session);
      if ((await monitor.connection.ask(["MONITOR"], limitMs))?.type !== "simple") return [];
      const end = { on: conversation.at(-1)?.on ?? "", command: ["ECHO", lastWord] };
      await play([[...conversation.slice(-1), end]], implicitServer, session);
      const commands: Command[] = [];
      for (let lines = 0; lines < lineLimit; lines++) {
        const { reply } = await monitor.read("a line of MONITOR", limitMs);
        if (reply.type !== "simple" || reply.value.includes(lastWord)) break;
        const words = /^[\d.]+ \[\d+ lua\] (.*)/s.exec(reply.value)?.[1];
        if (words) commands.push(...new RequestScanner().push(`${words}\n`));
      }
      return commands;
    },
  }),
};
