import { html, type Markup } from "../html/markup.js";
import { bar, page, scrollingTable } from "../html/page.js";
import { type Counts, describeCounts } from "../outcome.js";
import { changedFailures, changesHeading } from "./changes.js";
import { casesRun, describeColumn, faults, fraction, legend, type Matrix } from "./matrix.js";

const cell = (counts: Counts): Markup =>
  html`<td>${fraction(counts)} <small class="dim">${describeCounts(counts, faults)}</small>
    ${casesRun(counts) > 0 && bar({ ...counts, skipped: 0 })}`;

export function render({ suite, columns, rows }: Matrix): string {
  const title = `Suite ${suite}, side by side`;
  const head = html`<thead><tr><th>Group${columns.map(({ label }) => html`<th>${label}`)}</thead>`;
  const lines = rows.map(
    ({ kind, name, cells }) => html`<tr class="${kind}"><th scope="row">${name}${cells.map(cell)}`,
  );
  const changes = changedFailures(columns).map((line) => html`<li>${line}`);
  const body = html`<h1>${title}</h1><p class="dim">${legend}</p>
    <div class="card">${scrollingTable(title, [head, lines])}</div>
    ${changes.length > 0 && html`<section class="card"><h2>${changesHeading}</h2><ul>${changes}</ul></section>`}
    <ul class="dim">${columns.map((column) => html`<li>${describeColumn(column)}`)}</ul>`;
  return page({ title, body, style: `main { --columns: ${columns.length}; }${style}` });
}

const style = `
main { --width: max(48rem, calc(14rem + var(--columns) * 16rem)); }
.scroll { max-height: 80vh; }
table { table-layout: fixed; min-width: calc(11rem + var(--columns) * 9rem); }
th { overflow-wrap: anywhere; } th:first-child { width: 11rem; }
thead th { position: sticky; top: 0; background: var(--card); color: var(--text); font-size: 1rem; font-weight: 600; }
.group th, .total > * { font-weight: 600; }
.total > *, table:has(.command) .group > * { background: var(--code); }
.command th { padding-left: 1.5rem; }
.bar { height: 5px; margin: .1rem 0; }
`;
