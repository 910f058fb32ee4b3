import { type CommandGroup, commandTable } from "../command-table.js";
import { type Counts, describeCounts, type Outcome, outcomes } from "../outcome.js";
import type { Section } from "../sections.js";
import { type Content, html, type Markup } from "./markup.js";
import { bar, scrollingTable } from "./page.js";

const cells = (counts: Counts, columns: readonly Outcome[]): Content =>
  columns.map((outcome) => html`<td class="number ${outcome}">${counts[outcome] || ""}`);

/** Each group folds out into its commands. `anchorOf` says where a command's cases are, if they are shown. */
export function commandTables(
  sections: readonly Section[],
  anchorOf: (group: string, slug: string) => string | undefined,
): Markup {
  const { groups, counts: total } = commandTable(sections);
  const columns = outcomes.filter((outcome, index) => index < 3 || total[outcome] > 0);
  const rows = (group: CommandGroup): Content =>
    group.commands.map(({ slug, name, counts }) => {
      const anchor = anchorOf(group.name, slug);
      return html`<tr><th scope="row">${anchor ? html`<a href="#${anchor}">${name}</a>` : name}${cells(counts, columns)}`;
    });
  const head = html`<thead><tr><th>Command${columns.map((outcome) => html`<th class="number">${outcome}`)}</thead>`;
  return html`<section class="card"><h2>Commands</h2>${groups.map(
    (group) => html`<details class="group"><summary><b>${group.name}</b>${bar(group.counts)}
      <span class="dim">${describeCounts(group.counts)}</span></summary>
      ${scrollingTable(group.name, [head, rows(group)])}</details>`,
  )}</section>`;
}
