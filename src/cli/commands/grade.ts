import path from "node:path";
import type { Command } from "commander";
import { type GradeEvents, gradeClass } from "../../features/grade/grade-class.js";
import { parseLimits, standardLimits } from "../../features/grade/limits.js";
import { readRoster } from "../../features/grade/roster/read.js";
import { type Rubric, rubricOf } from "../../features/grade/score.js";
import { onePointEach, readScoringFile } from "../../features/grade/scoring-file.js";
import { parseShard } from "../../features/grade/shard.js";
import type { Suite } from "../../language/model.js";
import { checkClassTargets, parseReportOption, type ReportTarget } from "../../report/formats.js";
import { type Progress, startProgress } from "../../report/progress.js";
import { ignoredNotice, studentLine } from "../../report/terminal/class-summary.js";
import { newSeed, type RunOptions } from "../../run-options.js";
import { builtInSuites, loadSuite } from "../../suite/load.js";
import { addClassOutputOptions, type ClassOutputFlags, concludeClass } from "../class-output.js";
import { Interrupted, interruption } from "../interruption.js";
import {
  addJudgingOptions,
  addSelectionOptions,
  collect,
  type JudgingFlags,
  type SelectionFlags,
  selectedSuite,
} from "../options.js";

interface GradeFlags extends SelectionFlags, JudgingFlags, ClassOutputFlags {
  roster?: string;
  scoring?: string;
  shard?: string;
  limit?: string[];
  buildNetwork?: boolean;
  expose?: string[];
  env?: string[];
  user?: string;
}

const examples = `
Limits for each submission, unless --limit changes them:
  ${standardLimits.join("  ")}

Examples:
  respcheck grade submissions --out grades
  respcheck grade canvas.zip --out grades --roster gradebook.csv --gradebook canvas
  respcheck grade repos --out grades --extension base,lists --scoring scoring.yml --build-network
  respcheck grade submissions --out shards/2 --shard 2/8 --seed 42

Run the same command again to resume. It grades only what is missing or has changed.`;

async function suiteAndRubric(flags: GradeFlags): Promise<{ suite: Suite; rubric: Rubric }> {
  const chosen = await selectedSuite(flags);
  const slugs = new Set(chosen.stages.map(({ slug }) => slug));
  const rules =
    flags.scoring === undefined
      ? onePointEach()
      : readScoringFile(flags.scoring, (await loadSuite(flags.suite)).stages, slugs);
  const suite = rules.strict > 0 ? await selectedSuite({ ...flags, strict: true }) : chosen;
  return { suite, rubric: rubricOf(rules, suite.name, suite.stages) };
}

/** What a student types to repeat a failure. The grader's paths would be of no use to them. */
const studentsOptions = ({ suite, dialect }: GradeFlags): RunOptions => ({
  suite: path.basename(suite),
  dialect,
});

function instructorsFiles({ suite: name, roster, scoring }: GradeFlags, suite: Suite): string[] {
  const stageFiles = suite.stages.flatMap(({ cases }) =>
    cases.flatMap(({ steps }) => steps.map(({ file }) => file)),
  );
  return [
    ...new Set(
      [...(builtInSuites().has(name) ? [] : [name, ...stageFiles]), roster ?? [], scoring ?? []].flat(),
    ),
  ];
}

function display(targets: ReportTarget[]): GradeEvents & { stop(): void } {
  let progress: Progress | undefined;
  let done = 0;
  return {
    onPlan({ submissions, ignored }) {
      checkClassTargets(targets, submissions.length);
      if (ignored.length > 0) console.error(ignoredNotice(ignored));
    },
    onStart({ total, kept }) {
      if (kept > 0) console.error(`Keeping ${kept} of ${total} results from the last run.`);
      done = kept;
      progress = startProgress({ label: "Grading", total, done });
    },
    onGraded(student) {
      progress?.log(studentLine(student));
      progress?.update(++done);
    },
    stop: () => progress?.stop(),
  };
}

async function grade(submissions: string, flags: GradeFlags): Promise<void> {
  const {
    out,
    seed,
    jobs,
    timeScale,
    dialect,
    sandbox,
    user,
    buildNetwork = false,
    expose = [],
    env = [],
  } = flags;
  const targets = (flags.report ?? []).map(parseReportOption);
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const limits = parseLimits(flags.limit ?? []);
  const roster = flags.roster === undefined ? undefined : readRoster(flags.roster);
  const { suite, rubric } = await suiteAndRubric(flags);
  const { stop, ...events } = display(targets);
  const options = {
    ...{ submissions, out, shard, roster, rubric, gradebooks: flags.gradebook ?? [] },
    ...{ suite, seed, newSeed, jobs, timeScale, dialect, invocation: studentsOptions(flags) },
    ...{ sandbox, limits, buildNetwork, expose, env, user, secret: instructorsFiles(flags, suite) },
  };
  const result = await gradeClass({ ...options, ...events }, interruption())
    .finally(stop)
    .catch((error: unknown) => {
      if (error instanceof Interrupted) console.error("Stopped. The same command resumes from here.");
      throw error;
    });
  await concludeClass(result, targets, flags);
}

export function define(command: Command): void {
  command.argument(
    "<submissions>",
    "a folder with a folder or archive for each student, or an LMS's download",
  );
  addClassOutputOptions(command)
    .option("--roster <csv>", "the class list, to name students and find who handed in nothing")
    .option("--scoring <yaml>", "points, extra credit and required stages (default: one point a stage)")
    .option("--shard <i/n>", "grade only this part of the class, counting from 1");
  addJudgingOptions(addSelectionOptions(command))
    .option("--limit <name=value>", "change a limit, such as memory=4GB", collect)
    .option("--build-network", "let the build step, and nothing else, use the network")
    .option(
      "--expose <path>",
      "let submissions read this too, such as a toolchain or a package cache",
      collect,
    )
    .option("--env <name[=value]>", "give submissions this environment variable", collect)
    .option("--user <name>", "for root: run submissions as this user (default in the sandbox: nobody)")
    .addHelpText("after", examples)
    .action(grade);
}
