import type { Command } from "commander";
import { type Audit, audit } from "../../features/audit/audit.js";
import { sampleOf } from "../../features/audit/sample.js";
import { formatAudit, isHole } from "../../features/audit/summary.js";
import { paintFor } from "../../report/terminal/paint.js";
import { newSeed } from "../../run-options.js";
import { exitCodeOf, exitCodes } from "../exit-codes.js";
import { interruption } from "../interruption.js";
import {
  addJudgingOptions,
  addSelectionOptions,
  allowFlushOption,
  type JudgingFlags,
  optionsOf,
  type SelectionFlags,
  selectedSuite,
  wholeNumber,
} from "../options.js";

interface AuditFlags extends SelectionFlags, JudgingFlags {
  command?: string;
  reference?: string;
  sample?: number;
  rerunAll?: boolean;
  verbose?: boolean;
}

const examples = `
Examples:
  respcheck audit model-solution --suite homework.yml
  respcheck audit --command redis-server --suite compat --sample 200 --verbose`;

/** A server that fails without any corruption cannot be used for an audit. */
function exitCodeFor({ survivors, undecided, clean }: Audit): number {
  if (survivors.some(isHole)) return exitCodes.failed;
  const ofRun = exitCodeOf(clean);
  if (ofRun === exitCodes.failed) return exitCodes.usage;
  return undecided.length > 0 ? exitCodes.machine : ofRun;
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${text}\r`);
}

async function run(directory: string | undefined, flags: AuditFlags): Promise<void> {
  const { sample, rerunAll, seed = newSeed() } = flags;
  const options = { ...optionsOf(flags), directory, seed, verbose: false, signal: interruption() };
  const selected = await selectedSuite(flags);
  const suite = sample === undefined ? selected : sampleOf(selected, sample, seed);
  const total = suite.stages.flatMap(({ cases }) => cases).length;
  const result = await audit(options, {
    suite,
    rerunAll,
    onNotice: console.error,
    onProgress: (done) => showProgress(`Audited ${done} of ${total} cases…`),
  });
  showProgress("");
  console.log(formatAudit(result, flags.verbose === true, paintFor(process.stdout)));
  process.exitCode = exitCodeFor(result);
}

export function define(command: Command): void {
  command
    .argument("[directory]", "a right server's project, with its spawn script (default: this directory)")
    .option("--command <line>", "start the server with this shell line instead; its arguments are appended");
  addJudgingOptions(addSelectionOptions(command))
    .option("--reference <line>", "a real server, for the cases that pair it with yours")
    .addOption(allowFlushOption())
    .option("--sample <n>", "only so many cases, drawn by the seed", wholeNumber(1))
    .option("--rerun-all", "run the case anew for every corruption, which is slow")
    .option("--verbose", "list every survivor, also those that the stage files allow")
    .addHelpText("after", examples)
    .action(run);
}
