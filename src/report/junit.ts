import type { ClassResult, ClassStage, StageScore, StudentResult } from "../results/class.js";
import type { CaseResult, RunReport, Status } from "../results/results.js";
import { tally } from "../results/tally.js";
import { groupBy } from "../util/collections.js";
import { truncate } from "../util/format.js";
import { explain, knownText, summaryOf } from "./explain.js";
import { budgetOf, leftOutNote, oneLine } from "./limits.js";
import { nowPasses, outcomeOf } from "./outcome.js";
import { checksOf, type Section, sectionsOf } from "./sections.js";

interface JunitCase {
  classname: string;
  name: string;
  durationMs: number;
  status: Status;
  type?: string;
  message?: string;
  body?: string;
}

interface JunitSuite {
  name: string;
  properties: Record<string, string | number | undefined>;
  cases: JunitCase[];
}

// GitLab reads files of up to 30 MB, and Jenkins keeps 100,000 characters of a case.
const fileBytes = 29_000_000;
const bodyLength = 99_999;

const children = { passed: "system-out", failed: "failure", errored: "error", skipped: "skipped" } as const;

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const attributes = (values: JunitSuite["properties"]): string =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeXml(oneLine(String(value)))}"`))
    .join("");

const seconds = (ms: number): string => (ms / 1000).toFixed(3);

function totals(name: string, cases: readonly JunitCase[]): JunitSuite["properties"] {
  const { failed: failures, errored: errors, skipped } = tally(cases);
  const time = seconds(cases.reduce((sum, { durationMs }) => sum + durationMs, 0));
  return { name, tests: cases.length, failures, errors, skipped, time };
}

function renderCase({ classname, name, durationMs, status, type, message, body = "" }: JunitCase): string {
  const opening = `    <testcase${attributes({ classname, name, time: seconds(durationMs) })}`;
  if (status === "passed" && body === "") return `${opening}/>\n`;
  const tag = children[status];
  const text = escapeXml(truncate(body, bodyLength));
  return `${opening}><${tag}${attributes({ type, message })}>${text}</${tag}></testcase>\n`;
}

const withoutDetails = (each: JunitCase): string =>
  renderCase({ ...each, message: undefined, body: undefined });

function renderSuites(
  name: string,
  suites: readonly JunitSuite[],
  renderEach: (each: JunitCase) => string,
): string {
  const parts = suites.map((suite) => {
    const properties = Object.entries(suite.properties)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `<property${attributes({ name, value })}/>`);
    return (
      `  <testsuite${attributes(totals(suite.name, suite.cases))}>\n    <properties>${properties.join("")}</properties>\n` +
      `${suite.cases.map(renderEach).join("")}  </testsuite>\n`
    );
  });
  const all = suites.flatMap(({ cases }) => cases);
  // Jenkins's xUnit schema allows no `skipped` here.
  const overall = attributes({ ...totals(name, all), skipped: undefined });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${overall}>\n${parts.join("")}</testsuites>\n`;
}

/** Every case is listed. Details are given for as long as the file has room. */
function render(name: string, suites: readonly JunitSuite[]): string {
  const fits = budgetOf(fileBytes - Buffer.byteLength(renderSuites(name, suites, withoutDetails)));
  let full = false;
  return renderSuites(name, suites, (each) => {
    if (full) return withoutDetails(each);
    const whole = renderCase(each);
    full = !fits(whole.slice(withoutDetails(each).length));
    return full ? renderCase({ ...each, message: leftOutNote, body: undefined }) : whole;
  });
}

function caseOf({ extension, slug }: Section, result: CaseResult): JunitCase {
  const { name, durationMs, status } = result;
  const basics = { classname: `${extension}.${slug}`, name, durationMs, status };
  const outcome = outcomeOf(result);
  if (outcome === "passed") return { ...basics, body: nowPasses(result) ? summaryOf(result) : undefined };
  if (outcome === "known") return { ...basics, status: "skipped", message: knownText(result) };
  if (outcome === "skipped") return { ...basics, message: summaryOf(result) };
  return { ...basics, type: result.failure?.kind, message: summaryOf(result), body: explain(result) };
}

export function renderRun(report: RunReport): string {
  const { seed, profile } = report;
  const suites = [...groupBy(sectionsOf(report), ({ extension }) => extension)].map(([name, sections]) => ({
    name,
    properties: { seed, profile },
    cases: sections.flatMap((section) => checksOf(section).map((result) => caseOf(section, result))),
  }));
  return render(report.suite, suites);
}

function stageCase(classname: string, { slug }: ClassStage, { status, failure }: StageScore): JunitCase {
  const message = status === "passed" ? undefined : failure?.message;
  const body = failure && message && `${oneLine(failure.case)}\n${oneLine(message)}`;
  return { classname, name: slug, durationMs: 0, status, type: failure?.kind, message, body };
}

const statusWithoutStages = {
  graded: "skipped",
  missing: "skipped",
  excused: "skipped",
  refused: "failed",
  errored: "errored",
} as const;

function studentSuite(student: StudentResult, { stages, seed, students }: ClassResult): JunitSuite {
  const { name, folder, status, score, maximum, reason = status } = student;
  // Two students can share a name or a submission, and GitLab would drop the second one's cases.
  const hasOwnFolder =
    folder !== undefined && !students.some((other) => other !== student && other.folder === folder);
  const classname = hasOwnFolder ? folder : [name, ...Object.values(student.ids)].join(" ");
  const cases = stages.flatMap((stage, index) => {
    const stageScore = student.stages[index];
    return stageScore ? [stageCase(classname, stage, stageScore)] : [];
  });
  if (cases.length === 0) {
    cases.push({
      classname,
      name: "submission",
      durationMs: 0,
      status: statusWithoutStages[status],
      message: reason,
      body: oneLine(reason),
    });
  }
  return { name, properties: { seed, status, score, maximum }, cases };
}

export const renderClass = (result: ClassResult): string =>
  render(
    result.suite,
    result.students.map((student) => studentSuite(student, result)),
  );
