import type { Command } from "commander";
import { FindingFolder } from "../../features/fuzz/folder.js";
import { defaultJobs, type FuzzOptions, fuzz } from "../../features/fuzz/fuzz.js";
import { withServers } from "../../features/fuzz/servers.js";
import { findingLines, progressRemark, scopeLines, summaryLines } from "../../features/fuzz/summary.js";
import { type Tally, verdictOf } from "../../features/fuzz/tally.js";
import { explain } from "../../report/explain.js";
import { type Progress, startProgress } from "../../report/progress.js";
import { paintFor } from "../../report/terminal/paint.js";
import { Fault, statusOf } from "../../results/fault.js";
import { newSeed, repeatLine } from "../../run-options.js";
import { Baseline } from "../../suite/baseline.js";
import { requireDistinct } from "../../util/outputs.js";
import { exitCodes } from "../exit-codes.js";
import { interruption } from "../interruption.js";
import {
  addCandidateOptions,
  type CandidateFlags,
  commaList,
  referenceTarget,
  seedOption,
  wholeNumber,
} from "../options.js";

interface FuzzFlags extends CandidateFlags {
  reference: string;
  out: string;
  seconds: number;
  seed?: number;
  jobs: number;
  commands?: string[];
  extension?: string[];
  baseline?: string;
  sandbox: boolean;
}

const examples = `
Examples:
  respcheck fuzz my-server --reference redis-server --out findings
  respcheck fuzz --command ./server --reference redis-server --extension lists,streams --out findings
  respcheck run my-server --suite findings/suite.yml`;

const paint = paintFor(process.stdout);
const print = (lines: string[]): void => console.log(lines.join("\n"));

/** Shows a run as it goes. Its clock starts once both servers are up and their commands are known. */
class FuzzDisplay {
  private running: { progress: Progress; startedAt: number } | undefined;

  constructor(private readonly limitSeconds: number) {}

  start(): void {
    const progress = startProgress({ label: "Fuzzing", total: this.limitSeconds, unit: "s" });
    this.running = { progress, startedAt: performance.now() };
  }

  get seconds(): number {
    return this.running ? (performance.now() - this.running.startedAt) / 1000 : 0;
  }

  update(tally: Tally): void {
    this.running?.progress.update(this.seconds, progressRemark(tally, this.seconds));
  }

  /** On one terminal, lines must go above the bar. */
  log(lines: string[]): void {
    if (this.running && process.stdout.isTTY && process.stderr.isTTY)
      this.running.progress.log(lines.join("\n"));
    else print(lines);
  }

  stop(): void {
    this.running?.progress.stop();
  }

  summary(tally: Tally): string[] {
    return this.running ? summaryLines(tally, this.seconds, paint) : [];
  }
}

function reportFault({ failure }: Fault): void {
  const status = statusOf(failure);
  console.error(
    `✗ ${explain({ name: "start", level: "course", status, durationMs: 0, failure, transcript: [] })}`,
  );
  process.exitCode = status === "failed" ? exitCodes.failed : exitCodes.machine;
}

function rerunLine(
  directory: string | undefined,
  { command, url, sandbox }: FuzzFlags,
  suite: string,
): string {
  return `${paint.dim("repeat")}  ${repeatLine({ directory, command, url, sandbox, suite })}`;
}

async function run(directory: string | undefined, flags: FuzzFlags): Promise<void> {
  const { seed = newSeed(), seconds, sandbox } = flags;
  const baseline = flags.baseline === undefined ? undefined : new Baseline(flags.baseline);
  const folder = new FindingFolder(flags.out, seed);
  if (flags.baseline !== undefined)
    requireDistinct(
      [{ path: folder.suiteFile, role: "--out" }],
      [{ path: flags.baseline, role: "the baseline" }],
    );
  const signal = interruption();
  const display = new FuzzDisplay(seconds);
  const options: Omit<FuzzOptions, "candidate" | "reference"> = {
    seed,
    jobs: flags.jobs,
    commands: flags.commands,
    extensions: flags.extension,
    onStart(scope) {
      print(scopeLines(scope, seed, paint));
      display.start();
    },
    isOver(tally) {
      signal.throwIfAborted();
      display.update(tally);
      return display.seconds >= seconds;
    },
    listsStage: (slug) => baseline?.differences.has(slug) ?? false,
    onFinding: (finding) => display.log(findingLines(finding, folder.add(finding), paint)),
  };
  const servers = {
    candidate: { directory, command: flags.command, url: flags.url },
    allowFlush: flags.allowFlush,
    reference: referenceTarget(flags.reference),
    sandbox,
    signal,
  };
  if (process.stderr.isTTY) process.stderr.write("Starting both servers, and trying each command once…\n");
  try {
    const tally = await withServers(servers, (hosts) => fuzz({ ...options, ...hosts })).finally(() =>
      display.stop(),
    );
    print([
      ...display.summary(tally),
      ...(tally.findings.size > 0 ? [rerunLine(directory, flags, folder.suiteFile)] : []),
    ]);
    const verdict = verdictOf(tally);
    process.exitCode = verdict === "undecided" ? exitCodes.machine : exitCodes[verdict];
  } catch (error) {
    signal.throwIfAborted();
    if (!(error instanceof Fault)) throw error;
    reportFault(error);
  }
}

export function define(command: Command): void {
  addCandidateOptions(command)
    .requiredOption("--reference <line|url>", "the server to agree with: Redis 7.0 or later, or Valkey")
    .requiredOption("--out <directory>", "where to write a stage file for each finding, and their suite.yml")
    .option("--seconds <n>", "how long to go on", wholeNumber(1), 60)
    .addOption(seedOption())
    .option(
      "--jobs <n>",
      "the most servers to run at once, if they hang or crash",
      wholeNumber(1, 256),
      defaultJobs,
    )
    .option("--commands <name,...>", "only these commands", commaList)
    .option("--extension <slug,...>", "only these groups of commands, such as lists or keys", commaList)
    .option("--baseline <file>", "known differences, which stay quiet")
    .option("--no-sandbox", "run without namespaces, as a script that calls docker needs")
    .addHelpText("after", examples)
    .action(run);
}
