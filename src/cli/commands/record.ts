import type { Command } from "commander";
import { record } from "../../features/record/record.js";
import type { TlsFiles } from "../../protocol/wire/address.js";
import { TerminalReport } from "../../report/terminal/terminal-report.js";
import { plural, truncate } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { exitCodeOf, exitCodes } from "../exit-codes.js";
import { interruption } from "../interruption.js";
import { addTlsOptions, allowFlushOption, referenceTarget } from "../options.js";

interface RecordFlags extends TlsFiles {
  reference: string;
  allowFlush?: boolean;
  sandbox: boolean;
}

const examples = `
The file is a stage or suite whose steps may be bare commands:
  cases:
    - name: a list keeps its order
      steps:
        - RPUSH list a b
        - LRANGE list 0 -1

Examples:
  respcheck record lists.yml --reference redis-server
  respcheck record lists.yml --reference redis://localhost:6379`;

async function run(file: string, { reference, ...flags }: RecordFlags): Promise<void> {
  const { broken, written, unfilled } = await record(
    file,
    {
      ...referenceTarget(reference),
      ...flags,
      signal: interruption(),
    },
    console.error,
  );
  const print = (line: string): void => console.log(visible(line));
  if (broken) {
    const terminal = new TerminalReport({ stream: process.stdout, layout: "course" });
    for (const stage of broken.stages.filter(({ cases }) => cases.some(({ failure }) => failure)))
      terminal.stage(stage);
    terminal.notice(`A case failed on the reference server, so ${file} is unchanged.`);
    process.exitCode = exitCodeOf(broken);
    return;
  }
  for (const { line, text, isLoose } of written)
    print(`${file}:${line}  ${truncate(text, 80)}${isLoose ? "   (its reply varies)" : ""}`);
  for (const line of unfilled)
    print(`${file}:${line}  not filled in: the step was not run, or had different replies`);
  print(written.length > 0 ? `Recorded ${plural(written.length, "expectation")}.` : `${file} is unchanged.`);
  if (unfilled.length > 0) process.exitCode = exitCodes.failed;
}

export function define(command: Command): void {
  addTlsOptions(
    command
      .argument("<file>", "a stage or suite file")
      .requiredOption("--reference <line|url>", "the real server to ask"),
  )
    .addOption(allowFlushOption())
    .option("--no-sandbox", "run without namespaces, as a script that calls docker needs")
    .addHelpText("after", examples)
    .action(run);
}
