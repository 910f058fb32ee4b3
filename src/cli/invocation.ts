import type { Command } from "commander";
import { shellWord } from "../text/shell.js";

/** The options that decide a case's verdict, apart from the seed. */
const deciding = [
  "command",
  "reference",
  "suite",
  "profile",
  "exactErrors",
  "dialect",
  "timeScale",
  "sandbox",
];

/** The command as it was typed, less what only chooses cases or shapes the output. */
export function invocationOf(command: Command): string {
  const given = command.options.filter(
    (option) =>
      deciding.includes(option.attributeName()) &&
      command.getOptionValueSource(option.attributeName()) === "cli",
  );
  const words = given.flatMap((option) => [
    option.long ?? "",
    ...(option.required ? [String(command.getOptionValue(option.attributeName()))] : []),
  ]);
  return ["respcheck", command.name(), ...[...command.args, ...words].map(shellWord)].join(" ");
}
