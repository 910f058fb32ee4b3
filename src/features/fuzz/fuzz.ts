import { BatchClient, type Host } from "./batch-client.js";
import { Campaign, type CampaignOptions, type Tally } from "./campaign.js";
import { canReset, commandsOf, fetchCatalogue, protocolsOf, requireUsable } from "./capabilities.js";
import type { CommandSpec } from "./catalogue.js";
import { DifferentialRun } from "./differential-run.js";
import type { Vocabulary } from "./generate.js";
import { type CommandSelection, select } from "./selection.js";

export interface FuzzOptions extends CommandSelection, CampaignOptions {
  candidate: Host;
  reference: Host;
  onStart?(scope: Scope): void;
}

/** What a run covers, as found out from the two servers. */
export interface Scope extends Vocabulary {
  /** The commands that were asked for and that the candidate lacks. */
  missing: string[];
}

async function probeCapabilities(
  reference: BatchClient,
  candidate: BatchClient,
  selection: CommandSelection,
): Promise<Scope & { all: CommandSpec[] }> {
  const catalogue = await fetchCatalogue(reference);
  const asked = select(catalogue, selection);
  const all = select(catalogue, {});
  if (!candidate.isOurs) await requireUsable(candidate, reference);
  const available = await commandsOf(candidate, all);
  const specs = asked.filter((spec) => available.has(spec.name) && canReset(spec, available));
  const missing = asked.filter(({ name }) => !available.has(name)).map(({ name }) => name);
  return { all, specs, available, missing, protocols: await protocolsOf(candidate) };
}

/** Compares two servers until `isOver`, and goes on after each finding. Both are flushed over and over. */
export async function fuzz(options: FuzzOptions): Promise<Tally> {
  const reference = new BatchClient(options.reference);
  const candidate = new BatchClient(options.candidate);
  try {
    const { all, ...scope } = await probeCapabilities(reference, candidate, options);
    options.onStart?.(scope);
    const differential = new DifferentialRun(reference, candidate, scope.available);
    return await new Campaign(differential, all, options).run(scope);
  } finally {
    reference.hangUp();
    candidate.hangUp();
  }
}
