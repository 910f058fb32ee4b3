import type { ClassResult, Grade } from "../results/class.js";
import type { RunReport } from "../results/results.js";
import { groupBy } from "../util/collections.js";
import { causesIn, extentOf, reasonsFor, type ShownCause, severityName } from "./causes.js";
import {
  classFigures,
  commonFailures,
  concernsOf,
  describeUnpassed,
  hardestStages,
  unpassedTitle,
} from "./class-statistics.js";
import { commandTable } from "./command-table.js";
import { explain, knownText, summaryOf } from "./explain.js";
import { headline, isGreen, remarks, runFacts } from "./headline.js";
import { html } from "./html/markup.js";
import { type Budget, budgetOf } from "./limits.js";
import { fenced, markdownTable, plain, tableHead, tableRow } from "./markdown-text.js";
import { type Counts, makesRunRed, nowPasses, outcomeOf, outcomes } from "./outcome.js";
import { pointsText } from "./points.js";
import {
  findingsOf,
  isCourse,
  problemsOf,
  type Section,
  type SectionCase,
  sectionOutcome,
  sectionsOf,
  titleOf,
} from "./sections.js";

// GitHub drops a job summary that is over 1 MiB. The margin is for headings and closing notes.
const pageBytes = 1_000_000;

const folded = (summary: string, body: string): string =>
  `${html`<details><summary>${summary}</summary>`}\n\n${body}\n\n</details>`;

/** A heading and as many of its items as fit. */
function listing(heading: string, items: readonly string[], fits: Budget, separator = "\n"): string {
  if (items.length === 0) return "";
  const kept = items.filter((item) => fits(item + separator));
  const note =
    kept.length < items.length ? `\n\n… and ${items.length - kept.length} more in the JSON report.` : "";
  return `### ${heading}${heading.includes("\n") ? "\n" : "\n\n"}${kept.join(separator)}${note}`;
}

const page = (blocks: readonly string[]): string => `${blocks.filter(Boolean).join("\n\n")}\n`;

function extensionTable(sections: readonly Section[], fits: Budget): string {
  const rows = [...groupBy(sections, ({ extension }) => extension)].map(([extension, members]) => {
    const open = members.filter((section) => sectionOutcome(section) !== "passed");
    const next = open[0] ? `${plain(open[0].slug)} (${sectionOutcome(open[0])})` : "";
    return tableRow([plain(extension), next, `${members.length - open.length} of ${members.length}`]);
  });
  return listing(`Stages\n\n${tableHead(["Extension", "First stage not passed", "Passed"], 2)}`, rows, fits);
}

function commandTables(sections: readonly Section[], fits: Budget): string {
  const { groups, counts: total } = commandTable(sections);
  const columns = outcomes.filter((outcome, index) => index < 3 || total[outcome] > 0);
  const row = ({ name, counts }: { name: string; counts: Counts }): (string | number)[] => [
    plain(name),
    ...columns.map((outcome) => counts[outcome] || ""),
  ];
  const byCommand = groups.map(({ name, commands }) =>
    folded(name, markdownTable(["Command", ...columns], commands.map(row))),
  );
  return [
    listing(`Groups\n\n${tableHead(["Group", ...columns])}`, groups.map(row).map(tableRow), fits),
    listing("Commands", byCommand, fits, "\n\n"),
  ].join("\n\n");
}

const failureBlock = ({ section, result }: SectionCase): string =>
  folded(`${outcomeOf(result)} · ${titleOf(section)} · ${result.name}`, fenced(explain(result)));

const bullet = ({ section, result }: SectionCase, text: string): string =>
  `- In ${plain(titleOf(section))}, ${plain(result.name)}: ${plain(text)}`;

function causeBlock(cause: ShownCause): string {
  const [{ result }] = cause.cases;
  return folded(
    `${severityName(cause.severity)} · ${cause.title} · ${extentOf(cause)} · ${cause.id}`,
    fenced(explain(result)),
  );
}

const knownCauseBullet = (cause: ShownCause): string =>
  `- Cause ${plain([`${cause.id}: ${cause.title} (${extentOf(cause)}).`, ...reasonsFor(cause.cases)].join(" "))}`;

