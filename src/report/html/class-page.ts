import path from "node:path";
import { type ClassResult, type StudentResult, submissionFiles } from "../../results/class.js";
import { groupBy } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import {
  type Concern,
  classFigures,
  commonFailures,
  concernsOf,
  concernTitles,
  describeChange,
  describeUnpassed,
  distribution,
  hardestStages,
  studentNames,
  unpassedTitle,
} from "../class-statistics.js";
import { percent } from "../headline.js";
import { pointsText } from "../points.js";
import { heatMap, heatMapStyle, type StudentLabels } from "./heat-map.js";
import { heatMapScript } from "./heat-map-script.js";
import { type Content, html, type Markup } from "./markup.js";
import { bar, page, stageAnchor } from "./page.js";

const mostExamples = 3;

function labelsFrom(here: string, { directory, students }: ClassResult): StudentLabels {
  return {
    nameOf: studentNames(students),
    pageOf({ folder, stages, page = submissionFiles.feedback }) {
      if (folder === undefined || stages.length === 0) return undefined;
      const file = path.relative(here, path.join(directory, folder, page));
      return Buffer.from(file).toString().split(path.sep).map(encodeURIComponent).join("/");
    },
  };
}

function studentLink(student: StudentResult, { nameOf, pageOf }: StudentLabels, slug?: string): Content {
  const href = pageOf(student);
  return href
    ? html`<a href="${href}${slug && `#${stageAnchor(slug)}`}">${nameOf(student)}</a>`
    : nameOf(student);
}

const foldedList = (count: string, title: string, items: Content[], isOpen = items.length <= 10): Content =>
  items.length > 0 &&
  html`<details${isOpen && html` open`}><summary><b>${count}</b> <span class="dim">${title}</span></summary>
    <ul>${items.map((item) => html`<li>${item}`)}</ul></details>`;

function concernsCard(result: ClassResult, labels: StudentLabels): Content {
  const { unpassed = [], notes = [] } = result;
  const item = ({ student, kind, text, evidence }: Concern): Markup =>
    html`${studentLink(student, labels)}${kind !== "missing" && `: ${text}`}
      ${evidence.map((line) => html`<pre class="dim">${line}</pre>`)}`;
  const ofStudents = [...groupBy(concernsOf(result), ({ kind }) => kind)].map(([kind, group]) => {
    // A student can have several flags.
    const students = new Set(group.map(({ student }) => student)).size;
    return foldedList(
      `${students} ${kind === "zero" ? "did not run" : kind}`,
      concernTitles[kind],
      group.map(item),
    );
  });
  const lists = [
    ...ofStudents,
    foldedList(plural(unpassed.length, "stage"), unpassedTitle, unpassed.map(describeUnpassed)),
    foldedList(plural(notes.length, "note"), "About the files that were written", notes),
  ];
  return lists.some(Boolean) && html`<section class="card"><h2>Needs your attention</h2>${lists}</section>`;
}

function changesCard({ changes = [] }: ClassResult): Content {
  const items = changes.map(
    (change) => html`${change.name} <code class="dim">${change.folder}</code> ${describeChange(change)}`,
  );
  const list = foldedList(plural(items.length, "score"), "Moved since the last run", items);
  return list && html`<section class="card"><h2>What changed</h2>${list}</section>`;
}

function distributionCard(result: ClassResult): Markup {
  const counts = distribution(result);
  const columns = counts.map((count, tenth) => {
    const range = tenth === 9 ? "90% or more" : `${tenth * 10}% to under ${tenth * 10 + 10}%`;
    return html`<li><span class="unseen">${range}: </span><span>${count}</span>
      <i style="height:${percent(count * 0.8, Math.max(...counts))}"></i><small class="dim" aria-hidden="true">${tenth * 10}%</small>`;
  });
  return html`<section class="card chart"><h2>Score distribution</h2>
    <p class="dim">Graded students in each tenth of the points.</p><ol>${columns}</ol></section>`;
}

function hardestCard(result: ClassResult): Markup {
  const rows = hardestStages(result).map(
    ({
      stage,
      passed,
      failed,
    }) => html`<tr><th scope="row">${stage.name} <code class="dim">${stage.slug}</code>
      <td style="width:25%">${bar({ wrong: failed, skipped: passed })}<td class="number">${failed}
      <td class="number dim">${percent(failed, passed + failed)}`,
  );
  const head = html`<thead><tr><th colspan="2">Stage<th class="number" colspan="2">Students who failed</thead>`;
  return html`<section class="card"><h2>Hardest stages</h2>
    ${rows.length > 0 ? html`<table>${head}${rows}</table>` : html`<p>Nobody failed a stage.</p>`}</section>`;
}

function failuresCard(result: ClassResult, labels: StudentLabels): Content {
  const items = commonFailures(result).map(({ stage, failure, students }) => {
    const examples = students
      .slice(0, mostExamples)
      .map((student, index) => [index > 0 && ", ", studentLink(student, labels, stage.slug)]);
    return html`<li><b>${students.length}</b><div>${failure.message}
      <p class="dim"><code>${stage.slug}</code> · ${failure.case} · see ${examples}</p></div>`;
  });
  return (
    items.length > 0 &&
    html`<section class="card"><h2>Where students get stuck</h2>
      <p class="dim">How many students fail this case first in its extension, and the commonest message.</p><ol class="stuck">${items}</ol></section>`
  );
}

/** `folder` is where the page will be written. */
export function classPage(result: ClassResult, folder: string): string {
  const labels = labelsFrom(folder, result);
  const maximum = result.stages.reduce((sum, { points }) => sum + points, 0);
  const body = html`<header><h1>Class results</h1>
    <p class="dim">respcheck · suite ${result.suite} · seed ${result.seed} · out of ${pointsText(maximum)}</p></header>
    <dl class="figures">${classFigures(result).map(
      ([name, value]) => html`<div class="card"><dt class="dim">${name}<dd>${value}</div>`,
    )}</dl>
    ${concernsCard(result, labels)}${changesCard(result)}${heatMap(result, labels)}
    <div class="pair">${distributionCard(result)}${hardestCard(result)}</div>${failuresCard(result, labels)}`;
  return page({
    title: `Class results: ${result.suite}`,
    body,
    style: style + heatMapStyle,
    script: heatMapScript,
  });
}

const style = `
main { --width: 90rem; }
.figures { display: flex; flex-wrap: wrap; gap: .6rem; margin: 1rem 0 0; }
.figures .card { flex: 1 0 auto; margin: 0; padding: .5rem 1rem; }
.figures dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
details ul { margin: .25rem 0 .5rem; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(28rem, 100%), 1fr)); gap: 0 1rem; }
.pair th { overflow-wrap: anywhere; }
.chart { display: flex; flex-direction: column; }
.chart ol { display: grid; grid-template: minmax(12rem, 1fr) / repeat(10, 1fr); flex: 1; gap: 4px; margin: .5rem 0 0; padding: 0; }
.chart li { position: relative; display: flex; flex-direction: column; justify-content: end; text-align: center; white-space: nowrap; }
.chart i { min-height: 1px; background: var(--link); border-radius: 3px 3px 0 0; }
.chart small { text-align: left; font-size: 11px; }
.stuck { margin: .5rem 0 0; padding: 0; }
.stuck li { display: grid; grid-template-columns: 3.5rem minmax(0, 1fr); padding: .4rem 0; border-top: 1px solid var(--line); }
.stuck b { font-size: 1.2rem; } .stuck p { margin: 0; font-size: .85rem; }
`;
