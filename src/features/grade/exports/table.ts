/** The files that go back to an LMS. */
import type { StudentResult } from "../../../results/class.js";
import { UsageError } from "../../../util/errors.js";
import { visible } from "../../../util/visible.js";
import { renderCsv } from "../csv.js";
import { noScore } from "../score.js";
import type { GradebookRow } from "../students.js";
import { canvas } from "./canvas.js";
import { chooseStudents, type ExportSettings, type GradeLayout, whyNoVerdict } from "./export.js";
import { canvasZip, moodleZip, type ZipLayout, zipFeedback } from "./feedback-zip.js";
import { moodle, moodleWorksheet } from "./moodle.js";

const gradeLayouts: Record<string, GradeLayout> = { canvas, moodle, "moodle-worksheet": moodleWorksheet };
const zipLayouts: Record<string, ZipLayout> = { canvas: canvasZip, moodle: moodleZip };

export const gradeLayoutNames = Object.keys(gradeLayouts);
export const zipLayoutNames = Object.keys(zipLayouts);

export const gradesFile = (layout: string): string => `grades-${layout}.csv`;
export const feedbackZipFile = (layout: string): string => `feedback-${layout}.zip`;

const layoutsByFile = new Map<string, GradeLayout | ZipLayout>([
  ...Object.entries(gradeLayouts).map(([name, layout]) => [gradesFile(name), layout] as const),
  ...Object.entries(zipLayouts).map(([name, layout]) => [feedbackZipFile(name), layout] as const),
]);

export const exportFiles = [...layoutsByFile.keys()];

function layoutOf(file: string): GradeLayout | ZipLayout {
  const layout = layoutsByFile.get(file);
  if (!layout) throw new UsageError(`There is no export ${file}.`);
  return layout;
}

/** Finds out before anything is graded what the LMS would refuse. That depends on who is in the class, not on their scores. */
export function checkExport(file: string, rows: readonly GradebookRow[], settings: ExportSettings): void {
  const layout = layoutOf(file);
  const notes: string[] = [];
  const handedIn = rows.filter(({ folder }) => folder !== undefined);
  const asIfGraded = (row: GradebookRow): StudentResult => ({
    ...row,
    ...noScore(settings.rubric),
    status: "graded",
  });
  const students = chooseStudents(
    handedIn.map(asIfGraded),
    (student) => layout.whyNot(student, settings),
    notes,
  );
  try {
    if (students.length === 0) throw new UsageError(`It would hold nobody. ${notes.join(" ")}`);
    if ("table" in layout) layout.table(students, settings, notes);
  } catch (error) {
    if (error instanceof UsageError) throw new UsageError(`Cannot write ${file}. ${visible(error.message)}`);
    throw error;
  }
}

/** A zip takes the feedback pages from `directory`. */
export async function renderExport(
  file: string,
  students: readonly StudentResult[],
  settings: ExportSettings,
  directory: string,
): Promise<{ content: string | Buffer; notes: string[] }> {
  const layout = layoutOf(file);
  const notes: string[] = [];
  if ("table" in layout) {
    const whyNot = (student: StudentResult) => whyNoVerdict(student) ?? layout.whyNot(student, settings);
    return {
      content: renderCsv(layout.table(chooseStudents(students, whyNot, notes), settings, notes)),
      notes,
    };
  }
  // The page of a refused submission tells the student why.
  const whyNot = (student: StudentResult) =>
    student.status === "errored" ? whyNoVerdict(student) : layout.whyNot(student, settings);
  const withPages = students.filter(({ page }) => page !== undefined);
  return {
    content: await zipFeedback(layout, chooseStudents(withPages, whyNot, notes), settings, directory),
    notes,
  };
}
