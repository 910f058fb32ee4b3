/** The output directory: one folder a submission, and the files of the whole class. */
import fs from "node:fs";
import path from "node:path";
import { writeClassReports, writeReports } from "../../report/formats.js";
import { type ClassResult, type StudentResult, submissionFiles } from "../../results/class.js";
import { readReport } from "../../results/read-report.js";
import type { RunReport } from "../../results/results.js";
import { UsageError } from "../../util/errors.js";
import { writeAtomically } from "../../util/files.js";
import { gradebookFile, type LayoutName, layoutNames, renderGradebook } from "./gradebook.js";
import { noScore, type Rubric, scoreOf } from "./score.js";
import {
  type Manifest,
  type Marker,
  manifestFile,
  markerFile,
  readMarker,
  writeManifest,
  writeMarker,
} from "./store.js";
import type { GradebookRow } from "./students.js";

const classPage = "index.html";
const classFiles = [classPage, ...layoutNames.map(gradebookFile)];

/** No submission's folder may take one of these names. */
export const reservedNames: string[] = [manifestFile, ...classFiles];

/** What grading one submission came to. */
export type StoredResult = Omit<Marker, "schema"> & { report: RunReport };

export function readResult(folder: string, rubric: Rubric): StoredResult | undefined {
  const marker = readMarker(folder);
  if (!marker) return undefined;
  try {
    const report = readReport(path.join(folder, submissionFiles.report));
    const slugsOf = ({ stages }: Rubric | RunReport) => stages.map(({ slug }) => slug).join();
    return slugsOf(report) === slugsOf(rubric) ? { ...marker, report } : undefined;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

export function scoreRow(row: GradebookRow, stored: StoredResult | undefined, rubric: Rubric): StudentResult {
  if (!stored) return { ...row, ...noScore(rubric) };
  const { report, notRun, flags } = stored;
  // The class page shows the reason in place of stages that were never tried.
  const score = notRun ? { ...noScore(rubric), ...notRun } : scoreOf(report.stages, rubric);
  return { ...row, ...score, flags: [...flags, ...row.flags] };
}

/** Removes only what respcheck wrote. The marker goes first, so that an interrupted rewrite is never taken for a result. */
function clearFolder(folder: string): void {
  for (const file of [markerFile, ...Object.values(submissionFiles)])
    fs.rmSync(path.join(folder, file), { force: true });
}

export async function writeFeedback(
  folder: string,
  report: RunReport,
  student: StudentResult,
  rubric: Rubric,
): Promise<void> {
  const target = { format: "html", path: path.join(folder, submissionFiles.feedback) } as const;
  await writeReports([target], report, { stages: rubric.stages, student });
}

export async function writeResult(
  folder: string,
  { report, ...marker }: StoredResult,
  student: StudentResult,
  rubric: Rubric,
): Promise<void> {
  clearFolder(folder);
  await writeReports([{ format: "json", path: path.join(folder, submissionFiles.report) }], report);
  await writeFeedback(folder, report, student, rubric);
  writeMarker(folder, { schema: 1, ...marker });
}

/** Records what is about to be done, and removes the gradebooks that it puts out of date. */
export function beginOutput(directory: string, manifest: Manifest): void {
  const present = classFiles.map((name) => path.join(directory, name)).filter((file) => fs.existsSync(file));
  if (present.length > 0 && !fs.existsSync(path.join(directory, manifestFile))) {
    throw new UsageError(
      `${present[0]} would be overwritten, but respcheck did not write it. Choose another --out.`,
    );
  }
  writeManifest(directory, { ...manifest, finished: false });
  for (const file of present) fs.rmSync(file);
}

export async function finishOutput(
  directory: string,
  manifest: Manifest,
  students: StudentResult[],
  layouts: readonly LayoutName[],
): Promise<ClassResult> {
  const { suite, seed, rubric } = manifest;
  const result: ClassResult = { schema: 1, suite, seed, directory, stages: rubric.stages, students };
  for (const layout of new Set<LayoutName>(["plain", ...layouts])) {
    writeAtomically(path.join(directory, gradebookFile(layout)), renderGradebook(layout, students, rubric));
  }
  await writeClassReports([{ format: "html", path: path.join(directory, classPage) }], result);
  writeManifest(directory, { ...manifest, finished: true });
  return result;
}

export type Outcome = StoredResult;
