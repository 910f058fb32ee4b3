/** The rows of the gradebook: who is in the class, and which submission is theirs. */
import type { Flag, StudentResult } from "../../results/class.js";
import { groupBy } from "../../util/collections.js";
import { didYouMean } from "../../util/suggest.js";
import { keyOf, personalIds } from "./roster/columns.js";
import { groupKeys, hasMoodleName, matchSubmissions, nameKeys, type Ownership } from "./roster/match.js";
import type { Student } from "./roster/read.js";
import type { Identity } from "./submissions/discover.js";

/** A row of the gradebook, before it has a score. The members of a team have a row each, with the same folder. */
export type GradebookRow = Pick<StudentResult, "name" | "ids" | "folder" | "flags" | "late" | "unlisted">;

/** A submission that counts for a student. */
interface Share {
  submission: Identity;
  flags: Flag[];
  /** Whether the numbers in its file name are this student's, rather than a teammate's or a group's. */
  isOwn: boolean;
}

const describeStudent = ({ name, ids }: Pick<Student, "name" | "ids">): string =>
  [...new Set([name, ...personalIds(ids).slice(0, 1)])].join(" · ");

/** The same for all rows of one student. */
export const personOf = ({ name, ids }: Pick<Student, "name" | "ids">): string =>
  JSON.stringify([name, ...personalIds(ids)]);

function rowOf(student: Student, { submission, flags }: Omit<Share, "isOwn">): GradebookRow {
  const late = student.late ?? (submission.late ? "yes" : undefined);
  const { name, ids } = student;
  return { name, ids, folder: submission.folder, late, flags: [...(submission.flags ?? []), ...flags] };
}

function strayRow(submission: Identity, { owners, remark }: Ownership): GradebookRow {
  const flag: Flag =
    owners.length === 0
      ? {
          label: "not on the roster",
          evidence: [remark ?? `No name or identifier fits "${submission.name}".`],
        }
      : { label: "fits several students", evidence: owners.flat().map(describeStudent) };
  const student = { name: submission.name, ids: submission.ids };
  return { ...rowOf(student, { submission, flags: [flag] }), unlisted: true };
}

function rowsOf(student: Student, shares: readonly Share[], teamFlags: Flag[]): GradebookRow[] {
  if (shares.length === 0) return [{ name: student.name, ids: student.ids, flags: teamFlags }];
  const evidence = shares.map(({ submission }) => submission.folder);
  const twice = shares.length > 1 ? [{ label: "handed in more than once", evidence }] : teamFlags;
  const ids = Object.assign(
    {},
    student.ids,
    ...shares.map(({ submission, isOwn }) => isOwn && submission.ids),
  );
  return shares.map(({ submission, flags }) =>
    rowOf({ ...student, ids }, { submission, flags: [...flags, ...twice] }),
  );
}

/** What one member hands in counts for those who handed in nothing. Gives the flags for the whole team. */
function shareWithinTeam(team: Student[], shares: Map<Student, Share[]>): Flag[] {
  const handedIn = new Set(
    team.flatMap((member) => shares.get(member)?.map(({ submission }) => submission) ?? []),
  );
  const [submission] = handedIn;
  if (handedIn.size > 1)
    return [
      { label: "their team handed in more than once", evidence: [...handedIn].map(({ folder }) => folder) },
    ];
  for (const member of team) {
    if (!submission || shares.get(member)?.length) continue;
    const evidence = [`${submission.folder} was handed in by another member of ${member.ids.Group}.`];
    const hasGroupsName = groupKeys(member.ids.Group).includes(keyOf(submission.name));
    const flags = hasGroupsName ? [] : [{ label: "graded on a teammate's submission", evidence }];
    shares.set(member, [{ submission, flags, isOwn: false }]);
  }
  return [];
}

/** The roster's students in its order, then the submissions that belong to none of them for certain. */
export function rowsForClass(
  submissions: readonly Identity[],
  roster: readonly Student[] | undefined,
): GradebookRow[] {
  if (!roster)
    return submissions.map((submission) =>
      rowOf({ name: submission.name, ids: submission.ids }, { submission, flags: [] }),
    );

  const shares = new Map(roster.map((student): [Student, Share[]] => [student, []]));
  const strays: GradebookRow[] = [];
  for (const [submission, ownership] of matchSubmissions(submissions, roster)) {
    const { owners, remark } = ownership;
    const [owner = []] = owners.length === 1 ? owners : [];
    if (owner.length === 0) strays.push(strayRow(submission, ownership));
    const flags = remark ? [{ label: "matched loosely to the roster", evidence: [remark] }] : [];
    for (const student of owner) {
      const isOwn = submission.ids.Identifier ? hasMoodleName(submission, student) : owner.length === 1;
      shares.get(student)?.push({ submission, flags, isOwn });
    }
  }
  const teamFlags = new Map<string | undefined, Flag[]>();
  for (const [group, team] of groupBy(roster, ({ ids }) => ids.Group))
    if (group !== undefined) teamFlags.set(group, shareWithinTeam(team, shares));
  const listed = [...shares].flatMap(([student, theirs]) =>
    rowsOf(student, theirs, teamFlags.get(student.ids.Group) ?? []),
  );
  return [...listed, ...strays];
}

/** The rows that the instructor means. `isShared` is set if they named a submission or a team rather than a person. */
export type Found = { rows: GradebookRow[]; isShared: boolean } | { problem: string };

/** A spreadsheet drops the zeros in front of a student number. */
const sameNumber = (a: string, b: string): boolean =>
  /^\d+$/.test(a) && a.replace(/^0+/, "") === b.replace(/^0+/, "");

/** Finds a student by an identifier or their name, or a whole team by its own name or its submission's. */
export function findRows(rows: readonly GradebookRow[], wanted: string): Found {
  const same = (text: string | undefined): boolean => text?.toLowerCase() === wanted.toLowerCase();
  const idsOf = ({ ids }: GradebookRow): string[] =>
    personalIds(ids).flatMap((id) => [id, id.replace(/@.*|^Participant /, "")]);
  const clues: { isShared: boolean; fits(row: GradebookRow): boolean }[] = [
    { isShared: false, fits: ({ ids }) => personalIds(ids).some(same) },
    { isShared: true, fits: ({ folder, ids }) => same(folder) || same(ids.Submission) || same(ids.Group) },
    { isShared: false, fits: (row) => same(row.name) },
    { isShared: false, fits: (row) => idsOf(row).some((id) => same(id) || sameNumber(id, wanted)) },
    { isShared: false, fits: ({ name }) => nameKeys(name).includes(keyOf(wanted)) },
  ];
  for (const { isShared, fits } of clues) {
    const found = rows.filter(fits);
    if (found.length === 0) continue;
    if (isShared || new Set(found.map(personOf)).size === 1) return { rows: found, isShared };
    return {
      problem: `"${wanted}" fits several students: ${found.map(describeStudent).join("; ")}. Use an identifier.`,
    };
  }
  const known = rows.flatMap(({ name, ids, folder = name }) => [name, folder, ...personalIds(ids)]);
  return { problem: `There is no student or submission "${wanted}".${didYouMean(wanted, known)}` };
}
