import type { StageResult } from "../results/results.js";
import { casesOf } from "../results/tally.js";
import { groupBy } from "../util/collections.js";
import { type Counts, countOutcomes } from "./outcome.js";

export interface CommandRow {
  slug: string;
  name: string;
  counts: Counts;
}

export interface CommandGroup {
  name: string;
  counts: Counts;
  commands: CommandRow[];
}

export interface CommandTable {
  counts: Counts;
  groups: CommandGroup[];
}

/** Counts cases by command (a stage) and by command group (an extension), in the suite's order. */
export function commandTable(stages: readonly StageResult[]): CommandTable {
  const groups = [...groupBy(stages, ({ extension }) => extension)].map(([name, members]) => ({
    name,
    counts: countOutcomes(casesOf(members)),
    commands: members.map(({ slug, name, cases }) => ({ slug, name, counts: countOutcomes(cases) })),
  }));
  return { counts: countOutcomes(casesOf(stages)), groups };
}
