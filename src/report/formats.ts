import fs from "node:fs";
import path from "node:path";
import type { ClassResult, Grade } from "../results/class.js";
import type { RunReport } from "../results/results.js";
import { MachineError, messageOf, UsageError } from "../util/errors.js";
import { checkWritable, writeAtomically } from "../util/files.js";
import { didYouMean } from "../util/suggest.js";
import { requireOneSubmission } from "./limits.js";

/** What each format's module exports. */
interface Format {
  renderRun(report: RunReport, grade?: Grade): string;
  /** `folder` is where the report will be written, for its relative links. */
  renderClass(result: ClassResult, folder: string): string;
}

// A format is loaded only when it is asked for, so that a plain run starts quickly.
const formats = {
  json: { example: "report.json", load: () => import("./json.js") },
  html: { example: "report.html", load: () => import("./html.js") },
  junit: { example: "junit.xml", load: () => import("./junit.js") },
  tap: { example: "report.tap", load: () => import("./tap.js") },
  gradescope: { example: "results.json", load: () => import("./gradescope.js") },
  markdown: { example: "report.md", load: () => import("./markdown.js") },
  github: { example: "-", load: () => import("./github.js") },
} satisfies Record<string, { example: string; load: () => Promise<Format> }>;

export type FormatName = keyof typeof formats;

export const formatNames = Object.keys(formats) as FormatName[];

export interface ReportTarget {
  format: FormatName;
  /** `-` is standard output. */
  path: string;
}

/** Reads `FORMAT=PATH`, and checks at once that the path can be written. */
export const parseReportOption = (text: string): ReportTarget => parseTarget(text, formatNames);

/** The same, for a command that has only some of the formats. */
export function parseTarget<Name extends FormatName>(
  text: string,
  names: readonly Name[],
): { format: Name; path: string } {
  const [name = "", ...rest] = text.split("=");
  const format = names.find((known) => known === name.toLowerCase());
  if (format === undefined) {
    throw new UsageError(
      `There is no report format "${name}".${didYouMean(name, names)} ` +
        `--report takes FORMAT=PATH, with one of: ${names.join(", ")}.`,
    );
  }
  const file = rest.join("=") || (format === "github" ? "-" : "");
  if (file === "") {
    throw new UsageError(
      `--report ${format} needs a path, as in --report ${format}=${formats[format].example}.`,
    );
  }
  if (file !== "-") checkWritable(file);
  return { format, path: file };
}

/** Whether a report needs standard output to itself, so that the terminal report must go elsewhere. */
export const takesStandardOutput = (targets: readonly ReportTarget[]): boolean =>
  targets.some((target) => target.path === "-" && target.format !== "github");

/** Refuses, before any grading, a format that cannot hold the class. */
export function checkClassTargets(targets: readonly { format: FormatName }[], submissions: number): void {
  if (targets.some(({ format }) => format === "gradescope")) requireOneSubmission(submissions);
}

export async function writeTarget(
  file: string,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): Promise<void> {
  if (file === "-") await new Promise((resolve) => stream.write(text, resolve));
  else writeAtomically(file, text);
}

/** GitHub drops a step's whole summary once it passes 1 MiB, so a report with no room left gives its heading alone. */
function appendJobSummary(file: string, markdown: string): void {
  try {
    const room = 2 ** 20 - (fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0);
    const heading = `${markdown.split("\n", 1)[0]}\n\nThis step's summary has no room for the rest.\n`;
    fs.appendFileSync(file, `\n${Buffer.byteLength(markdown) < room ? markdown : heading}`);
  } catch (error) {
    throw new MachineError(`Cannot write the job summary: ${messageOf(error)}.`);
  }
}

async function write(
  targets: readonly ReportTarget[],
  render: (format: Format, folder: string) => string,
): Promise<void> {
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  for (const { format, path: file } of targets) {
    const text = render(await formats[format].load(), path.dirname(file));
    // GitHub reads annotations from either stream, so they make way for another report.
    const stream = format === "github" && takesStandardOutput(targets) ? process.stderr : process.stdout;
    await writeTarget(file, text, stream);
    if (format === "github" && summaryFile)
      appendJobSummary(summaryFile, render(await formats.markdown.load(), "."));
  }
}

/** With a `grade`, the reports show its points. Without one, a stage is worth one point. */
export const writeReports = (
  targets: readonly ReportTarget[],
  report: RunReport,
  grade?: Grade,
): Promise<void> => write(targets, (format) => format.renderRun(report, grade));

export const writeClassReports = (targets: readonly ReportTarget[], result: ClassResult): Promise<void> =>
  write(targets, (format, folder) => format.renderClass(result, folder));
