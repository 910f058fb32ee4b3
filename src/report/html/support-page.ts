/** The page that a maintainer publishes: what the server supports, and how it differs. It names no local path. */
import { documentationOf } from "../../causes/commands.js";
import { titleOf } from "../../causes/diagnose.js";
import { symptomOf } from "../../causes/group.js";
import type { CaseResult, RunReport } from "../../results/results.js";
import { casesOf, tally } from "../../results/tally.js";
import { groupBy } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import {
  causesIn,
  causesSentence,
  exampleOf,
  extentOf,
  reasonsFor,
  type ShownCause,
  type StageCase,
  serverTitle,
  severityName,
} from "../causes.js";
import {
  type CommandSupport,
  type SupportLevel,
  supportLevels,
  supportOf,
  withOneStagePerCommand,
} from "../support.js";
import { type Content, html, type Markup } from "./markup.js";
import { bar, page, stageAnchor } from "./page.js";
import { supportPageScript } from "./support-page-script.js";

const colours: Record<SupportLevel, string> = {
  supported: "passed",
  "partly supported": "unsupported",
  "not supported": "wrong",
  "not checked": "skipped",
};

/** Replies such as INFO's name folders of the machine that ran the server. */
const withoutPaths = (text: string): string => text.replace(/(?<![\w/])(\/[\w.@+-]+){2,}/g, "/…");

function example(result: CaseResult): Markup {
  const { lines, canBePasted, outcome } = exampleOf(result);
  // The template cuts a long text, and a line that is cut cannot be pasted.
  const pieces = lines.map((line) => [withoutPaths(line).match(/.{1,1000}/g) ?? [], html`&#10;`]);
  return html`${lines.length > 0 && html`<pre class="${canBePasted ? "paste" : "dim"}">${pieces}</pre>`}
    <p class="dim">${result.failure?.kind === "crashed" ? "The server crashed." : withoutPaths(outcome)}</p>`;
}

const reasons = (cases: readonly StageCase[]): Content =>
  reasonsFor(cases).map((reason) => html`<p class="reason">${reason}</p>`);

function causeItem(cause: ShownCause): Markup {
  const stages = [...new Set(cause.cases.map(({ stage }) => stage))];
  const words = [cause.title, cause.id, ...reasonsFor(cause.cases)].join(" ").toLowerCase();
  return html`<details class="item cause" id="cause-${cause.id}" data-words="${words}">
    <summary><span>${cause.title}</span><span class="end dim">${extentOf(cause)}</span></summary>
    ${reasons(cause.cases)}${example(cause.cases[0].result)}
    <p class="dim">Cause <code>${cause.id}</code>, in the cases of
    ${stages.map(({ slug, name }) => html` <a href="#${stageAnchor(slug)}">${name}</a>`)}</p></details>`;
}

const causesCard = (causes: readonly ShownCause[]): Content =>
  causes.length > 0 &&
  html`<section class="card"><h2>Causes</h2>${[...groupBy(causes, ({ severity }) => severity)].map(
    ([severity, members]) => html`<details class="severity"${severity === "crash" && html` open`}>
      <summary><b>${severityName(severity)}</b><span class="end dim">${plural(members.length, "cause")}</span></summary>
      ${members.map(causeItem)}</details>`,
  )}</section>`;

function difference({ cause, cases }: CommandSupport["differences"][number]): Markup {
  const title = titleOf(
    cases.flatMap(({ stage, result }) => (result.failure ? symptomOf(result.failure, stage) : [])),
  );
  return html`<li><a href="#cause-${cause.id}">${title}</a>${reasons(cases)}${cases[0] && example(cases[0].result)}`;
}

