/** Letters and digits alone, so that `Zoë O'Neil`, `zoe_oneil` and `ZOE ONEIL` are the same. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Each identifier under the heading that gradebooks give it, with the other headings that rosters use. */
const idColumns = {
  ID: ["userid", "canvasid", "canvasuserid"],
  "SIS User ID": ["sisid"],
  "SIS Login ID": ["loginid"],
  "ID number": ["studentid", "studentnumber", "studentno", "sid", "matriculationnumber"],
  Identifier: ["rosteridentifier"],
  Username: ["user", "login", "netid"],
  "GitHub username": ["github", "githubuser", "githublogin", "githubhandle"],
  "Email address": ["email", "mail", "studentemail"],
  Submission: ["folder", "directory", "file", "filename", "repo", "repository", "studentrepositoryname"],
  Section: ["sections"],
};

const nameColumns = {
  Name: ["student", "fullname", "studentname"],
  "First name": ["givenname", "forename", "first"],
  "Last name": ["surname", "familyname", "last"],
};

export type IdColumn = keyof typeof idColumns;
export type RosterColumn = IdColumn | keyof typeof nameColumns;
export type Ids = Partial<Record<IdColumn, string>>;

export const idColumnNames = Object.keys(idColumns) as IdColumn[];

const columnsByHeading = new Map(
  Object.entries({ ...idColumns, ...nameColumns }).flatMap(([column, others]) =>
    [column, ...others].map((heading) => [wordsOf(heading).join(""), column as RosterColumn]),
  ),
);

export const columnOf = (heading: string): RosterColumn | undefined =>
  columnsByHeading.get(wordsOf(heading).join(""));
