import { stringify } from "csv-stringify/sync";
import type { StudentResult } from "../../results/class.js";
import { visible } from "../../util/visible.js";
import { idColumnNames } from "./roster/columns.js";
import { maximumOf, type Rubric } from "./score.js";

type Cell = string | number | undefined;
type GradebookLayout = (students: readonly StudentResult[], rubric: Rubric) => Cell[][];

/** Empty while the score is undecided, so that no import takes it for a grade. */
const finalScore = ({ status, score }: StudentResult): Cell => (status === "errored" ? undefined : score);

const feedbackOf = ({ reason, stages }: StudentResult): string =>
  reason ?? `${stages.filter(({ status }) => status === "passed").length} of ${stages.length} stages passed.`;

const plain: GradebookLayout = (students, rubric) => {
  const ids = idColumnNames.filter(
    (column) => column !== "Submission" && students.some(({ ids }) => ids[column]),
  );
  const headings = [
    "Name",
    ...ids,
    "Submission",
    "Status",
    "Score",
    "Maximum",
    "Extra credit",
    "Note",
    "Flags",
  ];
  const rows = students.map((student) => [
    student.name,
    ...ids.map((column) => student.ids[column]),
    student.folder,
    student.status,
    finalScore(student),
    student.maximum,
    student.extraCredit,
    student.reason,
    student.flags.map(({ label }) => label).join("; ") || undefined,
    ...rubric.stages.map((_, index) => {
      const stage = student.stages[index];
      const isOpen =
        student.status === "errored" && (stage?.status === "errored" || stage?.status === "skipped");
      return stage && !isOpen ? Number(stage.points.toFixed(4)) : undefined;
    }),
  ]);
  return [[...headings, ...rubric.stages.map(({ slug }) => slug)], ...rows];
};

/** An LMS takes one grade a student. Which of two submissions counts is the instructor's decision. */
function oneRowEach(
  students: readonly StudentResult[],
): { student: StudentResult; score: Cell; feedback: Cell }[] {
  const rows = new Map<string, { student: StudentResult; score: Cell; feedback: Cell }>();
  for (const student of students) {
    const person = JSON.stringify([student.name, student.ids]);
    const score = rows.has(person) ? undefined : finalScore(student);
    rows.set(person, { student, score, feedback: score === undefined ? undefined : feedbackOf(student) });
  }
  return [...rows.values()];
}

const canvas: GradebookLayout = (students, rubric) => [
  ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", rubric.title],
  ["Points Possible", undefined, undefined, undefined, undefined, maximumOf(rubric)],
  ...oneRowEach(students).map(({ student: { name, ids }, score }) => [
    name,
    ids.ID,
    ids["SIS User ID"] ?? ids["ID number"],
    ids["SIS Login ID"] ?? ids.Username,
    ids.Section,
    score,
  ]),
];

const moodle: GradebookLayout = (students, rubric) => [
  ["Full name", "Email address", "ID number", "Username", rubric.title, "Feedback"],
  ...oneRowEach(students).map(({ student: { name, ids }, score, feedback }) => [
    name,
    ids["Email address"],
    ids["ID number"],
    ids.Username,
    score,
    feedback,
  ]),
];

const moodleWorksheet: GradebookLayout = (students) => [
  ["Identifier", "Full name", "Grade", "Last modified (grade)", "Feedback comments"],
  ...oneRowEach(students).map(({ student: { name, ids }, score, feedback }) => [
    ids.Identifier,
    name,
    score,
    undefined,
    feedback,
  ]),
];

const layouts = { plain, canvas, moodle, "moodle-worksheet": moodleWorksheet };

export type LayoutName = keyof typeof layouts;

export const layoutNames = Object.keys(layouts) as LayoutName[];

export const gradebookFile = (layout: LayoutName): string =>
  layout === "plain" ? "grades.csv" : `grades-${layout}.csv`;

/** A spreadsheet runs a cell that starts like a formula, and a student chooses their file's name. */
const asText = (text: string): string => visible(text).replace(/^\s*[=+\-@＝＋－＠]/, "'$&");

export function renderGradebook(
  layout: LayoutName,
  students: readonly StudentResult[],
  rubric: Rubric,
): string {
  const rows = layouts[layout](students, rubric);
  // The quotes keep `a;=1` one cell wherever semicolons separate.
  return stringify(rows, { cast: { string: asText }, quoted_match: /[;']/ });
}
