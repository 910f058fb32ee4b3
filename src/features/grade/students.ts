import type { Flag, StudentResult } from "../../results/class.js";
import { ownerFinder } from "./roster/match.js";
import type { Student } from "./roster/read.js";
import type { Identity } from "./submissions/discover.js";

/** A row of the gradebook, before it has a score. */
export type GradebookRow = Pick<StudentResult, "name" | "ids" | "folder" | "flags">;

function strayFlag({ name }: Identity, owners: readonly Student[]): Flag {
  if (owners.length === 0)
    return { label: "not on the roster", evidence: [`No name or identifier fits "${name}".`] };
  const evidence = owners.map((owner) => [owner.name, ...Object.values(owner.ids)].join(", "));
  return { label: "fits several students", evidence };
}

function rowsOf({ name, ids }: Student, handedIn: readonly Identity[]): GradebookRow[] {
  if (handedIn.length === 0) return [{ name, ids, flags: [] }];
  const evidence = handedIn.map(({ folder }) => folder);
  const flags = handedIn.length > 1 ? [{ label: "handed in more than once", evidence }] : [];
  const allIds = Object.assign({}, ids, ...handedIn.map((submission) => submission.ids));
  return handedIn.map(({ folder }) => ({ name, ids: allIds, folder, flags }));
}

/** The roster's students in its order, then the submissions that belong to none of them for certain. */
export function rowsForClass(
  submissions: readonly Identity[],
  roster: readonly Student[] | undefined,
): GradebookRow[] {
  if (!roster) return submissions.map(({ name, ids, folder }) => ({ name, ids, folder, flags: [] }));

  const findOwners = ownerFinder(roster);
  const handedIn = new Map(roster.map((student) => [student, [] as Identity[]]));
  const strays: GradebookRow[] = [];
  for (const submission of submissions) {
    const owners = findOwners(submission);
    const [owner] = owners;
    if (owner && owners.length === 1) handedIn.get(owner)?.push(submission);
    else strays.push({ ...submission, flags: [strayFlag(submission, owners)] });
  }
  return [...[...handedIn].flatMap(([student, theirs]) => rowsOf(student, theirs)), ...strays];
}
