import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import getPort from "get-port";
import { dial, loopbackHosts } from "../protocol/wire/connection.js";
import { Fault } from "../results/fault.js";
import { codeOf } from "../util/errors.js";

export interface PortClaim {
  port: number;
  release(): void;
}

export type ClaimPort = (pinned?: number) => Promise<PortClaim>;

/** Below the kernel's own range for clients, even after a cluster node adds 10,000 for its bus. */
const freeRange = { first: 12_000, size: 9000 };
const turnLimitMs = 120_000;

/** In a private network every port is free. Counting up keeps a node from meeting one of an earlier case on its port. */
export function privatePorts(): ClaimPort {
  let count = 0;
  return async (pinned) => ({ port: pinned ?? freeRange.first + (count++ % freeRange.size), release() {} });
}

/** An abstract socket is a lock for this network that the kernel frees when its holder dies. */
function lock(port: number): Promise<(() => void) | undefined> {
  if (process.platform !== "linux") return Promise.resolve(() => {});
  return new Promise((resolve) => {
    const holder = net.createServer().unref();
    holder.once("error", (error) => resolve(codeOf(error) === "EADDRINUSE" ? undefined : () => {}));
    holder.listen(`\0respcheck-port-${port}`, () => resolve(() => holder.close()));
  });
}

async function isServed(port: number): Promise<boolean> {
  const connections = await Promise.all(loopbackHosts.map((host) => dial(host, port)));
  for (const connection of connections) connection?.close();
  return connections.some(Boolean);
}

/** The port, if neither another run nor a stranger has it right now. */
export async function tryToClaim(port: number): Promise<PortClaim | "locked" | "served"> {
  const release = await lock(port);
  if (!release) return "locked";
  if (!(await isServed(port))) return { port, release };
  release();
  return "served";
}

async function claimPinned(port: number): Promise<PortClaim> {
  const deadline = performance.now() + turnLimitMs;
  let claim = await tryToClaim(port);
  while (claim === "locked" && performance.now() < deadline) {
    await sleep(5);
    claim = await tryToClaim(port);
  }
  if (typeof claim === "object") return claim;
  throw new Fault({
    kind: "port-taken",
    message: `Port ${port} is taken by ${claim === "locked" ? "another run" : "another program"}, so your server was not started.`,
    hints: ["Stop that program: it may be a Redis service, or your own server in another terminal."],
  });
}

function* randomPorts(): Iterable<number> {
  for (let tries = 0; tries < 100; tries++)
    yield freeRange.first + Math.floor(Math.random() * freeRange.size);
}

/** get-port keeps this process from choosing a port twice. The lock does the same among processes. */
async function claimFree(): Promise<PortClaim> {
  for (;;) {
    const port = await getPort({ port: randomPorts(), host: "127.0.0.1" });
    const release = await lock(port);
    if (release) return { port, release };
  }
}

/** On the machine's own loopback, runs take turns at a pinned port, and never grade a stranger's server. */
export const sharedPorts: ClaimPort = (pinned) => (pinned ? claimPinned(pinned) : claimFree());
