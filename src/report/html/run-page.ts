/** The page of one run. With a grade it is the student's feedback, so it never shows flags. */

import { caseJudgedBy } from "../../results/checks.js";
import type { Grade, Provenance } from "../../results/class.js";
import type { CaseResult, RunReport } from "../../results/results.js";
import { groupBy } from "../../util/collections.js";
import { knownText, summaryOf } from "../explain.js";
import { headline, isGreen, remarks, runFacts } from "../headline.js";
import { budgetOf, leftOutNote } from "../limits.js";
import { countOutcomes, nowPasses, type Outcome, outcomeOf, stopsEveryCase } from "../outcome.js";
import { pointsFor, pointsText } from "../points.js";
import {
  checksOf,
  isCourse,
  problemsOf,
  type Section,
  type SectionCase,
  sectionOutcome,
  sectionsOf,
} from "../sections.js";
import { studentView } from "../student-view.js";
import { caseDetails, caseStyle } from "./case-details.js";
import { commandTables } from "./command-tables.js";
import { type Content, html, type Markup } from "./markup.js";
import { bar, page, stageAnchor } from "./page.js";
import { runPageScript } from "./run-page-script.js";

const detailBytes = 20_000_000;

const signs: Record<Outcome, string> = {
  passed: "✓",
  wrong: "✗",
  unsupported: "∅",
  known: "≈",
  skipped: "–",
  errored: "!",
};

const sign = (outcome: Outcome): Markup =>
  html`<span class="sign ${outcome}" role="img" aria-label="${outcome}">${signs[outcome]}</span>`;

const anchorOf = ({ slug, level }: Section): string =>
  `${level === "strict" ? "strict-" : ""}${stageAnchor(slug)}`;

interface PageContext {
  grade?: Grade;
  first?: SectionCase;
  detailsOf(result: CaseResult): Content;
}

/** A failed build is shown once, and details only for as long as the page has room. */
function detailsWithin(problems: readonly SectionCase[]): PageContext["detailsOf"] {
  const fits = budgetOf(detailBytes);
  return (result) => {
    const kind = result.failure?.kind;
    const first = kind && stopsEveryCase(kind) && problems.find((each) => each.result.failure?.kind === kind);
    if (first && first.result !== result)
      return html`<p><a href="#${anchorOf(first.section)}">See the details</a></p>`;
    const details = caseDetails(result);
    return String(details) === "" || fits(String(details))
      ? details
      : html`<p class="dim">${leftOutNote}</p>`;
  };
}

function caseItem(result: CaseResult, { detailsOf }: PageContext): Markup {
  const outcome = outcomeOf(result);
  const isQuiet = outcome === "passed" && !nowPasses(result);
  const shown = caseJudgedBy("lesson", result);
  return html`<li>${sign(outcome)}<div>${result.name}
    ${outcome === "known" && html`<p class="known">${knownText(result)}</p>`}
    ${!isQuiet && html`<p class="${outcome === "skipped" ? "dim" : "message"}">${summaryOf(result)}</p>`}
    ${result.advice && html`<p>Advice: ${summaryOf(shown)}</p>`}${detailsOf(shown)}</div>`;
}

function stageItem(section: Section, context: PageContext): Markup {
  const outcome = sectionOutcome(section);
  const points = context.grade && pointsFor(section, context.grade);
  const score = points && `${pointsText(points.earned)} / ${pointsText(points.possible)}`;
  const hasAdvice = outcome === "passed" && section.cases.some(({ advice }) => advice);
  const isOpen = section === context.first?.section || section.cases.some(nowPasses);
  return html`<details class="stage" id="${anchorOf(section)}"${isOpen && html` open`}><summary>${sign(outcome)}
    <span>${section.name} <code class="dim">${section.slug}</code>${points?.required && html` <b>required</b>`}</span>
    <span class="end">${outcome !== "passed" && html`<span class="${outcome}">${outcome}</span>`}${hasAdvice && "advice"} ${score}</span></summary>
    <ul>${checksOf(section).map((result) => caseItem(result, context))}</ul></details>`;
}

function extensionCard(
  name: string,
  members: readonly Section[],
  context: PageContext,
  isWhole: boolean,
): Markup {
  const passed = members.filter(({ status }) => status === "passed").length;
  const isOpen = !isGreen(members);
  return html`<details class="card extension"${isOpen && html` open`}><summary><h2>${name}</h2>
    ${isWhole && html`${bar({ passed, skipped: members.length - passed })}<span class="dim">${passed} of ${members.length} passed</span>`}
    </summary>${members.map((section) => stageItem(section, context))}</details>`;
}

