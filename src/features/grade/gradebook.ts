/** grades.csv: all that is known of each student, for the instructor. */
import { describeAdjustment } from "../../report/points.js";
import type { StudentResult } from "../../results/class.js";
import { type CsvCell, renderCsv } from "./csv.js";
import { idColumnNames } from "./roster/columns.js";
import type { Rubric } from "./score.js";

export const gradebookFile = "grades.csv";

/** Empty while the score is undecided, so that nobody takes it for a grade. */
export const finalScore = ({ status, score }: StudentResult): CsvCell =>
  status === "errored" ? undefined : status === "excused" ? "EX" : score;

type GradebookColumn = [heading: string, cellOf: (student: StudentResult) => CsvCell];

const always: GradebookColumn[] = [
  ["Submission", ({ folder }) => folder],
  ["Status", ({ status }) => status],
  ["Score", finalScore],
  ["Maximum", ({ maximum }) => maximum],
  ["Extra credit", ({ extraCredit }) => extraCredit],
  ["Note", ({ reason }) => reason],
  ["Flags", ({ flags }) => flags.map(({ label }) => label).join("; ") || undefined],
];

const identifiers = idColumnNames
  .filter((column) => column !== "Submission")
  .map((column): GradebookColumn => [column, ({ ids }) => ids[column]]);

const remarks: GradebookColumn[] = [
  ["Late", ({ late }) => late],
  ["Earned", ({ adjustment }) => adjustment?.earned],
  ["Adjustment", ({ adjustment }) => adjustment && describeAdjustment(adjustment)],
  ["Comment", ({ adjustment }) => adjustment?.comment],
];

function stagePoints(student: StudentResult, index: number): CsvCell {
  const stage = student.stages[index];
  const isOpen = student.status === "errored" && (stage?.status === "errored" || stage?.status === "skipped");
  return stage && !isOpen ? Number(stage.points.toFixed(4)) : undefined;
}

export function renderGradebook(students: readonly StudentResult[], rubric: Rubric): string {
  const isUsed = ([, cellOf]: GradebookColumn): boolean =>
    students.some((student) => cellOf(student) !== undefined);
  const columns: GradebookColumn[] = [
    ["Name", ({ name }) => name],
    ...identifiers.filter(isUsed),
    ...always,
    ...remarks.filter(isUsed),
    ...rubric.stages.map(
      ({ slug }, index): GradebookColumn => [slug, (student) => stagePoints(student, index)],
    ),
  ];
  const rows = students.map((student) => columns.map(([, cellOf]) => cellOf(student)));
  return renderCsv([columns.map(([heading]) => heading), ...rows]);
}
