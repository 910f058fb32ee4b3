import type { ClassResult, StudentResult } from "../../results/class.js";
import { toPlainLetters } from "../../util/letters.js";
import { stageRates } from "../class-statistics.js";
import { percent } from "../headline.js";
import { oneLine } from "../limits.js";
import { pointsText } from "../points.js";
import type { HeatMapData } from "./heat-map-script.js";
import { html, Markup } from "./markup.js";
import { stageAnchor } from "./page.js";

export interface StudentLabels {
  nameOf(student: StudentResult): string;
  /** Where their feedback page is, if there is one. */
  pageOf(student: StudentResult): string | undefined;
}

function dataOf({ stages, students }: ClassResult): Markup {
  const indexes = new Map<string, number>();
  const rows = students.map((student) =>
    student.stages.map(({ status, failure }) => {
      const key = JSON.stringify([status, oneLine(failure?.message ?? "", 200)]);
      return indexes.get(key) ?? indexes.set(key, indexes.size).size - 1;
    }),
  );
  const columns = stages.map(({ slug, extension }, index) => ({
    name: oneLine(slug),
    anchor: stageAnchor(slug),
    startsGroup: extension !== stages[index - 1]?.extension,
  }));
  const data: HeatMapData = { columns, rows, results: [...indexes.keys()].map((key) => JSON.parse(key)) };
  return new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));
}

function headRow(result: ClassResult): Markup {
  const columns = stageRates(result).map(({ stage, passed, failed }, index) => {
    const startsGroup = stage.extension !== result.stages[index - 1]?.extension;
    const rate = percent(passed, passed + failed);
    const text = `${stage.slug} (${stage.name}): ${rate} passed`;
    return html`<div role="columnheader" class="cell rate${startsGroup && " start"}" title="${text}" style="--rate:${rate}">
      <span class="unseen">${text}</span>${startsGroup && html`<span class="label" aria-hidden="true">${stage.extension}</span>`}</div>`;
  });
  return html`<div role="row" class="head"><div role="columnheader" class="name">Student</div>
    <div role="columnheader" class="score">Score</div>${columns}</div>`;
}

function studentRow(student: StudentResult, index: number, { nameOf, pageOf }: StudentLabels): Markup {
  const href = pageOf(student);
  const { name, status, score, flags, ids, folder, reason } = student;
  const words = [
    name,
    folder,
    status,
    flags.length > 0 && "flagged",
    student.late && "late",
    ...Object.values(ids),
  ]
    .filter(Boolean)
    .join(" ");
  const label = [
    flags.length > 0 && html`<span role="img" aria-label="flagged" class="unsupported">⚑ </span>`,
    nameOf(student),
  ];
  const shownScore = status === "graded" ? pointsText(score) : status;
  return html`<div role="row" data-index="${index}" data-score="${score}" data-words="${[...new Set([words.toLowerCase(), toPlainLetters(words)])].join(" ")}">
    <div role="rowheader" class="name" title="${[name, ...Object.values(ids)].join(" · ")}">${
      href ? html`<a href="${href}" tabindex="-1">${label}</a>` : html`<span tabindex="-1">${label}</span>`
    }</div><div role="gridcell" class="score ${status}">${shownScore}</div>
    ${student.stages.length === 0 && html`<div role="gridcell" class="reason dim">${reason}</div>`}</div>`;
}

export function heatMap(result: ClassResult, labels: StudentLabels): Markup {
  const rows = [...result.students.entries()]
    .sort(([, a], [, b]) => b.score - a.score)
    .map(([index, student]) => studentRow(student, index, labels));
  const key = ["passed", "failed", "errored", "skipped"].map(
    (status) => html`<span><i class="is-${status}"></i>${status}</span>`,
  );
  return html`<section class="card"><h2>Students by stage</h2>
    <div class="tools"><label>Find <input id="find" type="search" placeholder="name, id or status"></label>
    <label>Order <select id="order"><option value="best">highest score first<option value="worst">lowest score first<option value="name">by name</select></label>
    <output id="shown" class="dim"></output><span class="key">${key}<span><i class="rate" style="--rate:60%"></i>share who passed</span></span></div>
    <div id="map" role="grid" aria-label="Students by stage" aria-describedby="detail" style="--columns:${result.stages.length}">
    ${headRow(result)}<div id="students" role="rowgroup">${rows}</div></div>
    <p id="detail">Point at a cell, or move with the arrow keys. A click or Enter opens its transcript.</p>
    <noscript><p>The cells need JavaScript. Each name leads to that student's stages.</p></noscript>
    <script id="data" type="application/json">${dataOf(result)}</script></section>`;
}

export const heatMapStyle = `
.tools { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; }
::placeholder { color: var(--dim); }
input, select { padding: .25rem .5rem; font: inherit; color: inherit; background: var(--card); border: 1px solid var(--dim); border-radius: 6px; }
.key { display: flex; flex-wrap: wrap; gap: 0 1rem; margin-left: auto; font-size: .85rem; }
.key i { display: inline-block; width: 10px; height: 14px; margin-right: .35rem; vertical-align: -2px; border-radius: 2px; }
#map { position: relative; max-height: 72vh; margin-top: .5rem; overflow: auto; font-size: 13px; scroll-padding: 8rem 1rem 1rem min(11rem, 35vw); }
#map [role=row] { display: flex; height: 22px; line-height: 22px; padding-right: 2.5rem; min-width: calc(20rem + var(--columns) * 8px); }
#students [role=row] { content-visibility: auto; contain-intrinsic-height: 22px; }
#students [role=row]:is(:hover, :focus-within), #students [role=row]:is(:hover, :focus-within) .name { background: var(--code); }
#map .head { position: sticky; top: 0; z-index: 2; height: 7.25rem; padding-bottom: 4px; align-items: end; background: var(--card); color: var(--dim); overflow: clip; }
.name { position: sticky; left: 0; z-index: 1; flex: none; width: min(11rem, 35vw); background: var(--card); }
.head .name { display: flex; align-items: end; align-self: stretch; }
.name > *, .reason { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; text-decoration: none; outline-offset: -2px; }
.score { flex: none; width: 3.75rem; padding-right: .4rem; text-align: right; font-variant-numeric: tabular-nums; }
.score.missing, .score.refused, .score.excused { color: var(--dim); }
.reason { flex: 1; width: 0; padding-left: 4px; }
.cell { flex: 1 1 0; max-width: 2.5rem; margin: 2px 1px 2px 0; }
.cell.start { margin-left: 3px; }
.cell a { display: block; height: 100%; border-radius: 1px; }
.cell a:is(:hover, :focus) { position: relative; outline: 2px solid var(--text); outline-offset: 0; }
.head .cell { position: relative; height: 24px; }
.rate { background: linear-gradient(to top, var(--dim) var(--rate), var(--skipped-fill) 0); }
.label { position: absolute; left: 4px; bottom: 22px; max-width: 8rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: var(--text); rotate: -38deg; transform-origin: 0 50%; }
.is-passed { background: var(--passed-fill); } .is-failed { background: var(--wrong-fill); } .is-skipped { background: var(--skipped-fill); }
.is-errored { background: repeating-linear-gradient(45deg, var(--errored) 0 2px, var(--card) 2px 4px); }
#detail { min-height: 3.2rem; margin: .5rem 0 0; padding-top: .5rem; border-top: 1px solid var(--line); }
`;
