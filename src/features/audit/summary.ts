import type { Paint } from "../../report/terminal/paint.js";
import { casesOf } from "../../results/tally.js";
import { groupBy } from "../../util/collections.js";
import { duration, plural, truncate } from "../../util/format.js";
import { wrap } from "../../util/layout.js";
import { visible } from "../../util/visible.js";
import type { Audit } from "./audit.js";

type CaseSurvivor = Audit["survivors"][number];

const shownEach = 4;
const shownCases = 10;
const width = 100;

export const isHole = ({ cause }: CaseSurvivor): boolean => "hole" in cause;

const inOrder = (a: CaseSurvivor, b: CaseSurvivor): number =>
  a.file.localeCompare(b.file) ||
  a.line - b.line ||
  a.caseName.localeCompare(b.caseName) ||
  a.original.localeCompare(b.original) ||
  a.corrupted.localeCompare(b.corrupted);

const causeOf = ({ cause }: CaseSurvivor): string =>
  "hole" in cause ? cause.hole : `Stated by ${cause.keyword}.`;

const change = ({ kind, original, corrupted }: CaseSurvivor): string =>
  `    ${kind.padEnd(8)} ${truncate(original, width)}  →  ${truncate(corrupted, width)}`;

/** One paragraph for each line of a stage file and cause. */
function paragraphs(survivors: CaseSurvivor[], mark: string, limit: number, paint: Paint): string[] {
  const groups = groupBy(survivors.toSorted(inOrder), (each) => `${each.file}:${each.line} ${causeOf(each)}`);
  return [...groups.values()].flatMap((group) => {
    const [first] = group as [CaseSurvivor];
    const changes = [...new Set(group.map(change))];
    const others = new Set(group.map(({ caseName }) => caseName)).size - 1;
    return [
      `${mark} ${visible(`${first.file}:${first.line}   ${truncate(first.step, width)}`)}`,
      paint.dim(
        `    in "${visible(first.caseName)}"${others > 0 ? ` and ${plural(others, "other case")}` : ""}`,
      ),
      ...changes.slice(0, limit),
      ...(changes.length > limit ? [paint.dim(`    … ${changes.length - limit} more, with --verbose`)] : []),
      `    ${causeOf(first)}`,
      "",
    ];
  });
}

function unaudited({ clean, undecided }: Audit, limit: number, paint: Paint): string[] {
  const failed = casesOf(clean.stages).flatMap(({ name, failure }) =>
    failure ? `"${name}" does not pass even without corruption: ${failure.message}` : [],
  );
  const open = undecided.map(
    ({ caseName, reason }) => `"${caseName}" has a corruption left undecided: ${reason}`,
  );
  const lines = [...failed, ...new Set(open)].map((line) => `${paint.yellow("!")} ${visible(line)}`);
  const rest = lines.length > limit ? [paint.dim(`  … ${lines.length - limit} more, with --verbose`)] : [];
  return lines.length > 0 ? [...lines.slice(0, limit), ...rest, ""] : [];
}

function summary({ clean, replies, reruns, caught, survivors, undecided }: Audit): string[] {
  const cases = casesOf(clean.stages);
  const passed = cases.filter(({ status }) => status === "passed").length;
  const skipped = cases.filter(({ status }) => status === "skipped").length;
  const holes = survivors.filter(isHole);
  const places = new Set(holes.map(({ file, line }) => `${file}:${line}`)).size;
  const keywords = survivors.flatMap(({ cause }) => ("keyword" in cause ? cause.keyword : []));
  const byKeyword = [...groupBy(keywords, String)]
    .sort(([a, first], [b, second]) => second.length - first.length || a.localeCompare(b))
    .map(([keyword, { length }]) => `${keyword}\u00a0${length}`);
  const row = (count: number, words: string): string => `${`${count}`.padStart(8)} ${words}`;
  return [
    `${plural(caught + survivors.length + undecided.length, "corruption")} of ${replies} ` +
      `${replies === 1 ? "reply" : "replies"} in ${plural(passed, "case")}${skipped > 0 ? ` (${skipped} skipped)` : ""}`,
    row(caught, "caught"),
    row(keywords.length, "pass as the stage files state"),
    ...(keywords.length > 0 ? wrap(byKeyword.join(", "), 70) : []).map(
      (line) => `${" ".repeat(11)}${line.replaceAll("\u00a0", " ")}`,
    ),
    row(holes.length, `pass unnoticed${places > 0 ? `, at ${plural(places, "step")}` : ""}`),
    ...(undecided.length > 0 ? [row(undecided.length, "undecided")] : []),
    `${plural(reruns, "rerun")}, ${duration(clean.durationMs)}, seed ${clean.seed}`,
  ];
}

export function formatAudit(audit: Audit, verbose: boolean, paint: Paint): string {
  const stated = verbose ? audit.survivors.filter((each) => !isHole(each)) : [];
  return [
    ...paragraphs(stated, paint.dim("○"), Infinity, paint),
    ...paragraphs(audit.survivors.filter(isHole), paint.red("✗"), verbose ? Infinity : shownEach, paint),
    ...unaudited(audit, verbose ? Infinity : shownCases, paint),
    ...summary(audit),
  ].join("\n");
}
