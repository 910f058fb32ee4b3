/** Workflow commands that become annotations. The job summary is the Markdown report. */

import fs from "node:fs";
import path from "node:path";
import type { ClassResult } from "../results/class.js";
import type { Failure, RunReport } from "../results/results.js";
import { groupBy } from "../util/collections.js";
import { truncate } from "../util/format.js";
import { causesIn, type ShownCause } from "./causes.js";
import { concernsOf } from "./class-statistics.js";
import { explain } from "./explain.js";
import { oneLine } from "./limits.js";
import { makesRunRed, nowPasses } from "./outcome.js";
import { findingsOf, problemsOf, type SectionCase, sectionsOf, titleOf } from "./sections.js";

interface Annotation {
  level: "error" | "warning" | "notice";
  message: string;
  title: string;
  file?: string;
  line?: number;
}

// GitHub shows this many of a level for each step, and drops the rest without a word.
const mostOfLevel = 10;
const messageLength = 4095;

const escapeAll = (text: string, marks: RegExp): string => text.replace(marks, encodeURIComponent);

function command({ level, message, ...properties }: Annotation): string {
  const fields = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeAll(oneLine(String(value), 254), /[%:,]/g)}`);
  return `::${level} ${fields.join(",")}::${escapeAll(truncate(message, messageLength), /[%\n]/g)}\n`;
}

function render(annotations: readonly Annotation[]): string {
  return [...groupBy(annotations, ({ level }) => level).values()]
    .flatMap((group) => {
      const last = group[mostOfLevel];
      if (!last) return group;
      const message = `${group.length - mostOfLevel + 1} more are in the job summary.`;
      return [...group.slice(0, mostOfLevel - 1), { level: last.level, title: "respcheck", message }];
    })
    .map(command)
    .join("");
}

/** Only a stage file in the repository can carry an annotation; a built-in one cannot. */
function placeOf({ file, line }: Partial<Failure> = {}): Pick<Annotation, "file" | "line"> {
  if (file === undefined || !fs.existsSync(file)) return {};
  const parts = path.relative(process.env.GITHUB_WORKSPACE ?? ".", file).split(path.sep);
  return parts[0] === ".." || parts.includes("node_modules") ? {} : { file: parts.join("/"), line };
}

function annotationOf({ section, result }: SectionCase): Annotation {
  return {
    // Strict cases have a level of their own, so that they cannot crowd out course cases.
    level: section.level === "strict" ? "warning" : "error",
    message: explain({ ...result, transcript: [] }),
    title: `${titleOf(section)}: ${result.name}`,
    ...placeOf(result.failure),
  };
}

/** One for a whole cause, so that a crash is not crowded out by the cases of a lesser one. */
function causeAnnotation({ title, cases: [{ stage, result }] }: ShownCause): Annotation {
  return { ...annotationOf({ section: { ...stage, level: result.level }, result }), title };
}

export function renderRun(report: RunReport): string {
  const sections = sectionsOf(report);
  const problems = problemsOf(sections);
  const stale = findingsOf(sections, nowPasses);
  if (!report.byCommand) return render([...problems, ...stale].map(annotationOf));
  const errored = problems.filter(({ result }) => result.status === "errored");
  return render([
    ...causesIn(report, makesRunRed).map(causeAnnotation),
    ...[...errored, ...stale].map(annotationOf),
  ]);
}

const levels = {
  errored: "error",
  zero: "warning",
  flagged: "warning",
  refused: "warning",
  missing: "notice",
} as const;

export const renderClass = (result: ClassResult): string =>
  render(
    concernsOf(result).map(({ student, kind, text, evidence }) => ({
      level: levels[kind],
      message: [text, ...evidence].map((line) => oneLine(line)).join("\n"),
      title: `${kind}: ${student.name}`,
    })),
  );
