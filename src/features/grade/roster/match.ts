import { withoutArchiveEnding } from "../submissions/archive.js";
import type { Identity } from "../submissions/discover.js";
import { wordsOf } from "./columns.js";
import type { Student } from "./read.js";

const shortestKeyWithin = 3;

const keyOf = (text: string): string => wordsOf(text).join("");

class StudentIndex {
  private readonly students = new Map<string, Set<Student>>();

  add(key: string, student: Student): void {
    if (key !== "") this.students.set(key, (this.students.get(key) ?? new Set()).add(student));
  }

  find(keys: readonly string[]): Student[] {
    return [...new Set(keys.flatMap((key) => [...(this.students.get(key) ?? [])]))];
  }
}

/** `Ann Marie Lee` is also `Lee, Ann Marie`, which Canvas writes as `leeannmarie`. */
function nameKeys(name: string): string[] {
  const words = wordsOf(name);
  return words.map((_, turn) => [...words.slice(turn), ...words.slice(0, turn)].join(""));
}

/** The keys within a name such as `redis-mary-ann`, except those that are only part of a longer one. */
function keysWithin(name: string, isKey: (key: string) => boolean): string[] {
  const words = wordsOf(name);
  const keys: string[] = [];
  let reached = 0;
  for (let from = 0; from < words.length; from++) {
    for (let to = words.length; to > Math.max(from, reached); to--) {
      const key = words.slice(from, to).join("");
      if (key.length < shortestKeyWithin || !isKey(key)) continue;
      keys.push(key);
      reached = to;
    }
  }
  return keys;
}

const lmsKeys = ({ ID, Identifier }: Student["ids"]): string[] => [
  ...(ID ? [`canvas ${ID}`] : []),
  ...(Identifier && /^\D+ \d+$/.test(Identifier) ? [`moodle ${Identifier.replace(/\D/g, "")}`] : []),
];

/** Finds whose a submission is. More than one answer means that it cannot be told. */
export function ownerFinder(students: readonly Student[]): (submission: Identity) => Student[] {
  const byLms = new StudentIndex();
  const bySubmission = new StudentIndex();
  const byExactId = new StudentIndex();
  const byKey = new StudentIndex();
  for (const student of students) {
    const { Section: _, Submission = "", ...ids } = student.ids;
    for (const key of lmsKeys(ids)) byLms.add(key, student);
    bySubmission.add(
      withoutArchiveEnding(Submission.replace(/(\.git|\/)$/, "").replace(/.*\//, "")),
      student,
    );
    for (const id of [Submission, ...Object.values(ids)].flatMap((id) => [id, id.replace(/@.*/, "")])) {
      byExactId.add(id.toLowerCase(), student);
      byKey.add(keyOf(id), student);
    }
    for (const key of nameKeys(student.name)) byKey.add(key, student);
  }

  return ({ name, folder, ids }) => {
    const clues = [
      () => bySubmission.find([folder]),
      () => byLms.find(lmsKeys(ids)),
      () => byExactId.find([name.toLowerCase()]),
      () => byKey.find([keyOf(name)]),
      () => byKey.find(keysWithin(name, (key) => byKey.find([key]).length > 0)),
    ];
    // A namesake under another Canvas number is someone else.
    const fits = (student: Student) => !ids.ID || !student.ids["SIS Login ID"] || student.ids.ID === ids.ID;
    return clues.map((clue) => clue().filter(fits)).find((owners) => owners.length > 0) ?? [];
  };
}
