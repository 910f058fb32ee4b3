import { UsageError } from "../../util/errors.js";
import { didYouMean } from "../../util/suggest.js";
import type { CommandSpec } from "./catalogue.js";
import { whyLeftOut } from "./rules.js";

export interface CommandSelection {
  /** Names such as `zadd`, `xgroup` or `xgroup create`. */
  commands?: readonly string[] | undefined;
  /** Groups of commands, such as `strings` or `sorted-sets`. */
  extensions?: readonly string[] | undefined;
}

/** The compat suite's names for groups that COMMAND DOCS calls otherwise. */
const extensionNames: Record<string, string> = {
  generic: "keys",
  string: "strings",
  bitmap: "bitmaps",
  hash: "hashes",
  list: "lists",
  set: "sets",
  "sorted-set": "sorted-sets",
  stream: "streams",
};

const extensionOf = ({ group }: CommandSpec): string => extensionNames[group] ?? group;

function named(catalogue: readonly CommandSpec[], typed: string): CommandSpec[] {
  const wanted = typed.toUpperCase().replace("|", " ");
  const specs = catalogue.filter(({ name }) => name === wanted || name.startsWith(`${wanted} `));
  const [first] = specs;
  if (!first) {
    throw new UsageError(
      `The reference has no command ${wanted}.${didYouMean(
        wanted,
        catalogue.map(({ name }) => name),
      )}`,
    );
  }
  if (specs.every(whyLeftOut)) throw new UsageError(`${wanted} cannot be fuzzed: ${whyLeftOut(first)}.`);
  return specs;
}

function inExtension(usable: readonly CommandSpec[], typed: string): CommandSpec[] {
  const specs = usable.filter((spec) => spec.group === typed || extensionOf(spec) === typed);
  if (specs.length > 0) return specs;
  const choices = [...new Set(usable.map(extensionOf))].sort();
  throw new UsageError(
    `There is no group of commands "${typed}".${didYouMean(typed, choices)} Choose from ${choices.join(", ")}.`,
  );
}

/** The commands that can be fuzzed and that were asked for, by name or by group. */
export function select(
  catalogue: readonly CommandSpec[],
  { commands = [], extensions = [] }: CommandSelection,
): CommandSpec[] {
  const usable = catalogue.filter((spec) => !whyLeftOut(spec));
  const asked = new Set([
    ...commands.flatMap((typed) => named(catalogue, typed)),
    ...extensions.flatMap((typed) => inExtension(usable, typed)),
  ]);
  // The commands of a transaction mean nothing without each other, and without something to queue.
  const hasTransactions = [...asked].some(({ group }) => group === "transactions");
  const isCompany = ({ name, group }: CommandSpec): boolean =>
    group === "transactions" || ["SET", "GET", "INCR"].includes(name);
  return usable.filter((spec) => asked.size === 0 || asked.has(spec) || (hasTransactions && isCompany(spec)));
}
