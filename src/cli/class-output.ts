/** What `grade` and `merge` share: their output options, and how they end. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { readAdjustments } from "../features/grade/adjustments.js";
import {
  feedbackZipFile,
  gradeLayoutNames,
  gradesFile,
  zipLayoutNames,
} from "../features/grade/exports/table.js";
import type { FinishedClass, OutputOptions } from "../features/grade/output.js";
import { type ReportTarget, takesStandardOutput, writeClassReports } from "../report/formats.js";
import { concealClass } from "../report/student-view.js";
import { classSummary } from "../report/terminal/class-summary.js";
import { reportFiles } from "../util/outputs.js";
import { visible } from "../util/visible.js";
import { exitCodes } from "./exit-codes.js";
import { reportOption } from "./options.js";

export interface ClassOutputFlags {
  out: string;
  gradebook?: string[];
  feedbackZip?: string[];
  title?: string;
  outOf?: number;
  adjustments?: string;
  reveal?: boolean;
  report?: string[];
}

function repeatableChoice(flags: string, description: string, choices: string[]): Option {
  const option = new Option(flags, description).choices(choices);
  const { parseArg } = option;
  return option.argParser((text, earlier: unknown[] = []) => [...earlier, parseArg?.(text, undefined)]);
}

function points(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0, such as 100.");
}

export const addClassOutputOptions = (command: Command): Command =>
  command
    .requiredOption("--out <directory>", "where the gradebook, the class page and each student's feedback go")
    .option("--adjustments <csv>", "changes by hand: Student, and any of Add, Penalty, Score and Comment")
    .addOption(repeatableChoice("--gradebook <layout>", "also write the grades for an LMS", gradeLayoutNames))
    .addOption(
      repeatableChoice("--feedback-zip <lms>", "also zip the feedback pages for an LMS", zipLayoutNames),
    )
    .option("--title <text>", "the assignment's name in the LMS (default: the scoring file's title)")
    .option("--out-of <points>", "the assignment's maximum in the LMS (default: the roster's)", points)
    .option("--reveal", "show students all about the hidden cases")
    .addOption(reportOption());

export function outputOptions(
  flags: ClassOutputFlags,
  targets: ReportTarget[],
): OutputOptions & { inputs: string[] } {
  const { out, title, outOf, reveal, gradebook = [], feedbackZip = [], adjustments: file } = flags;
  const adjustments = file === undefined ? undefined : readAdjustments(file);
  if (adjustments?.ignored.length)
    console.error(visible(`These columns of ${file} are ignored: ${adjustments.ignored.join(", ")}.`));
  return {
    out,
    reveal,
    assignment: { title, outOf },
    exports: [...gradebook.map(gradesFile), ...feedbackZip.map(feedbackZipFile)],
    adjustments: adjustments?.lines,
    inputs: file === undefined ? [] : [file],
    otherOutputs: reportFiles(targets),
  };
}

export async function concludeClass(
  { files, ...result }: FinishedClass,
  targets: ReportTarget[],
  isShard = false,
): Promise<void> {
  const stream = takesStandardOutput(targets) ? process.stderr : process.stdout;
  stream.write(classSummary(result, files));
  await writeClassReports(targets, concealClass(result));
  const statuses = new Set(result.students.map(({ status }) => status));
  // A shard may well be empty.
  const judgedNothing = !isShard && !statuses.has("graded") && !statuses.has("excused");
  if (judgedNothing) stream.write("No submission could be judged.\n");
  process.exitCode = judgedNothing || statuses.has("errored") ? exitCodes.machine : exitCodes.passed;
}
