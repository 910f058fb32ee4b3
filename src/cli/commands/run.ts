import { setFlagsFromString } from "node:v8";
import { type Command, Option } from "commander";
import { parseReportOption } from "../../report/formats.js";
import { chooseSuites } from "../../run-suites.js";
import { UsageError } from "../../util/errors.js";
import { reportFiles, requireDistinct } from "../../util/outputs.js";
import { exitCodeOf } from "../exit-codes.js";
import { interruption } from "../interruption.js";
import {
  addCandidateOptions,
  addJudgingOptions,
  addSelectionOptions,
  checksOption,
  optionsOf,
  printWarnings,
  reportOption,
  type SelectionFlags,
  wholeNumber,
} from "../options.js";
import { inputsOf } from "../run/inputs.js";
import { PrintedRun } from "../run/printed-run.js";

/** The other flags are options of the run, under the same names. */
interface RunFlags extends SelectionFlags {
  repeat?: number;
  watch?: boolean;
  cause?: string;
  report?: string[];
}

/** More than the course has. A shorter run would only start more slowly for a change of V8's flags. */
const manyStages = 150;

const examples = `
Examples:
  respcheck run                                  the course, on the project in this directory
  respcheck run my-server --until expiry --strict --watch
  respcheck run --command redis-server --suite compat,replay,races --baseline known.yml
  respcheck run --url redis://localhost:6379 --suite compat --extension lists`;

async function run(directory: string | undefined, flags: RunFlags): Promise<number> {
  const targets = (flags.report ?? []).map(parseReportOption);
  const options = { ...optionsOf(flags), directory, signal: interruption() };
  const chosen = await chooseSuites(options);
  if (flags.watch && chosen.some(({ prefix }) => prefix)) throw new UsageError("--watch takes one suite.");
  for (const { suite } of chosen) {
    printWarnings(suite);
    requireDistinct(reportFiles(targets), inputsOf(options, suite));
  }
  // Left alone, V8 lets the heap grow to four times what is live, which for compat comes to 500 MB.
  if (chosen.some(({ suite }) => suite.stages.length > manyStages))
    setFlagsFromString("--heap-growing-percent=150");
  const printed = new PrintedRun(options, chosen, targets, flags.cause);
  if (flags.watch) return (await import("../run/watch.js")).watch(printed, options.signal);
  if (flags.repeat) return (await import("../run/repeat.js")).repeat(printed, flags.repeat);
  return exitCodeOf(await printed.run({}));
}

export function define(command: Command): void {
  addSelectionOptions(addCandidateOptions(command), ", or several with commas").option(
    "--keep-going",
    "go on after a stage has failed",
  );
  addJudgingOptions(command)
    .addOption(checksOption())
    .addOption(
      new Option("--repeat <n>", "run on this many seeds, and name the stages whose verdict varies")
        .argParser(wholeNumber(1, 10_000))
        .conflicts(["watch", "updateBaseline"]),
    )
    .option("--watch", "run again at every save, the failing stage first")
    .option("--reference <line>", "a real server, for the cases that pair it with yours")
    .option("--profile <name>", "hold the server to redis-7.0, redis-8, valkey… (default: detected)")
    .option("--exact-errors", "compare the whole text of errors where a suite compares their codes")
    .option("--baseline <file>", "known differences: fail only for a new one, or one that now passes")
    .option("--update-baseline", "write this run's differences to the baseline")
    .option("--cause <id>", "show one cause of failures in full, with all its cases")
    .option("--verbose", "also show passing conversations and the server's output")
    .option(
      "--keep-files <dir>",
      "write each case's snapshots and logs there, and say how to start the server on them",
    )
    .addOption(reportOption())
    .addHelpText("after", examples)
    .action(async (directory: string | undefined, flags: RunFlags) => {
      process.exitCode = await run(directory, flags);
    });
}
