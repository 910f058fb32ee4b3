import path from "node:path";
import { type ClassResult, type Grade, submissionFiles } from "../results/class.js";
import { readReport } from "../results/read-report.js";
import type { RunReport } from "../results/results.js";
import { truncate } from "../util/format.js";
import { explain, knownText } from "./explain.js";
import { headline, remarks, runFacts } from "./headline.js";
import { toJson } from "./json.js";
import { type Budget, budgetOf, leftOutNote, oneLine, requireOneSubmission } from "./limits.js";
import { outcomeOf } from "./outcome.js";
import { pointsFor } from "./points.js";
import { checksOf, type Section, sectionOutcome, sectionsOf, titleOf } from "./sections.js";
import { studentView } from "./student-view.js";

// Gradescope states no limit, but shows all of it on one page.
const outputBytes = 2_000_000;
const testOutputLength = 19_999;

// The top-level output would otherwise be rendered as HTML.
const asText = { output_format: "text", test_output_format: "text", test_name_format: "text" };

const statuses = { passed: "passed", wrong: "failed", unsupported: "failed" } as Record<string, string>;

function outputOf(section: Section, fits: Budget): string {
  const parts = checksOf(section)
    .filter(({ status }) => status !== "passed")
    .map((result) => {
      const outcome = outcomeOf(result);
      return `${outcome}: ${oneLine(result.name)}\n\n${outcome === "known" ? knownText(result) : explain(result)}`;
    });
  const output = truncate(parts.join("\n\n\n"), testOutputLength);
  return output === "" || fits(output) ? output : leftOutNote;
}

/** Without a grade a stage is worth one point, unless it errored or its failures are known. */
function scoreOf(section: Section, grade?: Grade): { score?: number; max_score?: number } {
  const outcome = sectionOutcome(section);
  if (section.level === "strict" || outcome === "errored" || outcome === "known") return {};
  if (!grade) return { score: outcome === "passed" ? 1 : 0, max_score: 1 };
  const points = pointsFor(section, grade);
  return { score: points?.earned, max_score: points?.possible };
}

export function renderRun(report: RunReport, grade?: Grade): string {
  const view = grade && studentView(report, grade);
  return renderResults(view?.report ?? report, view?.grade);
}

function renderResults(report: RunReport, grade?: Grade): string {
  const sections = sectionsOf(report);
  const fits = budgetOf(outputBytes);
  const tests = sections.map((section) => ({
    name: oneLine(`${titleOf(section)}: ${section.name}`),
    ...scoreOf(section, grade),
    status: statuses[sectionOutcome(section)],
    output: outputOf(section, fits),
    tags: [oneLine(section.extension)],
  }));
  const lines = [headline(report, sections, grade), ...remarks(sections, grade), runFacts(report)];
  return toJson({
    score: grade?.student.score ?? tests.reduce((sum, { score = 0 }) => sum + score, 0),
    execution_time: Math.round(report.durationMs / 1000),
    output: lines.map((line) => oneLine(line)).join("\n"),
    ...asText,
    tests,
  });
}

export function renderClass({ students, stages, directory, durationMs }: ClassResult): string {
  const handedIn = students.filter(({ folder }) => folder !== undefined);
  requireOneSubmission(new Set(handedIn.map(({ folder }) => folder)).size);
  const [student] = handedIn;
  if (student?.folder === undefined || student.stages.length === 0) {
    return toJson({
      score: student?.score ?? 0,
      output: oneLine(student?.reason ?? "Nothing was run."),
      ...asText,
      tests: [],
    });
  }
  const report = readReport(path.join(directory, student.folder, submissionFiles.report));
  return renderRun(
    { ...report, durationMs: Math.max(durationMs ?? 0, report.durationMs) },
    { stages, student },
  );
}
