import { adjustmentRemarks } from "../../../report/points.js";
import type { StudentResult } from "../../../results/class.js";
import { UsageError } from "../../../util/errors.js";
import { maximumOf } from "../score.js";
import { type ExportSettings, type GradeLayout, listNames, scaleTo, sharing, titleOf } from "./export.js";

const defaultMaximum = 100;
const idColumns = ["Email address", "ID number", "Username"];
const excused = "excused, which Moodle cannot import: exclude their grade by hand";
const groupWord = /\b(team|group|gruppe|groupe|grupo|gruppo|groep|equipo|équipe)/i;

function feedbackOf(student: StudentResult): string {
  const { reason, stages } = student;
  const passed = `${stages.filter(({ status }) => status === "passed").length} of ${stages.length} stages passed.`;
  return [reason ?? passed, ...adjustmentRemarks(student)].join(" ");
}

/** Moodle skips a grade above the assignment's maximum. */
function gradeFunction(
  students: StudentResult[],
  settings: ExportSettings,
  notes: string[],
): (student: StudentResult) => number {
  const { assignment, maxima, rubric } = settings;
  const maximum = assignment?.outOf ?? maxima?.moodle;
  const highest = maximum ?? rubric.total ?? defaultMaximum;
  if (maximum === undefined && maximumOf(rubric) > highest)
    throw new UsageError(
      `The scores are out of ${maximumOf(rubric)}, and Moodle skips a grade above the assignment's maximum, ${defaultMaximum} by default. ` +
        "Give that maximum with --out-of, or use the assignment's grading worksheet as the --roster.",
    );
  const scale = scaleTo(maximum, settings, notes);
  const above = students.filter(({ score }) => scale(score) > highest);
  if (above.length > 0) notes.push(`Cut to ${highest}, since Moodle takes no more: ${listNames(above)}.`);
  return ({ score }) => Math.min(highest, scale(score));
}

/** The gradebook's CSV import. The teacher picks one column to find students by, and a gap in it ends the import. */
export const moodle: GradeLayout = {
  whyNot({ status, ids, unlisted }) {
    if (status === "excused") return excused;
    if (unlisted) return "not on the roster";
    return idColumns.some((column) => ids[column])
      ? undefined
      : "the roster gives no email address, ID number or username";
  },

  table(students, settings, notes) {
    const faultsOf = (column: string): StudentResult[] => [
      ...students.filter(({ ids }) => !ids[column]),
      ...sharing(students, ({ ids }) => ids[column]?.toLowerCase()),
    ];
    const usable = idColumns.filter((column) => faultsOf(column).length === 0);
    if (usable.length === 0) {
      const [best = ""] = idColumns.toSorted((a, b) => faultsOf(a).length - faultsOf(b).length);
      throw new UsageError(
        `Moodle needs one column that tells all students apart. In the roster, ${best} is empty or the same for: ${listNames(faultsOf(best))}.`,
      );
    }
    notes.push(`Have Moodle find students by ${usable.join(" or ")}.`);
    const gradeOf = gradeFunction(students, settings, notes);
    return [
      ["Full name", ...idColumns, titleOf(settings), "Feedback"],
      ...students.map((student) => [
        student.name,
        ...idColumns.map((column) => (usable.includes(column) ? student.ids[column] : undefined)),
        gradeOf(student),
        feedbackOf(student),
      ]),
    ];
  },
};

/** The number in a group's folder is no participant's, and only a roster can show which of the two it is. */
export function whyNoParticipant(
  { name, ids, unlisted }: StudentResult,
  { roster }: ExportSettings,
): string | undefined {
  if (unlisted) return "not on the roster";
  if (!roster && groupWord.test(name)) return "a group, whose members only a roster can name";
  return /^\D+ \d+$/.test(ids.Identifier ?? "")
    ? undefined
    : "no participant number: use the grading worksheet as the roster";
}

export const moodleWorksheet: GradeLayout = {
  whyNot: (student, settings) =>
    student.status === "excused" ? excused : whyNoParticipant(student, settings),

  table(students, settings, notes) {
    const twins = sharing(students, ({ ids }) => ids.Identifier);
    if (twins.length > 0)
      throw new UsageError(`These students have the same Identifier: ${listNames(twins)}.`);
    if (!settings.roster)
      notes.push(
        "The numbers come from the file names. For group work they are wrong: use the grading worksheet as the --roster.",
      );
    const gradeOf = gradeFunction(students, settings, notes);
    // Moodle skips a row whose date is older than the grade that it has.
    const now = new Date().toISOString().replace(/\.\d+Z$/, "Z");
    return [
      ["Identifier", "Full name", "Grade", "Last modified (grade)", "Feedback comments"],
      ...students.map((student) => [
        student.ids.Identifier,
        student.name,
        gradeOf(student),
        now,
        feedbackOf(student),
      ]),
    ];
  },
};
