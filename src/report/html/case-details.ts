import type { CaseResult, Failure, Shown } from "../../results/results.js";
import { plural } from "../../util/format.js";
import { arrows, shownEntries } from "../conversation.js";
import { details } from "../detail.js";
import { type Fact, factsOf } from "../facts.js";
import { hexDumps } from "../hex-dump.js";
import { oneLine } from "../limits.js";
import { raceDrawing } from "../race-drawing.js";
import { noColour } from "../terminal/paint.js";
import type { TimeLineEntry } from "../time-line.js";
import { type Content, html, Markup } from "./markup.js";

const detail = {
  ...details.file,
  entries: 200,
  entriesWithLogs: 200,
  commands: Infinity,
};

const lineBreak = new Markup("\n");

const timeLine = (transcript: readonly TimeLineEntry[]): Markup =>
  html`<table class="transcript"${transcript.some(({ source }) => source !== transcript[0]?.source) && html` data-several`} aria-label="Transcript">${transcript.map(
    ({ atMs = 0, source, kind, text }) =>
      html`<tr class="${kind}"><td>${Math.round(atMs)} ms<td>${oneLine(source, 23)}<td title="${kind}">${arrows[kind]}<td>${oneLine(text)}`,
  )}</table>`;

function side(label: string, shown: Shown | undefined, difference?: Failure["difference"]): Content {
  if (!shown) return undefined;
  const { bytes = "", description } = shown;
  const column = difference?.column ?? bytes.length;
  const marked = column < bytes.length && html`<mark>${bytes.slice(column)}</mark>`;
  const where = difference && `; first difference at offset ${difference.offset}`;
  return html`<dt>${label}<dd>${bytes !== "" && html`<pre class="${label}">${bytes.slice(0, column)}${marked}</pre>`}
    <span class="${bytes === "" ? "" : "dim"}">${description}${where}</span>`;
}

const fact = ({ kind, label, lines }: Fact): Markup =>
  kind === "hint"
    ? html`<dt>${label}<dd>${lines.map((line) => html`<p>${line}</p>`)}`
    : html`<dt>${label}<dd><pre class="${kind}">${lines.map((line) => [line, lineBreak])}</pre>`;

/** The conversation of a case, and what went wrong in it. */
export function caseDetails({ transcript, failure, files }: CaseResult): Markup {
  const shown = shownEntries(transcript, detail);
  const earlier = transcript.length - shown.length;
  const note =
    earlier > 0 && html`<p class="dim">… ${plural(earlier, "earlier line")} in the JSON report</p>`;
  const facts = failure && [
    side("expected", failure.expected),
    side("received", failure.received, failure.difference),
    factsOf(failure, transcript, detail).map(fact),
  ];
  const drawings = [
    ...hexDumps(files, detail, noColour),
    ...(failure?.race ? [raceDrawing(failure.race, detail)] : []),
  ];
  const dumps = drawings.map(
    (lines) => html`<pre class="dump">${lines.map((line) => [line, lineBreak])}</pre>`,
  );
  return html`${note}${shown.length > 0 && timeLine(shown)}${dumps}${facts && html`<dl>${facts}</dl>`}`;
}

export const caseStyle = `
.transcript { margin: .6rem 0; background: var(--code); border-radius: 6px; font: 13px/1.5 ui-monospace, "SF Mono", Consolas, monospace; }
.transcript td { padding: 1px .4rem; border: 0; color: var(--dim); white-space: nowrap; }
.transcript tr:first-child td { padding-top: .5rem; } .transcript tr:last-child td { padding-bottom: .5rem; }
.transcript td:first-child { padding-left: .8rem; text-align: right; }
.transcript td:last-child { width: 100%; white-space: pre-wrap; overflow-wrap: anywhere; }
.transcript tr.sent td:last-child { color: var(--link); } .transcript tr.received td:last-child { color: var(--text); }
dl { display: grid; grid-template-columns: 5.5rem minmax(0, 1fr); gap: .4rem .5rem; margin: .6rem 0; align-items: baseline; }
dt { color: var(--dim); } dd, dd p { margin: 0; overflow-wrap: anywhere; }
pre.expected, pre.received { display: inline; margin-right: .75rem; }
pre.expected { color: var(--passed); }
pre.dump { margin: .6rem 0; white-space: pre; overflow-x: auto; }
pre.output { padding-left: .6rem; border-left: 2px solid var(--line); }
pre.reproduce, pre.repeat { padding: .3rem .6rem; background: var(--code); border-radius: 6px; user-select: all; }
mark { background: none; color: var(--wrong); font-weight: 700; text-decoration: underline; text-underline-offset: 3px; }
@media (max-width: 36rem) {
  .transcript, .transcript tbody, dl { display: block; }
  .transcript { padding: .4rem 0; }
  .transcript tr { display: grid; grid-template-columns: auto minmax(0, 1fr); }
  .transcript tr td:nth-child(-n + 2) { display: none; }
  .transcript[data-several] tr td:nth-child(2) { display: block; grid-column: 1 / -1; font-size: 11px; }
  .transcript tr:is(:first-child, :last-child) td { padding-block: 1px; }
  dd { margin-bottom: .4rem; }
}
`;
