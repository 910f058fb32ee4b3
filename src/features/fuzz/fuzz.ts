import { BatchClient, type Host, type Side } from "./batch-client.js";
import { Campaign, type CampaignOptions, type Clients } from "./campaign.js";
import {
  canReset,
  commandsOf,
  fetchCatalogue,
  protocolsOf,
  requireUsable,
  shareData,
} from "./capabilities.js";
import { type CommandSpec, storedCatalogue } from "./catalogue.js";
import type { Vocabulary } from "./generate.js";
import { type CommandSelection, select } from "./selection.js";
import type { Tally } from "./tally.js";

export interface Hosts extends Record<Side, Host> {
  /** Starts another two, or gives nothing if that fails. Absent if either is at a URL. */
  openPair?(): Promise<Record<Side, Host> | undefined>;
}

export interface FuzzOptions extends CommandSelection, CampaignOptions, Hosts {
  /** The most pairs of servers that run at once. */
  jobs?: number | undefined;
  onStart?(scope: Scope): void;
}

/** What a run covers, as found out from the two servers. */
export interface Scope extends Vocabulary {
  /** The commands that were asked for and that the candidate lacks. */
  missing: string[];
}

/** Without a reference, the commands are those of Redis 7.2. */
export async function probeCapabilities(
  reference: BatchClient | undefined,
  candidate: BatchClient,
  selection: CommandSelection,
): Promise<Scope & { all: CommandSpec[] }> {
  const catalogue = reference ? await fetchCatalogue(reference) : storedCatalogue();
  const asked = select(catalogue, selection);
  const all = select(catalogue, {});
  if (!candidate.isOurs) await requireUsable(candidate, reference);
  const available = await commandsOf(candidate, all);
  const specs = asked.filter((spec) => available.has(spec.name) && canReset(spec, available));
  const missing = asked.filter(({ name }) => !available.has(name)).map(({ name }) => name);
  return { all, specs, available, missing, protocols: await protocolsOf(candidate) };
}

export const defaultJobs = 8;

const clientsOf = (hosts: Record<Side, Host>): Clients => ({
  reference: new BatchClient(hosts.reference, "reference"),
  candidate: new BatchClient(hosts.candidate),
});

/** Gives further pairs, up to `jobs`. There are none if the candidate's processes share their data, as a proxy's do. */
function morePairs(
  first: Clients,
  { openPair, jobs = defaultJobs }: FuzzOptions,
): () => Promise<Clients | undefined> {
  let pairs = 1;
  return async () => {
    if (!openPair || pairs >= jobs) return undefined;
    // Only then is the first pair sure to be at rest.
    const isSecond = ++pairs === 2;
    const hosts = await openPair();
    const clients = hosts && clientsOf(hosts);
    if (clients && !(isSecond && (await shareData(clients.candidate, first.candidate)))) return clients;
    clients?.candidate.hangUp();
    pairs = jobs;
    return undefined;
  };
}

/** Compares two servers until `isOver`, and goes on after each finding. Both are flushed over and over. */
export async function fuzz(options: FuzzOptions): Promise<Tally> {
  const clients = clientsOf(options);
  const { reference, candidate } = clients;
  try {
    const { all, ...scope } = await probeCapabilities(reference, candidate, options);
    options.onStart?.(scope);
    return await new Campaign(scope, all, morePairs(clients, options), options).run(clients);
  } finally {
    reference.hangUp();
    candidate.hangUp();
  }
}
