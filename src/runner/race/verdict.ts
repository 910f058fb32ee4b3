import { Fault, Skip } from "../../results/fault.js";
import type { RaceFailure, RaceOutcome } from "../../results/results.js";
import { amongRivals } from "./clients.js";
import type { Sequence } from "./sequence.js";

const shownOutcomes = 6;

/** So often the serial orders are played again, before a race is held against the server. */
export const confirmations = 5;

export const unrepeatable = (): Skip =>
  new Skip("one serial order ends in several ways here, so there is nothing to hold a race to");

/** Keeps the reads that tell the outcomes apart. */
function withTellingData(outcomes: RaceOutcome[]): RaceOutcome[] {
  const isTelling = (line: string): boolean =>
    outcomes.some(({ data }) => data.length > 0 && !data.includes(line));
  const compares = outcomes.filter(({ data }) => data.length > 0).length > 1;
  return outcomes.map((each) => ({ ...each, data: compares ? each.data.filter(isTelling) : each.data }));
}

/** `clients` has the one under test first. */
export function raceFault(
  message: string,
  clients: [name: string, sequence: Sequence][],
  race: Omit<RaceFailure, "clients">,
): unknown {
  const [received = race.received, ...right] = withTellingData([
    race.received,
    ...race.right.slice(0, shownOutcomes),
  ]);
  const shown = clients.map(([name, sequence]) => ({ name, sent: sequence.shown }));
  return amongRivals(
    new Fault({ kind: "mismatch", message, race: { ...race, clients: shown, received, right } }),
    clients.map(([, sequence]) => sequence),
  );
}
