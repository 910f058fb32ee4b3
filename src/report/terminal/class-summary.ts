import path from "node:path";
import type { ClassResult, StudentResult } from "../../results/class.js";
import { groupBy, median } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import {
  type Concern,
  concernsOf,
  concernTitles,
  describeChange,
  describeUnpassed,
  studentNames,
  unpassedTitle,
} from "../class-statistics.js";
import { pointsText } from "../points.js";

const mostListed = 20;

const nameOf = ({ name, folder }: Pick<StudentResult, "name" | "folder">): string =>
  folder && folder !== name ? `${name} (${folder})` : name;

function listed(lines: string[]): string[] {
  const more = lines.length - mostListed;
  return [...lines.slice(0, mostListed), ...(more > 0 ? [`… and ${more} more`] : [])].map(
    (line) => `  · ${visible(line)}`,
  );
}

export const ignoredNotice = (names: string[]): string =>
  ["These are neither folders nor archives, so they are not graded:", ...listed(names)].join("\n");

/** What is kept from the last run. Results that stand in part need `stages` again. */
export function keptNotices(kept: number, total: number, stages: string[]): string[] {
  const names = stages.length > 5 ? plural(stages.length, "stage") : visible(stages.join(", "));
  return [
    ...(kept > 0 ? [`Keeping ${kept} of ${total} results from the last run.`] : []),
    ...(stages.length > 0 ? [`Running ${names} again, and keeping the results of the other stages.`] : []),
  ];
}

export function studentLine(student: StudentResult): string {
  const { status, score, maximum } = student;
  return `${(status === "graded" ? `${score}/${maximum}` : status).padStart(11)}  ${visible(nameOf(student))}`;
}

function headline({ students, seed }: ClassResult): string {
  const graded = students.filter(({ status }) => status === "graded");
  const score = median(graded.map(({ score }) => score));
  const middle = score === undefined ? "" : ` The median is ${pointsText(score)} of ${graded[0]?.maximum}.`;
  return `Graded ${graded.length} of ${plural(students.length, "student")} with seed ${seed}.${middle}`;
}

/** How a class did, and all that needs the instructor. `files` are in the result's directory. */
export function classSummary(result: ClassResult, files: string[]): string {
  const distinctName = studentNames(result.students);
  function concernLine({ student, kind, text, evidence }: Concern): string {
    if (kind === "missing") return distinctName(student);
    return `${nameOf(student)}: ${[text.replace(/\.$/, ""), evidence.slice(0, 3).join(" | ")].join(". ").trim()}`;
  }
  const paragraph = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[`${title}:`, ...lines].join("\n")] : [];
  const attention = [
    ...[...groupBy(concernsOf(result), ({ kind }) => kind)].flatMap(([kind, concerns]) =>
      paragraph(concernTitles[kind], listed(concerns.map(concernLine))),
    ),
    ...paragraph(unpassedTitle, listed((result.unpassed ?? []).map(describeUnpassed))),
  ];
  const changes = (result.changes ?? []).map((change) => `${nameOf(change)}: ${describeChange(change)}`);
  const paragraphs = [
    ...(attention.length > 0 ? ["Needs your attention", ...attention] : []),
    ...paragraph("Scores that moved since the last run", listed(changes)),
    ...(result.changes?.length === 0 ? ["No score moved since the last run."] : []),
    ...paragraph("Notes", listed(result.notes ?? [])),
  ];
  const written = files.map((file) => visible(path.join(result.directory, file))).join(", ");
  return `\n${[headline(result), ...paragraphs, `Wrote ${written}`].join("\n\n")}\n`;
}
