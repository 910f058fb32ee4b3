import { type Command, Option } from "commander";
import { describeCause } from "../../features/fuzz/cause.js";
import type { AnyFinding } from "../../features/fuzz/finding.js";
import { FindingFolder, suiteSlug } from "../../features/fuzz/folder.js";
import { defaultJobs, type FuzzOptions, fuzz } from "../../features/fuzz/fuzz.js";
import { fuzzRaces } from "../../features/fuzz/modes/races.js";
import { fuzzReplay } from "../../features/fuzz/modes/replay.js";
import type { SelfCheckOptions } from "../../features/fuzz/modes/self-check.js";
import { withServers } from "../../features/fuzz/servers.js";
import { findingLines, progressRemark, scopeLines, summaryLines } from "../../features/fuzz/summary.js";
import { type Tally, verdictOf, whyUndecided } from "../../features/fuzz/tally.js";
import { explain } from "../../report/explain.js";
import { type Progress, startProgress } from "../../report/progress.js";
import { paintFor } from "../../report/terminal/paint.js";
import { Fault, statusOf } from "../../results/fault.js";
import { newSeed, repeatLine } from "../../run-options.js";
import { Baseline } from "../../suite/baseline.js";
import { UsageError } from "../../util/errors.js";
import { plural } from "../../util/format.js";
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

type FuzzRun = SelfCheckOptions & Omit<FuzzOptions, "candidate" | "reference">;

function fuzzReplies({ reference, ...options }: FuzzRun): Promise<Tally> {
  if (!reference)
    throw new UsageError("Give --reference, the server to agree with, or --mode replay or races.");
  return withServers({ ...options, reference }, (hosts) => fuzz({ ...options, ...hosts }));
}

const modes = { replies: fuzzReplies, replay: fuzzReplay, races: fuzzRaces };

interface FuzzFlags extends CandidateFlags {
  mode: keyof typeof modes;
  reference?: string;
  out: string;
  seconds: number;
  seed?: number;
  jobs: number;
  commands?: string[];
  extension?: string[];
  baseline?: string;
  updateBaseline?: boolean;
  sandbox: boolean;
}

const examples = `
Examples:
  respcheck fuzz my-server --reference redis-server --out findings
  respcheck fuzz --command ./server --reference redis-server --extension lists,streams --out findings
  respcheck fuzz my-server --mode races --out findings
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

  update(tally: Tally<AnyFinding>): void {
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

  summary(tally: Tally<AnyFinding>): string[] {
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

function openBaseline({ baseline, updateBaseline }: FuzzFlags, folder: FindingFolder): Baseline | undefined {
  if (baseline === undefined && updateBaseline)
    throw new UsageError("--update-baseline needs --baseline FILE.");
  if (baseline === undefined) return undefined;
  requireDistinct([{ path: folder.suiteFile, role: "--out" }], [{ path: baseline, role: "the baseline" }]);
  return new Baseline(baseline, updateBaseline);
}

/** Returns the tally as it is once the baseline knows its findings. */
async function accept(tally: Tally<AnyFinding>, baseline: Baseline): Promise<Tally<AnyFinding>> {
  if (tally.cutShort === "server-stopped") {
    print(["The baseline is unchanged, since the run broke off."]);
    return tally;
  }
  const causes = [...tally.findings.values()].map(({ cause }) => describeCause(cause));
  await baseline.acceptCauses(suiteSlug, causes);
  print([`Added ${plural(causes.length, "cause")} to the baseline.`]);
  const doubt = causes.length > 0 && whyUndecided(tally);
  if (doubt) print([doubt]);
  return { ...tally, findings: new Map() };
}

async function run(directory: string | undefined, flags: FuzzFlags): Promise<void> {
  const { seed = newSeed(), seconds, sandbox } = flags;
  const folder = new FindingFolder(flags.out, seed);
  const baseline = openBaseline(flags, folder);
  const signal = interruption();
  const display = new FuzzDisplay(seconds);
  const options: FuzzRun = {
    seed,
    jobs: flags.jobs,
    commands: flags.commands,
    extensions: flags.extension,
    onStart(scope) {
      print(scopeLines(scope, seed, paint));
      display.start();
    },
    isOver(tally: Tally<AnyFinding>) {
      signal.throwIfAborted();
      display.update(tally);
      return display.seconds >= seconds;
    },
    knowsCause: (symptom) => baseline?.knowsCause(symptom) ?? false,
    listsStage: (slug) => baseline?.listsStage(slug) ?? false,
    onFinding: (finding: AnyFinding) => display.log(findingLines(finding, folder.add(finding), paint)),
    candidate: { directory, command: flags.command, url: flags.url },
    allowFlush: flags.allowFlush,
    tls: flags,
    onNotice: console.error,
    reference: flags.reference === undefined ? undefined : referenceTarget(flags.reference),
    sandbox,
    signal,
  };
  if (process.stderr.isTTY) process.stderr.write("Starting up, and trying each command once…\n");
  try {
    const tally = await modes[flags.mode](options).finally(() => display.stop());
    print([
      ...display.summary(tally),
      ...(tally.findings.size > 0 ? [rerunLine(directory, flags, folder.suiteFile)] : []),
    ]);
    const verdict = verdictOf(baseline && flags.updateBaseline ? await accept(tally, baseline) : tally);
    process.exitCode = verdict === "undecided" ? exitCodes.machine : exitCodes[verdict];
  } catch (error) {
    signal.throwIfAborted();
    if (!(error instanceof Fault)) throw error;
    reportFault(error);
  }
}

export function define(command: Command): void {
  addCandidateOptions(command)
    .addOption(
      new Option(
        "--mode <what>",
        "compare replies with the reference's, or check replicas and restarts, or race commands",
      )
        .choices(Object.keys(modes))
        .default("replies"),
    )
    .option("--reference <line|url>", "the server to agree with: Redis 7.0 or later, or Valkey")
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
    .option("--update-baseline", "add the causes of this run's findings to the baseline")
    .option("--no-sandbox", "run without namespaces, as a script that calls docker needs")
    .addHelpText("after", examples)
    .action(run);
}
