/** Options that several commands share. */

import { type Command, InvalidArgumentError, Option } from "commander";
import type { Suite } from "../language/model.js";
import { isUrl, type TlsFiles } from "../protocol/wire/address.js";
import { formatNames } from "../report/formats.js";
import { selectSuite } from "../run.js";
import type { RunOptions } from "../run-options.js";
import type { Target } from "../server/target.js";
import { shellWord } from "../util/shell.js";

export const wholeNumber =
  (min: number, max = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };

function timeScale(text: string): number {
  if (Number(text) >= 0.01 && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0.01 to 100, such as 2 or 1.5.");
}

export const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function commaList(text: string, earlier: string[] = []): string[] {
  const items = text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
  if (items.length === 0) throw new InvalidArgumentError("It names nothing.");
  return [...earlier, ...items];
}

export const suiteOption = (moreHelp = ""): Option =>
  new Option("--suite <name|file>", `a built-in suite, such as compat, or a suite file${moreHelp}`).default(
    "course",
  );

/** What a command line needs to name this suite, with a space before it. */
export const suiteWords = (suite: string): string =>
  suite === "course" ? "" : ` --suite ${shellWord(suite)}`;

export const seedOption = (): Option =>
  new Option("--seed <n>", "fixes the random values (default: a new seed)").argParser(wholeNumber(0));

export const reportOption = (): Option =>
  new Option("--report <format=path>", `also write a report: ${formatNames.join(", ")}`).argParser(collect);

export interface SelectionFlags {
  suite: string;
  stage?: string[];
  extension?: string[];
  exclude?: string[];
  protocol?: 2 | 3;
  until?: string;
  case?: string;
  strict?: boolean;
}

export const addSelectionOptions = (command: Command, moreSuiteHelp?: string): Command =>
  command
    .addOption(suiteOption(moreSuiteHelp))
    .option("--stage <slug,...>", "only these stages, by slug or alias", commaList)
    .option("--extension <slug,...>", "only these extensions", commaList)
    .option("--exclude <slug,...>", "leave out these stages or extensions", commaList)
    .option("--protocol <2|3>", "only the cases in RESP2, or in RESP3", wholeNumber(2, 3))
    .option("--until <slug>", "only the stages up to this one")
    .option("--case <text>", "only the cases with this in their name")
    .option("--strict", "also the strict cases, which are reported apart");

/** The library names two options in the plural, since they are lists. */
export const optionsOf = (flags: SelectionFlags): RunOptions => ({
  ...flags,
  stages: flags.stage,
  extensions: flags.extension,
});

export function printWarnings({ warnings = [] }: Suite): void {
  for (const warning of warnings) console.error(warning);
}

export async function selectedSuite(flags: SelectionFlags): Promise<Suite> {
  const suite = await selectSuite(optionsOf(flags));
  printWarnings(suite);
  return suite;
}

export interface JudgingFlags {
  seed?: number;
  jobs?: number;
  timeScale?: number;
  dialect?: "current" | "legacy";
  sandbox: boolean;
}

export const addJudgingOptions = (command: Command): Command =>
  command
    .addOption(seedOption())
    .option("--jobs <n>", "how many run at once (default: from the number of cores)", wholeNumber(1, 256))
    .option("--time-scale <x>", "stretches every time limit, for a slow machine", timeScale)
    .addOption(
      new Option("--dialect <name>", "legacy accepts what the course did until 2025").choices([
        "current",
        "legacy",
      ]),
    )
    .option("--no-sandbox", "run without namespaces, as a script that calls docker needs");

export const checksOption = (): Option =>
  new Option(
    "--checks <name>",
    "hosted asks only what the hosted tester does, and shows the rest as advice (default: lesson)",
  ).choices(["hosted", "lesson"]);

export const referenceTarget = (reference: string): Pick<Target, "url" | "command"> =>
  isUrl(reference) ? { url: reference } : { command: reference };

export interface CandidateFlags extends TlsFiles {
  command?: string;
  url?: string;
  allowFlush?: boolean;
}

export const addCandidateOptions = (command: Command): Command =>
  addTlsOptions(
    command
      .argument("[directory]", "the project, with its spawn script (default: this directory)")
      .option("--command <line>", "start the server with this shell line instead; its arguments are appended")
      .addOption(
        new Option("--url <url>", "use a running server instead: redis://, rediss:// or unix://").conflicts(
          "command",
        ),
      )
      .addOption(allowFlushOption()),
  );

export const addTlsOptions = (command: Command): Command =>
  command
    .option("--cacert <file>", "for rediss://, the authority to trust")
    .option("--cert <file>", "for rediss://, a client certificate")
    .option("--key <file>", "its private key");

export const allowFlushOption = (): Option =>
  new Option("--allow-flush", "go on even if that erases data that the server holds");