function commandItem({ stage, level, passed, differences, blocked }: CommandSupport): Markup {
  const link = documentationOf(stage.name);
  const { failed, errored } = tally(stage.cases);
  const words = [stage.name, stage.extension, ...differences.flatMap(({ cases }) => reasonsFor(cases))];
  const skipReason = passed + failed + errored === 0 && stage.cases[0]?.reason;
  return html`<details class="item command" id="${stageAnchor(stage.slug)}" data-level="${level}"
    data-words="${words.join(" ").toLowerCase()}">
    <summary><code>${stage.name}</code><span class="end ${colours[level]}">${level}</span></summary>
    <p class="dim">${skipReason ? `Skipped: ${withoutPaths(skipReason)}.` : `${passed} of ${plural(passed + failed + errored, "case")} passed.`}
    ${blocked > 0 && `${plural(blocked, "case")} could not be checked, because another command differs.`}
    ${link && html`<a href="${link}" rel="noreferrer">Redis's documentation of ${stage.name}</a>`}</p>
    ${differences.length > 0 && html`<ul>${differences.map(difference)}</ul>`}</details>`;
}

const countAt = (commands: readonly CommandSupport[], level: SupportLevel): number =>
  commands.filter((each) => each.level === level).length;

const levelsBar = (commands: readonly CommandSupport[]): Markup =>
  bar(Object.fromEntries(supportLevels.map((level) => [colours[level], countAt(commands, level)])));

function header(
  report: RunReport,
  commands: readonly CommandSupport[],
  causes: readonly ShownCause[],
): Markup {
  const { passed, failed, errored } = tally(casesOf(report.stages));
  const counts = supportLevels.flatMap((level) =>
    countAt(commands, level) > 0 ? `${countAt(commands, level)} ${level}` : [],
  );
  return html`<header><h1>${serverTitle(report)}</h1>${levelsBar(commands)}
    <p>Commands: ${counts.join(", ")}.</p>
    <p>${passed} of ${plural(passed + failed + errored, "case")} passed. ${causes.length > 0 && causesSentence(causes)}</p>
    ${(errored > 0 || report.brokenOff !== undefined) && html`<p class="errored">This run could not judge every case, so the page is incomplete.</p>`}
    <p class="dim">Checked ${report.date && `on ${report.date} `}by respcheck, with its suite ${report.suite}.</p></header>
    <div class="tools" role="search">
    <input id="search" type="search" aria-label="Search" placeholder="Search commands and causes">
    <select id="level" aria-label="Level of support"><option value="">All</option>
    ${supportLevels.map((level) => html`<option>${level}</option>`)}</select></div>
    <p id="found" class="dim" role="status"></p>`;
}

export function supportPage(whole: RunReport): string {
  const report = withOneStagePerCommand(whole);
  const commands = supportOf(report);
  const causes = causesIn(report);
  const groups = [...groupBy(commands, ({ stage }) => stage.extension)].map(
    ([name, members]) =>
      html`<section class="card"><h2>${name}</h2>${levelsBar(members)}${members.map(commandItem)}</section>`,
  );
  const body = [header(report, commands, causes), causesCard(causes), groups];
  return page({ title: serverTitle(report), body, style, script: supportPageScript });
}

const style = `
header .bar { height: 12px; margin: .75rem 0; border-radius: 6px; }
.tools { position: sticky; top: 0; z-index: 1; display: flex; gap: .5rem; margin-top: .5rem; padding: .5rem 0; background: var(--page); }
input, select { min-width: 0; padding: .5rem; font: inherit; font-size: 1rem; color: inherit; background: var(--card); border: 1px solid var(--dim); border-radius: 6px; }
input { flex: 1; }
select { max-width: 35%; }
summary { display: flex; gap: .6rem; align-items: baseline; padding: .4rem 0; }
summary::-webkit-details-marker { display: none; }
summary::before { content: ""; flex: none; width: .4rem; height: .4rem; border: solid var(--dim); border-width: 0 2px 2px 0; rotate: -45deg; translate: 0 -.1rem; }
[open] > summary::before { rotate: 45deg; }
summary code { font-size: .95rem; font-weight: 600; }
.end { flex: none; max-width: 45%; margin-left: auto; font-size: .9rem; text-align: right; }
.item, .severity { border-top: 1px solid var(--line); scroll-margin-top: 4rem; }
.item[open] { padding-bottom: .75rem; }
.cause { margin-left: 1rem; }
.cause a { margin-right: .3rem; white-space: nowrap; }
.item ul { margin: 0; padding: 0; list-style: none; }
.item li { margin-top: .75rem; }
pre { margin: .35rem 0; padding: .5rem; background: var(--code); border-radius: 6px; }
.paste { user-select: all; }
.reason { padding-left: .6rem; border-left: 3px solid var(--known); }
@media (max-width: 36rem) {
  h1 { font-size: 1.5rem; }
  .card { padding: .6rem; }
  .cause > summary { display: grid; grid-template-columns: auto 1fr; gap: 0 .6rem; }
  .cause .end { grid-column: 2; max-width: none; margin: 0; text-align: left; }
}
`;
