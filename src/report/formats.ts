import path from "node:path";
import type { ClassResult, Grade } from "../results/class.js";
import type { RunReport } from "../results/results.js";
import { UsageError } from "../text/errors.js";
import { checkWritable, writeAtomically } from "../text/files.js";
import { didYouMean } from "../text/suggest.js";
import type { Format } from "./format.js";

// A format is loaded only when it is asked for, so that a plain run starts quickly.
const formats = {
  json: { example: "report.json", load: () => import("./json.js") },
} satisfies Record<string, { example: string; load: () => Promise<Format> }>;

export type FormatName = keyof typeof formats;

export const formatNames = Object.keys(formats) as FormatName[];

export interface ReportTarget {
  format: FormatName;
  /** `-` is standard output. */
  path: string;
}

/** Reads `FORMAT=PATH`, and finds out now whether the path can be written. */
export function parseReportOption(text: string): ReportTarget {
  const [name = "", ...rest] = text.split("=");
  const format = formatNames.find((known) => known === name.toLowerCase());
  if (format === undefined) {
    throw new UsageError(
      `There is no report format "${name}".${didYouMean(name, formatNames)} ` +
        `--report takes FORMAT=PATH, with one of: ${formatNames.join(", ")}.`,
    );
  }
  const file = rest.join("=");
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
  targets.some((target) => target.path === "-");

async function write(
  targets: readonly ReportTarget[],
  render: (format: Format, folder: string) => string,
): Promise<void> {
  for (const target of targets) {
    const text = render(await formats[target.format].load(), path.dirname(target.path));
    if (target.path === "-") await new Promise((resolve) => process.stdout.write(text, resolve));
    else writeAtomically(target.path, text);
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
