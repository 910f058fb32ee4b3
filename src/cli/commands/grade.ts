import type { Command } from "commander";
import { loadAssignment } from "../../features/grade/assignment.js";
import { type GradeEvents, gradeClass } from "../../features/grade/grade-class.js";
import { parseLimits, standardLimits } from "../../features/grade/limits.js";
import type { GradeOptions } from "../../features/grade/plan.js";
import { readRoster } from "../../features/grade/roster/read.js";
import { parseShard } from "../../features/grade/shard.js";
import { checkClassTargets, parseReportOption, type ReportTarget } from "../../report/formats.js";
import { type Progress, startProgress } from "../../report/progress.js";
import { ignoredNotice, keptNotices, studentLine } from "../../report/terminal/class-summary.js";
import type { Checks } from "../../results/results.js";
import { newSeed } from "../../run-options.js";
import { builtInSuites } from "../../suite/load.js";
import { visible } from "../../util/visible.js";
import {
  addClassOutputOptions,
  type ClassOutputFlags,
  concludeClass,
  outputOptions,
} from "../class-output.js";
import { Interrupted, interruption } from "../interruption.js";
import {
  addJudgingOptions,
  addSelectionOptions,
  checksOption,
  collect,
  type JudgingFlags,
  type SelectionFlags,
} from "../options.js";
import { addSandboxOptions, type SandboxFlags, sandboxOptionsOf } from "../sandbox-options.js";

interface GradeFlags extends SelectionFlags, JudgingFlags, ClassOutputFlags, Omit<SandboxFlags, "sandbox"> {
  checks?: Checks;
  roster?: string;
  scoring?: string;
  starter?: string;
  handout?: string;
  only?: string[];
  shard?: string;
  limit?: string[];
}

const examples = `
Limits for each submission, unless --limit changes them:
  ${standardLimits.join("  ")}

Examples:
  respcheck grade submissions --out grades
  respcheck grade canvas.zip --out grades --roster gradebook.csv --gradebook canvas
  respcheck grade canvas.zip --out grades --adjustments late.csv --only alee
  respcheck grade repos --out grades --extension base,lists --scoring scoring.yml --prepare-network
  respcheck grade submissions --out grades --isolation users --cache packages
  respcheck grade submissions --out shards/2 --shard 2/8 --seed 42

Run the same command again to resume. It grades only what is missing or has changed.`;

function display(targets: ReportTarget[]): GradeEvents & { stop(): void } {
  let progress: Progress | undefined;
  let done = 0;
  return {
    onPlan({ submissions, ignored }) {
      checkClassTargets(targets, submissions.length);
      if (ignored.length > 0) console.error(ignoredNotice(ignored));
    },
    onNotice: (text) => console.error(visible(text)),
    onStart({ total, kept, someStages }) {
      for (const notice of keptNotices(kept, total, someStages)) console.error(notice);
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

async function gradeOptions(
  submissions: string,
  flags: GradeFlags,
  targets: ReportTarget[],
): Promise<GradeOptions> {
  const { seed, jobs, timeScale, dialect, checks, starter, only } = flags;
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const limits = parseLimits(flags.limit ?? []);
  const roster = flags.roster === undefined ? undefined : readRoster(flags.roster);
  const output = outputOptions(flags, targets);
  const { suite, rubric, files } = await loadAssignment({
    ...flags,
    stages: flags.stage,
    extensions: flags.extension,
  });
  for (const warning of suite.warnings ?? []) console.error(warning);
  const inputs = [...output.inputs, ...files, flags.roster, starter].filter((file) => file !== undefined);
  return {
    ...output,
    ...sandboxOptionsOf(flags),
    inputs,
    submissions,
    starter,
    only,
    shard,
    roster,
    rubric,
    suite,
    seed,
    newSeed,
    jobs,
    timeScale,
    dialect,
    checks,
    // The feedback page puts in the suite that students have, if it is one of the instructor's own.
    invocation: { suite: builtInSuites().has(flags.suite) ? flags.suite : undefined, dialect },
    limits,
  };
}

async function grade(submissions: string, flags: GradeFlags): Promise<void> {
  const targets = (flags.report ?? []).map(parseReportOption);
  const options = await gradeOptions(submissions, flags, targets);
  const { stop, ...events } = display(targets);
  const result = await gradeClass({ ...options, ...events }, interruption())
    .finally(stop)
    .catch((error: unknown) => {
      if (error instanceof Interrupted)
        console.error("Stopped, with the gradebook and pages unchanged. The same command resumes from here.");
      throw error;
    });
  await concludeClass(result, targets, options.shard !== undefined);
}

export function define(command: Command): void {
  command.argument(
    "<submissions>",
    "a folder with a folder or archive for each student, or an LMS's download",
  );
  addClassOutputOptions(command)
    .option("--roster <csv>", "the class list, to name students and find who handed in nothing")
    .option("--scoring <yaml>", "points, extra credit and required stages (default: one point a stage)")
    .option("--starter <path>", "the project that students were given, so that it is not taken for a copy")
    .option(
      "--handout <path>",
      "where students keep the handout's suite, for the repeat lines on their pages",
    )
    .option("--only <student>", "grade this student afresh, and keep everyone else's result", collect)
    .option("--shard <i/n>", "grade only this part of the class, counting from 1");
  addJudgingOptions(addSelectionOptions(command))
    .addOption(checksOption())
    .option("--limit <name=value>", "change a limit, such as memory=4GB", collect);
  addSandboxOptions(command).addHelpText("after", examples).action(grade);
}
