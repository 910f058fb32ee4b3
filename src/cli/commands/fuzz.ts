import type { Command } from "commander";
import type { Tally } from "../../features/fuzz/campaign.js";
import { type FuzzOptions, fuzz, type Scope } from "../../features/fuzz/fuzz.js";
import { FindingFolder } from "../../features/fuzz/output.js";
import { withServers } from "../../features/fuzz/servers.js";
import { findingLines, progressRemark, scopeLines, summaryLines } from "../../features/fuzz/summary.js";
import { explain } from "../../report/explain.js";
import { type Progress, startProgress } from "../../report/progress.js";
import { paintFor } from "../../report/terminal/paint.js";
import { Fault, statusOf } from "../../results/fault.js";
import { newSeed, repeatLine } from "../../run-options.js";
import { Baseline } from "../../suite/baseline.js";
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
  private running: { scope: Scope; progress: Progress; startedAt: number } | undefined;

  constructor(private readonly limitSeconds: number) {}

  start(scope: Scope): void {
    const progress = startProgress({ label: "Fuzzing", total: this.limitSeconds, unit: "s" });
    this.running = { scope, progress, startedAt: performance.now() };
  }

  get seconds(): number {
    return this.running ? (performance.now() - this.running.startedAt) / 1000 : 0;
  }

  update(tally: Tally): void {
    this.running?.progress.update(this.seconds, progressRemark(tally, this.running.scope, this.seconds));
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
    return this.running ? summaryLines(tally, this.running.scope, this.seconds, paint) : [];
  }
}

function reportNoStart({ failure }: Fault): void {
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
  const signal = interruption();
  const display = new FuzzDisplay(seconds);
  const options: Omit<FuzzOptions, "candidate" | "reference"> = {
    seed,
    commands: flags.commands,
    extensions: flags.extension,
    onStart(scope) {
      print(scopeLines(scope, seed, paint));
      display.start(scope);
    },
    isOver(tally) {
      signal.throwIfAborted();
      display.update(tally);
      return display.seconds >= seconds;
    },
    isKnown: ({ slug }) => baseline?.differences.has(slug) ?? false,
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
    process.exitCode = tally.findings.size > 0 ? exitCodes.failed : exitCodes.passed;
  } catch (error) {
    signal.throwIfAborted();
    if (!(error instanceof Fault)) throw error;
    reportNoStart(error);
  }
}

export function define(command: Command): void {
  addCandidateOptions(command)
    .requiredOption("--reference <line|url>", "the server to agree with: Redis 7.0 or later, or Valkey")
    .requiredOption("--out <directory>", "where to write a stage file for each finding, and their suite.yml")
    .option("--seconds <n>", "how long to go on", wholeNumber(1), 60)
    .addOption(seedOption())
    .option("--commands <name,...>", "only these commands", commaList)
    .option("--extension <slug,...>", "only these groups of commands, such as lists or keys", commaList)
    .option("--baseline <file>", "known differences, which stay quiet")
    .option("--no-sandbox", "run without namespaces, as a script that calls docker needs")
    .addHelpText("after", examples)
    .action(run);
}
