/** Whose a submission is. */
import { groupBy } from "../../../util/collections.js";
import { withoutArchiveEnding } from "../submissions/archive.js";
import type { Identity } from "../submissions/discover.js";
import { type Ids, keyOf, personalIds, wordsOf } from "./columns.js";
import type { Student } from "./read.js";

/** One student, or a team. */
type Owner = Student[];

export interface Ownership {
  /** Exactly one, unless nobody fits or it cannot be told who does. */
  owners: Owner[];
  /** Why the one owner is a guess, or why the nearest student was not taken. */
  remark?: string;
}

const shortestKeyWithin = 3;

class OwnerIndex {
  private readonly owners = new Map<string, Set<Owner>>();

  add(keys: readonly string[], owner: Owner): void {
    for (const key of keys)
      if (key !== "") this.owners.set(key, (this.owners.get(key) ?? new Set()).add(owner));
  }

  find(...keys: string[]): Owner[] {
    return [...new Set(keys.flatMap((key) => [...(this.owners.get(key) ?? [])]))];
  }
}

/** `Ann Marie Lee` is also `Lee, Ann Marie`, which Canvas writes as `leeannmarie`. */
export function nameKeys(name: string): string[] {
  const words = wordsOf(name);
  return words.map((_, turn) => [...words.slice(turn), ...words.slice(0, turn)].join(""));
}

export const groupKeys = (group: string | undefined): string[] =>
  group === undefined ? [] : ["", "team", "group"].map((word) => word + keyOf(group));

/** The number in Moodle's `Participant 5678`. */
const participantOf = ({ Identifier = "" }: Ids): string | undefined => /^\D+ (\d+)$/.exec(Identifier)?.[1];

const lmsKeys = (ids: Ids): string[] => [
  ids.ID ? `canvas ${ids.ID}` : "",
  participantOf(ids) ? `moodle ${participantOf(ids)}` : "",
];

/** Moodle numbers groups and participants separately, so a number proves nothing unless the name agrees. */
export function hasMoodleName({ name }: Identity, student: Student): boolean {
  const holds = (whole: string, part: string): boolean =>
    wordsOf(part).every((word) => wordsOf(whole).includes(word));
  return holds(name, student.name) || holds(student.name, name) || holds(student.ids.Identifier ?? "", name);
}

/** A key within a name such as `redis-mary-ann`, and the words around it, as in `redis * `. */
interface KeyWithin {
  key: string;
  pattern: string;
}

/** Leaves out the keys that are only part of a longer one. */
function keysWithin(name: string, index: OwnerIndex): KeyWithin[] {
  const words = wordsOf(name);
  const found: KeyWithin[] = [];
  let reached = 0;
  for (let from = 0; from < words.length; from++) {
    for (let to = words.length; to > Math.max(from, reached); to--) {
      const key = words.slice(from, to).join("");
      if (key.length < shortestKeyWithin || index.find(key).length === 0) continue;
      found.push({ key, pattern: [...words.slice(0, from), "*", ...words.slice(to)].join(" ") });
      reached = to;
    }
  }
  return found;
}

