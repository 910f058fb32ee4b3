import type { StudentResult } from "../../../results/class.js";
import { UsageError } from "../../../util/errors.js";
import { maximumOf } from "../score.js";
import { type ExportSettings, type GradeLayout, listNames, scaleTo, sharing, titleOf } from "./export.js";

/** Canvas takes a column with such a heading for one of its own sums, and ignores it. */
const reservedTitle = /(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)/;

const idsOf = ({ ids }: StudentResult): (string | undefined)[] => [
  ids.ID,
  ids["SIS User ID"] ?? ids["ID number"],
  ids["SIS Login ID"] ?? ids.Username,
];

/** The column of the roster that the title means: by the number in brackets, or else by the rest. */
function findAssignment(settings: ExportSettings, notes: string[]): { heading: string; maximum?: number } {
  const title = titleOf(settings);
  if (reservedTitle.test(title))
    throw new UsageError(`Canvas ignores a column called "${title}". Name the assignment with --title.`);
  const numberOf = (heading: string): string | undefined => /\((\d+)\)$/.exec(heading)?.[1];
  const assignments = Object.entries(settings.maxima?.canvas ?? {});
  const byNumber = assignments.filter(([heading]) => numberOf(heading) === numberOf(title));
  const byName = assignments.filter(
    ([heading]) => heading.replace(/ *\(\d+\)$/, "").toLowerCase() === title.toLowerCase(),
  );
  const [found, other] = byNumber.length > 0 ? byNumber : byName;
  if (found && other)
    throw new UsageError(
      `"${title}" could be ${found[0]} or ${other[0]} in Canvas. Give one of them as --title.`,
    );
  if (found) return { heading: found[0], maximum: found[1] };
  if (assignments.length > 0) {
    const headings = assignments
      .slice(0, 10)
      .map(([heading]) => heading)
      .join(", ");
    notes.push(
      `The roster has no assignment "${title}", so Canvas will offer to add one. --title names one of: ${headings}.`,
    );
  }
  return { heading: title };
}

export const canvas: GradeLayout = {
  whyNot(student, { roster }) {
    if (idsOf(student).some(Boolean)) return undefined;
    if (student.name.startsWith("anon_")) return "anonymous, which Canvas's import cannot place";
    return roster && student.unlisted ? "not on the roster" : undefined;
  },

  table(students, settings, notes) {
    const twins = sharing(students, (student) => {
      const place = idsOf(student).findIndex(Boolean);
      return `${place} ${idsOf(student)[place] ?? student.name}`;
    });
    const namesakes = sharing(students, ({ name }) => name).filter(
      (student) => !idsOf(student).some(Boolean),
    );
    if (twins.length + namesakes.length > 0)
      throw new UsageError(
        `Canvas could not tell these students apart: ${listNames([...new Set([...twins, ...namesakes])])}. Give each their own ID in the roster.`,
      );

    const assignment = findAssignment(settings, notes);
    const maximum = settings.assignment?.outOf ?? assignment.maximum;
    const scale = scaleTo(maximum, settings, notes);
    return [
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", assignment.heading],
      ["Points Possible", undefined, undefined, undefined, undefined, maximum ?? maximumOf(settings.rubric)],
      ...students.map((student) => [
        student.name,
        ...idsOf(student),
        student.ids.Section,
        student.status === "excused" ? "EX" : scale(student.score),
      ]),
    ];
  },
};