/** For a maintainer: causes come before cases. */
function renderCauses(report: RunReport): string {
  const sections = sectionsOf(report);
  const fits = budgetOf(pageBytes);
  const red = causesIn(report, makesRunRed);
  const errored = problemsOf(sections).filter(({ result }) => result.status === "errored");
  const stale = findingsOf(sections, nowPasses).map((each) => bullet(each, summaryOf(each.result)));
  return page([
    ...opening(report, sections, report.candidate),
    listing("Causes", red.map(causeBlock), fits, "\n\n"),
    listing("Baseline entries that now pass", stale, fits),
    listing("Cases that could not be judged", errored.map(failureBlock), fits, "\n\n"),
    commandTables(sections, fits),
    listing(
      "Known differences",
      causesIn(report, (result) => !makesRunRed(result)).map(knownCauseBullet),
      fits,
    ),
  ]);
}

const opening = (
  report: RunReport,
  sections: readonly Section[],
  subject: string,
  grade?: Grade,
): string[] => [
  `## ${isGreen(sections) ? "✓" : "✗"} respcheck: ${headline(report, sections, grade)}`,
  `Checked ${plain(subject)} · ${plain(runFacts(report))}`,
  plain(remarks(sections, grade).join(" ")),
];

export function renderRun(report: RunReport, grade?: Grade): string {
  if (report.byCommand && !grade) return renderCauses(report);
  const sections = sectionsOf(report);
  const fits = budgetOf(pageBytes);
  const problems = groupBy(problemsOf(sections), ({ section }) => section.level);
  const stale = findingsOf(sections, nowPasses).map((each) => bullet(each, summaryOf(each.result)));
  const known = findingsOf(sections, (result) => outcomeOf(result) === "known");
  return page([
    ...opening(report, sections, grade?.student.name ?? report.candidate, grade),
    isCourse(report) ? extensionTable(sections, fits) : commandTables(sections, fits),
    listing("Baseline entries that now pass", stale, fits),
    listing("Failures", problems.get("course")?.map(failureBlock) ?? [], fits, "\n\n"),
    listing("Strict failures", problems.get("strict")?.map(failureBlock) ?? [], fits, "\n\n"),
    listing(
      "Known differences",
      known.map((each) => bullet(each, knownText(each.result))),
      fits,
    ),
  ]);
}

export function renderClass(result: ClassResult): string {
  const fits = budgetOf(pageBytes);
  const figures = classFigures(result);
  const section = (
    title: string,
    headings: string[],
    textColumns: number,
    rows: (string | number)[][],
  ): string => listing(`${title}\n\n${tableHead(headings, textColumns)}`, rows.map(tableRow), fits);
  const concerns = concernsOf(result).map(({ student, kind, text, evidence }) => [
    plain(student.name),
    kind,
    plain([text, ...evidence].join("; ")),
  ]);
  const hardest = hardestStages(result).map(({ stage, failed, passed }) => [
    plain(stage.slug),
    failed,
    passed,
  ]);
  const common = commonFailures(result).map(({ stage, failure, students }) => [
    plain(stage.slug),
    plain(failure.message),
    students.length,
  ]);
  const scores = result.students.map(({ name, status, score, maximum }) => [
    plain(name),
    status,
    pointsText(score),
    pointsText(maximum),
  ]);
  return page([
    `## respcheck: class results for suite ${plain(result.suite)}, seed ${result.seed}`,
    markdownTable(
      figures.map(([name]) => name),
      [figures.map(([, value]) => value)],
      0,
    ),
    section("Needs your attention", ["Student", "What", "Why"], 3, concerns),
    section(
      unpassedTitle,
      ["Cases"],
      1,
      (result.unpassed ?? []).map((each) => [plain(describeUnpassed(each))]),
    ),
    section("Hardest stages", ["Stage", "Failed", "Passed"], 1, hardest),
    section("Where students get stuck", ["Stage", "Failure", "Students"], 2, common),
    section("Scores", ["Student", "Status", "Score", "Out of"], 2, scores),
  ]);
}
