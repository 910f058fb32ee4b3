/** What `grade` and `merge` share: their output options, and how they end. */
import { type Command, Option } from "commander";
import { gradebookFile, type LayoutName, layoutNames } from "../features/grade/gradebook.js";
import { type ReportTarget, takesStandardOutput, writeClassReports } from "../report/formats.js";
import { classSummary } from "../report/terminal/class-summary.js";
import type { ClassResult } from "../results/class.js";
import { exitCodes } from "./exit-codes.js";
import { reportOption } from "./options.js";

export interface ClassOutputFlags {
  out: string;
  gradebook?: LayoutName[];
  report?: string[];
}

function gradebookOption(): Option {
  const option = new Option("--gradebook <layout>", "also write the grades for an LMS").choices(
    layoutNames.filter((name) => name !== "plain"),
  );
  const { parseArg } = option;
  return option.argParser((text, earlier: unknown[] = []) => [...earlier, parseArg?.(text, undefined)]);
}

export const addClassOutputOptions = (command: Command): Command =>
  command
    .requiredOption("--out <directory>", "where the gradebook, the class page and each student's feedback go")
    .addOption(gradebookOption())
    .addOption(reportOption());

export async function concludeClass(
  result: ClassResult,
  targets: ReportTarget[],
  { gradebook = [] }: ClassOutputFlags,
): Promise<void> {
  const files = [...new Set(["plain" as const, ...gradebook])].map(gradebookFile);
  (takesStandardOutput(targets) ? process.stderr : process.stdout).write(
    classSummary(result, [...files, "index.html"]),
  );
  await writeClassReports(targets, result);
  const isComplete = result.students.every(({ status }) => status !== "errored");
  process.exitCode = isComplete ? exitCodes.passed : exitCodes.machine;
}
