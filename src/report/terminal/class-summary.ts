import path from "node:path";
import type { ClassResult, StudentResult } from "../../results/class.js";
import { median } from "../../util/collections.js";
import { plural } from "../../util/format.js";
import { visible } from "../../util/visible.js";
import { pointsText } from "../headline.js";

const mostListed = 20;

const nameOf = ({ name, folder }: StudentResult): string =>
  folder && folder !== name ? `${name} (${folder})` : name;

function listed(lines: string[]): string[] {
  const more = lines.length - mostListed;
  return [...lines.slice(0, mostListed), ...(more > 0 ? [`… and ${more} more`] : [])].map(
    (line) => `  · ${visible(line)}`,
  );
}

export const ignoredNotice = (names: string[]): string =>
  ["These are neither folders nor archives, so they are not graded:", ...listed(names)].join("\n");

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
  const having = (status: StudentResult["status"]) =>
    result.students.filter((student) => student.status === status);
  const withReason = (student: StudentResult) => `${nameOf(student)}: ${student.reason}`;
  const sections = {
    "No score, since the grader could not judge them. Fix the cause and run the same command again:":
      having("errored").map(withReason),
    "Refused, and scored 0:": having("refused").map(withReason),
    "Handed in nothing:": having("missing").map(nameOf),
    "Worth a look. The score is not affected:": result.students.flatMap((student) =>
      student.flags.map(
        ({ label, evidence }) => `${nameOf(student)}: ${label}. ${evidence.slice(0, 2).join(" | ")}`,
      ),
    ),
  };
  const paragraphs = Object.entries(sections).flatMap(([title, lines]) =>
    lines.length > 0 ? [[title, ...listed(lines)].join("\n")] : [],
  );
  const written = files.map((file) => visible(path.join(result.directory, file))).join(", ");
  return `\n${[headline(result), ...paragraphs, `Wrote ${written}`].join("\n\n")}\n`;
}
