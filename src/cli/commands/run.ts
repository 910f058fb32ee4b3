import type { Command } from "commander";
import { parseReportOption, takesStandardOutput, writeReports } from "../../report/formats.js";
import { isolationNotice, TerminalReport } from "../../report/terminal/terminal-report.js";
import { parseProfile } from "../../schedule/profile.js";
import { type Phase, runSuite } from "../../schedule/run-suite.js";
import type { Suite } from "../../suite/model.js";
import { shellWord } from "../../text/shell.js";
import { exitCodeOf } from "../exit-codes.js";
import { interruption } from "../interruption.js";
import { invocationOf } from "../invocation.js";
import {
  addJudgingOptions,
  addSelectionOptions,
  type JudgingFlags,
  newSeed,
  referenceTarget,
  reportOption,
  type SelectionFlags,
  selectedSuite,
} from "../options.js";

interface RunFlags extends SelectionFlags, JudgingFlags {
  command?: string;
  reference?: string;
  profile?: string;
  exactErrors?: boolean;
  keepGoing?: boolean;
  verbose?: boolean;
  report?: string[];
}

const examples = `
Examples:
  respcheck run                                  the course, on the project in this directory
  respcheck run my-server --until expiry --strict
  respcheck run --command redis-server --suite compat --report junit=junit.xml`;

const layoutOf = ({ stages }: Suite): "course" | "reference" =>
  stages.some(({ cases }) => cases.some(({ errors }) => errors === "code")) ? "reference" : "course";

async function run(directory: string | undefined, flags: RunFlags, command: Command): Promise<void> {
  const targets = (flags.report ?? []).map(parseReportOption);
  const profile = flags.profile === undefined ? undefined : parseProfile(flags.profile);
  const suite = await selectedSuite(flags);
  const stopping = suite.slug === "course" && !flags.keepGoing ? "extension" : "nothing";
  const terminal = new TerminalReport({
    stream: takesStandardOutput(targets) ? process.stderr : process.stdout,
    layout: layoutOf(suite),
    foldsUnbegun: stopping === "extension" && !flags.stage,
    verbose: flags.verbose,
    suiteOption: flags.suite === "course" ? "" : ` --suite ${shellWord(flags.suite)}`,
  });
  function onPhase(phase: Phase): void {
    const notice = phase.name === "running" && isolationNotice(phase.isolation);
    if (process.stderr.isTTY) process.stderr.write(phase.name === "building" ? "Building…\r" : "\x1b[K");
    if (notice) terminal.notice(notice);
  }

  const { jobs, timeScale, dialect, exactErrors, verbose, sandbox, seed = newSeed() } = flags;
  const report = await runSuite({
    suite,
    candidate: { directory, command: flags.command },
    reference: flags.reference === undefined ? undefined : referenceTarget(flags.reference),
    ...{ seed, stopping, profile, jobs, timeScale, dialect, exactErrors, verbose, sandbox },
    invocation: invocationOf(command),
    signal: interruption(),
    onPhase,
    onStage: (stage) => terminal.stage(stage),
  });
  terminal.finish(report);
  await writeReports(targets, report);
  process.exitCode = exitCodeOf(report);
}

export function define(command: Command): void {
  command
    .argument("[directory]", "the project, with its spawn script (default: this directory)")
    .option("--command <line>", "start the server with this shell line instead; its arguments are appended");
  addSelectionOptions(command).option("--keep-going", "go on after a stage has failed");
  addJudgingOptions(command)
    .option("--reference <line>", "a real server, for the cases that pair it with yours")
    .option("--profile <name>", "hold the server to redis-7.0, redis-8, valkey… (default: detected)")
    .option("--exact-errors", "compare the whole text of errors where a suite compares their codes")
    .option("--verbose", "also show passing conversations and the server's output")
    .addOption(reportOption())
    .addHelpText("after", examples)
    .action(run);
}
