import type { Failure } from "../results/results.js";
import { errorLineOf } from "../sandbox/error-line.js";
import { listeningPortsOf } from "../sandbox/sockets.js";
import type { Server } from "./server.js";

/** A stack trace can push the line that matters far from the end. */
const searchedLines = 2000;
const shownPorts = 10;

async function openedPortsSentence(server: Server): Promise<string> {
  const opened = await listeningPortsOf(server.processFolders());
  if (opened.length === 0) return "";
  if (opened.includes(server.port))
    return " It has that port open, but took no connection on the loopback address.";
  return ` It listens on ${opened.length === 1 ? "port" : "ports"} ${opened.slice(0, shownPorts).join(", ")}.`;
}

/** Adds the error that a server printed while it failed to start, and any port that it did open. */
export async function explainStartFailure(failure: Failure, server: Server): Promise<Failure> {
  const hasEndedInError = failure.kind === "exited-early" && server.exit?.code !== 0;
  if (!hasEndedInError && failure.kind !== "not-listening") return failure;
  failure.errorLine = errorLineOf(server.output.tail(searchedLines));
  if (hasEndedInError) failure.cause ??= "start-error";
  else failure.message += await openedPortsSentence(server);
  return failure;
}
