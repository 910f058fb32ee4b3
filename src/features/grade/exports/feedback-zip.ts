/** All feedback pages as one zip, under the names by which an LMS's bulk upload finds each student. */
import path from "node:path";
import { buffer } from "node:stream/consumers";
import yazl from "yazl";
import { type StudentResult, submissionFiles } from "../../../results/class.js";
import type { ExportSettings } from "./export.js";
import { whyNoParticipant } from "./moodle.js";

export interface ZipLayout {
  whyNot(student: StudentResult, settings: ExportSettings): string | undefined;
  /** The page's name in the zip, and in the submission's folder. */
  entryOf(student: StudentResult, settings: ExportSettings): { name: string; page: string };
}

const prefixOf = ({ folder }: StudentResult, { submissions }: ExportSettings): string | undefined =>
  submissions.find((submission) => submission.folder === folder)?.canvasPrefix;

/** Canvas attaches a file to the submission whose user and file it names, and shows it to the whole group. */
export const canvasZip: ZipLayout = {
  whyNot: (student, settings) => (prefixOf(student, settings) ? undefined : "no file from Canvas's download"),
  entryOf: (student, settings) => ({
    name: `${prefixOf(student, settings)}${submissionFiles.feedback}`,
    page: submissionFiles.feedback,
  }),
};

/** Moodle takes what follows the first underscore for a participant's number, in group work too. */
export const moodleZip: ZipLayout = {
  whyNot: whyNoParticipant,
  entryOf({ name, ids, page = submissionFiles.feedback }) {
    const folder = `${name.replace(/[_/\\:.\p{Cc}]/gu, " ").trim()}_${ids.Identifier?.replace(/\D/g, "")}_assignsubmission_file_`;
    return { name: `${folder}/${submissionFiles.feedback}`, page };
  },
};

export function zipFeedback(
  layout: ZipLayout,
  students: readonly StudentResult[],
  settings: ExportSettings,
  directory: string,
): Promise<Buffer> {
  const pages = new Map<string, string>();
  for (const student of students) {
    const { name, page } = layout.entryOf(student, settings);
    pages.set(name, path.join(directory, student.folder ?? "", page));
  }
  const zip = new yazl.ZipFile();
  for (const [name, file] of pages) zip.addFile(file, name);
  return new Promise((resolve, reject) => {
    zip.on("error", reject).end();
    buffer(zip.outputStream).then(resolve, reject);
  });
}
