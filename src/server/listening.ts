import { setTimeout as sleep } from "node:timers/promises";
import type { Connection } from "../protocol/wire/connection.js";
import { Fault } from "../results/fault.js";
import type { Failure } from "../results/results.js";
import { describeExit, type Exit, notFoundCode, notFoundHint } from "../sandbox/exit.js";
import { coreTimeOf } from "../sandbox/processes.js";
import { duration } from "../util/format.js";
import { watchProgress } from "./progress.js";
import type { Server } from "./server.js";

export const startLimitMs = 10_000;

/** How failures name a server: the one that a case gets by default is just "your server". */
export const titleOf = (name: string): string => (name === "server" ? "Your server" : `The server "${name}"`);

export async function exitedEarly(server: Server, exit: Exit, name: string): Promise<Failure> {
  await server.kill();
  const output = server.output.tail(20);
  if (output.length === 1 && /^bwrap: (?!execvp)/.test(output[0] ?? "")) {
    const hints = ["`respcheck doctor` checks the sandbox, and --no-sandbox runs without it."];
    return { kind: "harness", message: "The sandbox for the server could not be set up.", hints };
  }
  const hints = [];
  if (exit.code === 0) hints.push("It must keep running in the foreground and wait for connections.");
  if (exit.code === notFoundCode) hints.push(notFoundHint);
  if (output.some((line) => /address (already )?in use|EADDRINUSE/i.test(line))) {
    hints.push("It could not get its port. Set SO_REUSEADDR, and listen on the port that --port gives.");
  }
  const message = `${titleOf(name)} ${describeExit(exit)} before it listened on port ${server.port}.`;
  return { kind: "exited-early", message, hints };
}

/**
 * Tries until a new server accepts. The connection is for use: a server may accept only once.
 * A limit that allows for a build needs `idleLimitMs`, or a server on the wrong port would use all of it.
 */
export async function firstConnection(
  server: Server,
  name: string,
  limitMs: number,
  signal?: AbortSignal,
  idleLimitMs?: number,
): Promise<Connection> {
  const startedAt = performance.now();
  const isStuck = idleLimitMs === undefined ? undefined : watchProgress(server, idleLimitMs);
  for (let elapsedMs = 0; ; elapsedMs = performance.now() - startedAt) {
    await sleep(Math.min(50, 4 + elapsedMs / 10));
    signal?.throwIfAborted();
    const connection = await server.connect();
    if (connection) return connection;
    if (server.exit) throw new Fault(await exitedEarly(server, server.exit, name));
    // Time spent waiting for a core is the machine's, not the server's.
    const isLate = elapsedMs > limitMs && elapsedMs > limitMs + coreTimeOf(server.processFolders()).waitedMs;
    if (isLate || elapsedMs > 4 * limitMs || isStuck?.()) break;
  }
  throw new Fault({
    kind: "not-listening",
    message: `${titleOf(name)} did not listen on port ${server.port} within ${duration(limitMs)}.`,
    hints: [`Bind a TCP socket to port ${server.port} on 127.0.0.1 or ::1, and accept connections on it.`],
  });
}
