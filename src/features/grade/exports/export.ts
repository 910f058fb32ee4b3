/** What all exports to an LMS share: who has a grade to post, and on what scale. */
import type { StudentResult } from "../../../results/class.js";
import { groupBy } from "../../../util/collections.js";
import type { CsvCell } from "../csv.js";
import type { Manifest } from "../folder/store.js";
import { finalScore } from "../gradebook.js";
import { maximumOf, rounded } from "../score.js";
import { personOf } from "../students.js";

export type ExportSettings = Pick<Manifest, "rubric" | "roster" | "maxima" | "assignment" | "submissions">;

export interface GradeLayout {
  /** Why the LMS could not take this student's grade, or would give it to someone else. */
  whyNot(student: StudentResult, settings: ExportSettings): string | undefined;
  /** Throws a UsageError if the LMS would refuse or misfile the table. Adds what it has to say to `notes`. */
  table(students: StudentResult[], settings: ExportSettings, notes: string[]): CsvCell[][];
}

const withoutVerdict: Partial<Record<StudentResult["status"], string>> = {
  missing: "handed in nothing",
  refused: "could not be unpacked",
  errored: "not judged yet",
};

export const whyNoVerdict = ({ status }: StudentResult): string | undefined => withoutVerdict[status];

export function listNames(students: readonly StudentResult[]): string {
  const names = students.slice(0, 10).map(({ name }) => name);
  return [...names, ...(students.length > 10 ? [`${students.length - 10} more`] : [])].join("; ");
}

/**
 * One row for each student who can be exported. The others get no row at all, since an empty cell clears the grade
 * that the LMS has, and a 0 replaces it.
 */
export function chooseStudents(
  students: readonly StudentResult[],
  whyNot: (student: StudentResult) => string | undefined,
  notes: string[],
): StudentResult[] {
  const isAnonymous = ({ ids, unlisted }: StudentResult): boolean => unlisted === true && !ids.ID;
  const people = groupBy(students, (student) => (isAnonymous(student) ? student : personOf(student)));
  const judged = [...people.values()].flatMap((rows) => {
    // Which of two submissions counts is the instructor's decision, unless it makes no difference.
    const differ = new Set(rows.map(finalScore)).size > 1;
    const student = rows.find((row) => !whyNot(row)) ?? rows[0];
    return student ? [{ student, reason: differ ? "handed in more than once" : whyNot(student) }] : [];
  });
  for (const [reason, group] of groupBy(judged, (each) => each.reason))
    if (reason) notes.push(`Left out (${reason}): ${listNames(group.map(({ student }) => student))}.`);
  return judged.filter(({ reason }) => !reason).map(({ student }) => student);
}

/** Gives the function that turns a score into a grade out of the assignment's `maximum`, if that is known. */
export function scaleTo(
  maximum: number | undefined,
  { rubric }: ExportSettings,
  notes: string[],
): (score: number) => number {
  const ours = maximumOf(rubric);
  if (maximum === undefined)
    notes.push(`Scores are out of ${ours}. If the assignment has another maximum, give it with --out-of.`);
  if (!maximum || !ours || maximum === ours) return (score) => score;
  notes.push(`Scores are scaled from ${ours} to the assignment's maximum of ${maximum}.`);
  return (score) => rounded((score * maximum) / ours);
}

export const titleOf = ({ assignment, rubric }: ExportSettings): string => assignment?.title ?? rubric.title;

/** The students who share a value with another, which an LMS could not tell apart. */
export const sharing = (
  students: readonly StudentResult[],
  keyOf: (student: StudentResult) => string | undefined,
): StudentResult[] =>
  [...groupBy(students, keyOf)].flatMap(([key, group]) =>
    key !== undefined && group.length > 1 ? group : [],
  );
