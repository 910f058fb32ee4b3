import type { Command } from "commander";
import { isUrl, withoutPassword } from "../protocol/wire/address.js";
import { shellWord } from "../util/shell.js";

/** The options that decide a case's verdict, apart from the seed. */
const deciding = [
  "command",
  "url",
  "allowFlush",
  "reference",
  "suite",
  "profile",
  "exactErrors",
  "dialect",
  "timeScale",
  "sandbox",
];

const shown = (value: string): string => (isUrl(value) ? withoutPassword(value) : value);

/** The command as it was typed, less what only chooses cases or shapes the output. */
export function invocationOf(command: Command): string {
  const given = command.options.filter(
    (option) =>
      deciding.includes(option.attributeName()) &&
      command.getOptionValueSource(option.attributeName()) === "cli",
  );
  const words = given.flatMap((option) => [
    option.long ?? "",
    ...(option.required ? [shown(String(command.getOptionValue(option.attributeName())))] : []),
  ]);
  return ["respcheck", command.name(), ...[...command.args, ...words].map(shellWord)].join(" ");
}
