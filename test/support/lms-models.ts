/** Small models of what Canvas and Moodle do with an upload, after their importers' source. */
import { parse } from "csv-parse/sync";

export type Grades = Record<string, number | "EX" | undefined>;

export interface LmsUser {
  name: string;
  id?: string;
  email?: string;
  /** Moodle's number for this user in one assignment. */
  participant?: string;
  /** The ids of the files that they handed in to Canvas, and their code under anonymous grading. */
  files?: string[];
  anonymous?: string;
}

/** An assignment that exists already, with the grades that it has, by name. */
export interface LmsAssignment {
  users: LmsUser[];
  grades: Grades;
  id?: string;
  maximum?: number;
  gradedAt?: Date;
}

/** Points Possible is ignored, a blank clears a grade, and anything replaces `EX`. */
export function canvasImport(csv: string, { users, grades, id }: LmsAssignment): Grades {
  const [headings, ...rows] = parse(csv) as string[][];
  if (headings.slice(0, 2).join() !== "Student,ID") throw new Error("The CSV header row is invalid.");
  const column = headings.findIndex((heading) => heading.endsWith(`(${id})`));
  const result = { ...grades };
  for (const row of column < 0 ? [] : rows.filter(([name]) => name !== "Points Possible")) {
    const user = users.find((each) => each.id === row[1]) ?? users.find((each) => each.name === row[0]);
    const cell = row[column];
    if (user) result[user.name] = cell === "" ? undefined : cell === "EX" ? cell : Number(cell);
  }
  return result;
}

/** The teacher has mapped `Email address` to the user and `title` to the grade. One bad row ends the import. */
export function moodleImport(
  csv: string,
  title: string,
  { users, grades, maximum = 100 }: LmsAssignment,
): Grades {
  const result = { ...grades };
  for (const row of parse(csv, { columns: true }) as Record<string, string>[]) {
    const user = users.find(({ email }) => email && email === row["Email address"]);
    if (!user) throw new Error(`User mapping error: "${row["Email address"]}"`);
    if (!(Number(row[title]) <= maximum)) throw new Error(`Supplied grade is invalid: ${row[title]}`);
    result[user.name] = row[title] === "" ? undefined : Number(row[title]);
  }
  return result;
}

/** Skips in silence a grade above the maximum, and a row that is older than the grade that Moodle has. */
export function worksheetImport(
  csv: string,
  { users, grades, maximum = 100, gradedAt }: LmsAssignment,
): Grades {
  const result = { ...grades };
  for (const row of parse(csv, { columns: true }) as Record<string, string>[]) {
    const user = users.find(({ participant }) => participant === row.Identifier.slice("Participant ".length));
    const modified = Date.parse(row["Last modified (grade)"]) || 0;
    const isStale = user && user.name in grades && Number(gradedAt) > modified + 60_000;
    if (user && !isStale && row.Grade !== "" && Number(row.Grade) <= maximum)
      result[user.name] = Number(row.Grade);
  }
  return result;
}

/** Who gets a file of a feedback zip. Canvas wants the ids of the user and of one of their files. */
export function canvasRecipient(file: string, users: LmsUser[]): string | undefined {
  const parts = file
    .replace(/.*\//, "")
    .split("_")
    .filter((part) => part !== "LATE");
  const isAnonymous = parts[0] === "anon";
  const [owner, attachment] = isAnonymous ? parts.slice(1) : parts.filter((part) => /^\d+$/.test(part));
  return users.find(
    (user) => (isAnonymous ? user.anonymous : user.id) === owner && user.files?.includes(attachment),
  )?.name;
}

export function moodleRecipient(file: string, users: LmsUser[]): string | undefined {
  const [, number, ...plugin] = file.split("/")[0].split("_");
  if (plugin.slice(0, 2).join("_") !== "assignsubmission_file") return undefined;
  return users.find(({ participant }) => participant === number)?.name;
}