const submissionKey = ({ ids: { Submission = "" } }: Student): string =>
  withoutArchiveEnding(Submission.replace(/(\.git|\/)$/, "").replace(/.*\//, ""));

class RosterMatcher {
  private readonly bySubmission = new OwnerIndex();
  private readonly byLms = new OwnerIndex();
  private readonly byExactId = new OwnerIndex();
  private readonly byKey = new OwnerIndex();
  /** How most names are built, as GitHub Classroom puts the assignment before each username. */
  private readonly usualPattern: string | undefined;

  constructor(students: readonly Student[], submissions: readonly Identity[]) {
    const alone = new Map(students.map((student) => [student, [student]]));
    const ownerOf = (team: Owner): Owner => (team.length === 1 && team[0] && alone.get(team[0])) || team;
    for (const [student, owner] of alone) {
      const ids = personalIds(student.ids).flatMap((id) => [id, id.replace(/@.*/, "")]);
      this.byLms.add(lmsKeys(student.ids), owner);
      this.byExactId.add(
        [student.name, ...ids].map((id) => id.toLowerCase()),
        owner,
      );
      this.byKey.add([...ids.map(keyOf), ...nameKeys(student.name)], owner);
    }
    for (const [key, team] of groupBy(students, submissionKey)) {
      this.bySubmission.add([key], ownerOf(team));
      this.byKey.add([keyOf(key)], ownerOf(team));
    }
    for (const [group, team] of groupBy(students, ({ ids }) => ids.Group))
      this.byKey.add(groupKeys(group), ownerOf(team));

    const patterns = submissions.flatMap(({ name }) =>
      keysWithin(name, this.byKey).map(({ pattern }) => pattern),
    );
    const [usual = []] = [...groupBy(patterns, String).values()].sort((a, b) => b.length - a.length);
    this.usualPattern = usual.length > 1 ? usual[0] : undefined;
  }

  match(submission: Identity): Ownership {
    const { name, folder, ids } = submission;
    const named = [folder, name]
      .map((key) => this.bySubmission.find(key))
      .find((owners) => owners.length > 0);
    if (named) return { owners: named };

    const numbered = this.byLms.find(...lmsKeys(ids));
    const [student] = numbered[0] ?? [];
    if (student && ids.ID) return { owners: numbered, remark: canvasRemark(submission, student) };
    if (student && hasMoodleName(submission, student)) return { owners: numbered };

    const fits = (owner: Owner): boolean => !isNamesake(submission, owner);
    const clues = [this.byExactId.find(name.toLowerCase()), this.byKey.find(keyOf(name))];
    const owners = clues.map((clue) => clue.filter(fits)).find((clue) => clue.length > 0);
    if (owners) return { owners };
    if (!student) return this.matchWithin(name, fits);
    const remark = `Its number is also that of ${student.name}, but Moodle numbers groups too. For group work the roster needs a Group column.`;
    return { owners: [], remark };
  }

  private matchWithin(name: string, fits: (owner: Owner) => boolean): Ownership {
    const within = keysWithin(name, this.byKey);
    const usual = within.filter(({ pattern }) => pattern === this.usualPattern);
    const found = usual.length > 0 ? usual : within;
    const owners = this.byKey.find(...found.map(({ key }) => key)).filter(fits);
    if (owners.length !== 1 || usual.length > 0) return { owners };

    const remark = `Only "${found[0]?.key}" in "${name}" fits ${owners[0]?.map((each) => each.name).join(", ")}.`;
    // Among `redis-alee` and `redis-bwu`, `redis-wei-chen-ta` is the work of `wei-chen-ta`, and not of `chen`.
    const isUsual =
      this.usualPattern !== "*" &&
      new RegExp(`^${this.usualPattern?.replace("*", ".+")}$`, "u").test(wordsOf(name).join(" "));
    return { owners: isUsual ? [] : owners, remark };
  }
}

/** Canvas gives a group's file the group's name and one member's number. */
function canvasRemark({ name }: Identity, student: Student): string | undefined {
  const known = [
    ...nameKeys(student.name),
    ...groupKeys(student.ids.Group),
    ...personalIds(student.ids).map(keyOf),
  ];
  if (known.includes(keyOf(name))) return undefined;
  return `The Canvas number is ${student.name}'s, but the name is "${name}". For group work the roster needs a Group column.`;
}

/** A student of the same name under another of the LMS's numbers is someone else. */
function isNamesake(submission: Identity, [student, ...others]: Owner): boolean {
  if (!student || others.length > 0 || groupKeys(student.ids.Group).includes(keyOf(submission.name)))
    return false;
  const { ids } = submission;
  if (ids.ID && student.ids["SIS Login ID"]) return student.ids.ID !== ids.ID;
  return (
    Boolean(participantOf(ids) && participantOf(student.ids)) &&
    participantOf(ids) !== participantOf(student.ids)
  );
}

export function matchSubmissions(
  submissions: readonly Identity[],
  students: readonly Student[],
): Map<Identity, Ownership> {
  const matcher = new RosterMatcher(students, submissions);
  return new Map(submissions.map((submission) => [submission, matcher.match(submission)]));
}
