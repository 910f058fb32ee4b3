import { toPlainLetters } from "../../../util/letters.js";

/** Letters and digits alone, so that `Zoë O'Neil`, `zoe_oneil` and `ZOE ONEIL` are the same. */
export const wordsOf = (text: string): string[] =>
  toPlainLetters(text)
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const keyOf = (text: string): string => wordsOf(text).join("");

/** Each identifier under the heading that gradebooks give it, with the other headings that rosters use. */
const idColumns = {
  ID: ["userid", "canvasid", "canvasuserid"],
  "SIS User ID": ["sisid"],
  "SIS Login ID": ["loginid"],
  "ID number": ["studentid", "studentnumber", "studentno", "sid", "matriculationnumber", "orgdefinedid"],
  Identifier: ["rosteridentifier"],
  Username: ["user", "login", "netid"],
  "GitHub username": ["github", "githubuser", "githublogin", "githubhandle"],
  "Email address": ["email", "mail", "studentemail"],
  Submission: ["folder", "directory", "file", "filename", "repo", "repository", "studentrepositoryname"],
  Section: ["sections"],
  Group: ["groupname", "team", "teamname"],
};

const otherColumns = {
  Name: ["student", "fullname", "studentname"],
  "First name": ["givenname", "forename", "first"],
  "Last name": ["surname", "familyname", "last"],
  // These two are in Moodle's grading worksheet.
  Status: [],
  "Maximum grade": [],
};

export type IdColumn = keyof typeof idColumns;
export type RosterColumn = IdColumn | keyof typeof otherColumns;
export type Ids = Partial<Record<IdColumn, string>>;

export const idColumnNames = Object.keys(idColumns) as IdColumn[];

/** The identifiers that no two students share. */
export function personalIds({ Section: _, Group: __, Submission: ___, ...personal }: Ids): string[] {
  return Object.values(personal);
}

/** Gives the function that finds a heading's column, whatever its letter case and punctuation. */
export function columnFinder<Column extends string>(
  otherHeadings: Record<Column, string[]>,
): (heading: string) => Column | undefined {
  const columns = new Map<string, Column>();
  for (const column of Object.keys(otherHeadings) as Column[])
    for (const heading of [column, ...otherHeadings[column]]) columns.set(keyOf(heading), column);
  return (heading) => columns.get(keyOf(heading));
}

export const columnOf = columnFinder<RosterColumn>({ ...idColumns, ...otherColumns });
