/** The assignment as students read it: each stage's lesson, its points, and the names of its cases. */
import { Marked } from "marked";
import type { Stage, Suite } from "../../../language/model.js";
import { type Content, html, Markup } from "../../../report/html/markup.js";
import { page, stageAnchor } from "../../../report/html/page.js";
import { pointsText } from "../../../report/points.js";
import type { ClassStage } from "../../../results/class.js";
import { plural } from "../../../util/format.js";
import { maximumOf, type Rubric } from "../score.js";

// A lesson's `<key>` is text, and not a tag.
const markdown = new Marked({ tokenizer: { html: () => undefined, tag: () => undefined } });

const pointsOf = (points: number): string => `${pointsText(points)} ${points === 1 ? "point" : "points"}`;

const remarksOn = ({ required, partial, hidden }: ClassStage): string =>
  [required && "required", partial && "a share for each case", hidden && plural(hidden.length, "hidden case")]
    .filter(Boolean)
    .join(", ");

function stageSection({ slug, name, lesson, cases }: Stage, worth: ClassStage): Markup {
  const items = cases.map(
    ({ name, hidden, level }) =>
      html`<li>${name}${hidden && html` <b>hidden</b>`}${level === "strict" && html` <span class="dim">strict</span>`}`,
  );
  // The lesson of a stage that is hidden as a whole may well describe its cases.
  const text = cases.some(({ hidden }) => !hidden) && new Markup(markdown.parse(lesson, { async: false }));
  return html`<section class="card" id="${stageAnchor(slug)}"><h2>${name} <code class="dim">${slug}</code></h2>
    <p class="dim">${[pointsOf(worth.points), remarksOn(worth)].filter(Boolean).join(" · ")}</p>
    <div class="lesson">${text}</div><h3>What is checked</h3><ul>${items}</ul></section>`;
}

/** `command` runs the visible cases, if there are any. */
export function handoutPage(suite: Suite, rubric: Rubric, command: string | undefined): string {
  const { stages, extraCredit } = rubric;
  const title = rubric.title.replace(/ *\(\d+\)$/, "");
  const rows = stages.map(
    (stage) => html`<tr><th scope="row"><a href="#${stageAnchor(stage.slug)}">${stage.name}</a>
      <span class="dim">${remarksOn(stage)}</span><td class="number">${pointsText(stage.points)}`,
  );
  const rules: Content[] = [
    html`<p>A stage earns its points when all its cases pass${stages.some(({ partial }) => partial) && ", unless it gives a share for each case"}.</p>`,
    stages.some(({ required }) => required) && html`<p>Unless the required stages pass, the score is 0.</p>`,
    extraCredit > 0 &&
      html`<p>Each stage that also passes its strict cases earns ${pointsOf(extraCredit)} of extra credit.</p>`,
    stages.some(({ hidden }) => hidden) &&
      html`<p>Hidden cases run only when your work is graded. You will learn whether each passed.</p>`,
    command !== undefined &&
      html`<p>To check your work, put <code>suite.yml</code> into your project and run this there:</p><pre><code>${command}</code></pre>`,
  ];
  const sections = suite.stages.map((stage, index) => stages[index] && stageSection(stage, stages[index]));
  const body = html`<header><h1>${title}</h1><p class="dim">${plural(stages.length, "stage")} · ${pointsOf(maximumOf(rubric))}</p></header>
    <section class="card lesson">${rules}<table><thead><tr><th>Stage<th class="number">Points</thead>${rows}</table></section>${sections}`;
  return page({ title, body, style });
}

const style = `
main { --width: 50rem; }
h3 { margin: .75rem 0 0; font-size: 1rem; }
ul { margin: .25rem 0; padding-left: 1.25rem; }
th, td { overflow-wrap: anywhere; }
.lesson p { margin: .6rem 0; }
.lesson pre { margin: .6rem 0; padding: .5rem .75rem; background: var(--code); border-radius: 6px; }
`;
