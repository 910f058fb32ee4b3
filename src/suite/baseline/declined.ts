import type { Symptom } from "../../causes/diagnose.js";
import type { CommandOutline } from "../../results/evidence.js";
import type { Declined } from "./content.js";

/** A failure, with what its case is about. */
export interface PlacedSymptom extends Symptom {
  /** The extension of its stage. */
  group?: string;
  /** Whether the case is tagged as one about Redis's internals. */
  internals?: boolean;
}

/** The commands that a feature consists of. */
const commandsOf: Record<string, string[]> = {
  resp3: ["hello"],
  databases: ["select", "move", "swapdb", "copy db"],
};

/** `client` names all its subcommands. `expire nx` and `config set maxmemory` name only some uses of a command. */
function isNamedBy(declined: string, { name, options = [], parameter }: CommandOutline): boolean {
  const [first, ...rest] = declined.toUpperCase().split(/[\s|]+/);
  const [command, ...details] = [...name.toUpperCase().split(" "), ...options, parameter?.toUpperCase()];
  return first === command && rest.every((word) => details.includes(word));
}

/** The maintainer's reason, which may be empty, if the failing case needs something that the server does not offer. */
export function whyDeclined(declined: Declined, symptom: PlacedSymptom): string | undefined {
  const { evidence, subject = "", group = "", internals } = symptom;
  const used = [{ name: subject }, evidence?.command ?? [], evidence?.earlier ?? []].flat();
  const isUsed = (command: string): boolean => used.some((each) => isNamedBy(command, each));
  const isNeeded = (feature: string): boolean =>
    feature === "internals" ? internals === true : (commandsOf[feature] ?? []).some(isUsed);
  return (
    [...declined.commands].find(([command]) => isUsed(command))?.[1] ??
    declined.groups.get(group.toLowerCase()) ??
    [...declined.features].find(([feature]) => isNeeded(feature))?.[1]
  );
}