const firstStep = ({ section, result }: SectionCase): Markup =>
  html`<p class="card">Start with <a href="#${anchorOf(section)}">${section.name}</a>: ${summaryOf(result)}</p>`;

const hasNews = (section: Section): boolean =>
  checksOf(section).some(
    (result) => result.status !== "passed" || result.known || result.transcript.length > 0,
  );

/** Under a score in points, the bar shows points too. */
function overallBar(sections: readonly Section[], grade?: Grade): Content {
  if (!grade) return bar(countOutcomes(sections.filter(({ level }) => level === "course").flatMap(checksOf)));
  const { status, score, maximum } = grade.student;
  return status !== "excused" && bar({ passed: score, skipped: maximum - score });
}

const provenanceNote = ({ date, respcheck, toolchain, submission }: Provenance): Markup =>
  html`<footer class="dim"><p>Graded on ${date} with ${[`respcheck ${respcheck}`, ...toolchain].join(" · ")}</p>
    <p>The submission's fingerprint is <code>${submission}</code></p></footer>`;

export function runPage(report: RunReport, grade?: Grade): string {
  const view = grade && studentView(report, grade);
  return renderPage(view?.report ?? report, view?.grade);
}

function renderPage(report: RunReport, grade?: Grade): string {
  const sections = sectionsOf(report);
  const problems = problemsOf(sections);
  const context = {
    grade,
    first: problems.find(({ result }) => result.status === "failed") ?? problems[0],
    detailsOf: detailsWithin(problems),
  };
  // Commands that simply passed appear only in the table, unless they carry points.
  const isWhole = isCourse(report) || grade !== undefined;
  const extensions = groupBy(isWhole ? sections : sections.filter(hasNews), ({ extension }) => extension);
  const linkTo = (group: string, slug: string): string | undefined => {
    const section = extensions.get(group)?.find((each) => each.slug === slug);
    return section && anchorOf(section);
  };
  const subject = grade?.student.name ?? report.candidate;
  const result = headline(report, sections, grade);
  const body = html`<header><p class="subject">${subject}</p><h1>${result}</h1>
    ${overallBar(sections, grade)}
    ${remarks(sections, grade).map((remark) => html`<p>${remark}</p>`)}
    <p class="dim">respcheck · ${runFacts(report)}</p></header>
    ${context.first && firstStep(context.first)}
    ${!isWhole && commandTables(sections, linkTo)}
    ${[...extensions].map(([name, members]) => extensionCard(name, members, context, isWhole))}
    ${grade?.student.provenance && provenanceNote(grade.student.provenance)}`;
  return page({ title: `${subject}: ${result}`, body, style: style + caseStyle, script: runPageScript });
}

const style = `
.subject { font-size: 1.1rem; font-weight: 600; color: var(--dim); }
header .bar { height: 12px; margin: .75rem 0; border-radius: 6px; }
summary { display: flex; gap: .6rem; align-items: center; }
summary::-webkit-details-marker { display: none; }
summary::after { content: ""; flex: none; width: .4rem; height: .4rem; margin: 0 .3rem; border: solid var(--dim); border-width: 0 2px 2px 0; rotate: -45deg; }
[open] > summary::after { rotate: 45deg; }
.extension { margin-top: .6rem; padding: .6rem 1rem; }
.extension[open] > summary { margin-bottom: .5rem; }
.extension h2, .group b { flex: 1; margin: 0; }
summary .bar { width: 18%; }
.extension > summary .dim { min-width: 7.5rem; text-align: right; }
.group > summary .dim { width: 50%; font-size: .9rem; }
.group table { margin-bottom: 1rem; }
.stage, .group { border-top: 1px solid var(--line); scroll-margin-top: 1rem; }
.stage > summary, .group > summary { padding: .35rem 0; }
.stage ul { margin: 0 0 .75rem; padding: 0 0 0 min(1.6rem, 2vw); }
.stage li { display: grid; grid-template-columns: 1.6rem minmax(0, 1fr); padding: .15rem 0; }
.sign { flex: none; width: 1rem; text-align: center; font-weight: 700; }
.end { margin-left: auto; white-space: nowrap; font-variant-numeric: tabular-nums; }
.end span { margin-right: .5rem; font-size: .85rem; }
.message { font-weight: 600; }
footer { margin-top: 1rem; font-size: .85rem; }
@media (max-width: 36rem) {
  .extension { padding: .6rem; }
  .extension > summary .dim { min-width: 0; white-space: nowrap; }
  .extension > summary .bar { display: none; }
  .stage ul { padding: 0; }
  .stage li { display: block; }
  .stage li > .sign { float: left; margin-right: .4rem; }
}
`;
