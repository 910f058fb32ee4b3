import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { dial, loopbackHosts } from "../protocol/wire/connection.js";
import { Fault } from "../results/fault.js";
import { codeOf, MachineError } from "../util/errors.js";

export interface PortClaim {
  port: number;
  release(): void;
}

export type ClaimPort = (pinned?: number) => Promise<PortClaim>;

/** Below the kernel's own range for clients, even after a cluster node adds 10,000 for its bus. */
const freeRange = { first: 12_000, size: 9000 };
const turnLimitMs = 120_000;

/** In a lane nobody else has a port. Counting on keeps a node from meeting its namesake of an earlier case. */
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

/** These ports until `release`, and any free one on request. Nothing if one of them is in use. */
export async function holdPorts(
  ports: number[],
): Promise<{ claimPort: ClaimPort; release(): void } | undefined> {
  const claims = (await Promise.all(ports.map(tryToClaim))).filter((claim) => typeof claim === "object");
  const release = (): void => claims.forEach((claim) => void claim.release());
  if (claims.length < ports.length) return void release();
  return { release, claimPort: async (port) => (port ? { port, release() {} } : claimFree()) };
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

async function claimFree(): Promise<PortClaim> {
  const { default: getPort } = await import("get-port");
  for (let tries = 0; tries < 100; tries++) {
    const wanted = freeRange.first + Math.floor(Math.random() * freeRange.size);
    const release = (await getPort({ port: wanted, host: "127.0.0.1" })) === wanted && (await lock(wanted));
    if (release) return { port: wanted, release };
  }
  throw new MachineError("Cannot find a free port.");
}

/** On the machine's own loopback, runs take turns at a pinned port, and never grade a stranger's server. */
export const sharedPorts: ClaimPort = (pinned) => (pinned ? claimPinned(pinned) : claimFree());
