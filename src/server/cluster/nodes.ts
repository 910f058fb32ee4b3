import type { Address } from "../../protocol/wire/address.js";
import { connectTo } from "../../protocol/wire/connect.js";

/** A master of a cluster. */
export interface Master {
  address: Address;
  /** The `host:port` by which a redirect may name it. */
  names: string[];
}

const limitMs = 2000;

function masterOf(line: string, entry: Address): Master[] {
  const [, endpoint = "", flags = "", ...rest] = line.split(" ");
  const [, ip = "", port = "", hostname] = /^(.*):(\d+)@\d+(?:,([^,=]+)(?=,|$))?/.exec(endpoint) ?? [];
  const hasSlots = rest.length > 5;
  if (!flags.split(",").includes("master") || !hasSlots) return [];
  const names = [ip, hostname ?? ip].map((host) => `${host}:${port}`);
  // The user's own way to this node works, whatever address it gives for itself.
  if (flags.includes("myself")) return [{ address: entry, names }];
  const place = { host: ip, port: Number(port), tls: "tls" in entry.place ? entry.place.tls : undefined };
  return [{ address: { ...entry, place, shown: `the node ${ip}:${port} of ${entry.shown}` }, names }];
}

/** The masters that serve slots. Empty unless the server is part of a cluster. */
export async function findMasters(entry: Address): Promise<Master[]> {
  const connection = await connectTo(entry);
  // INFO is asked first, since a server that is no cluster may log CLUSTER as an error.
  const info = await connection.ask(["INFO", "cluster"], limitMs);
  const mayBeCluster = info?.type !== "bulk" || /^cluster_enabled:1/m.test(info.value);
  const nodes = mayBeCluster ? await connection.ask(["CLUSTER", "NODES"], limitMs) : undefined;
  connection.close();
  return nodes?.type === "bulk"
    ? nodes.value.split("\n").flatMap((line) => masterOf(line.trim(), entry))
    : [];
}

/** The master that a MOVED or ASK error names. A node that does not know its own address gives only its port. */
export function masterNamed(name: string, masters: Master[]): Master | undefined {
  const port = name.slice(name.lastIndexOf(":"));
  return (
    masters.find(({ names }) => names.includes(name)) ??
    masters.find(({ names }) => names.some((each) => each.endsWith(port)))
  );
}
