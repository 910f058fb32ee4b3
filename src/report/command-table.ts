import type { StageResult } from "../results/results.js";
import { casesOf } from "../results/tally.js";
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

/** Node 20 has no `Map.groupBy`. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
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
