/**
 * The grading folder's life in one run. `begin` refuses what would do harm and records what is about to be done.
 * Results are then stored as they come. Only `finish` writes gradebooks and pages, so a run that breaks off leaves
 * those of the last finished run.
 */
import fs from "node:fs";
import path from "node:path";
import { classPage } from "../../report/html/class-page.js";
import { runPage } from "../../report/html/run-page.js";
import { type ClassResult, submissionFiles } from "../../results/class.js";
import { plural } from "../../util/format.js";
import type { NamedFile } from "../../util/outputs.js";
import type { AdjustmentLine } from "./adjustments.js";
import { changesBetween, scoreSheet } from "./changes.js";
import { checkExport, exportFiles, renderExport } from "./exports/table.js";
import { CheckedFiles, checksumsFile } from "./folder/checksums.js";
import { refuseAnotherClass, refuseOverlaps } from "./folder/guards.js";
import { type Manifest, manifestFile, markerFile, readManifest, writeManifest } from "./folder/store.js";
import { gradebookFile, renderGradebook } from "./gradebook.js";
import { pagesOfClass, scoreClass } from "./score-class.js";

const classPageFile = "index.html";

/** No submission's folder may take one of these names. */
export const reservedNames: string[] = [
  manifestFile,
  checksumsFile,
  classPageFile,
  gradebookFile,
  ...exportFiles,
];

/** What `grade` and `merge` are both told. */
export interface OutputOptions {
  out: string;
  /** The exports to write, by their file names. Those that `out` has already are kept up to date too. */
  exports?: string[];
  assignment?: Manifest["assignment"];
  /** By default those that `out` has. */
  adjustments?: AdjustmentLine[];
  /** Shows students all about the hidden cases. */
  reveal?: boolean;
  /** The files and folders that are read, and the files that the caller will write. */
  inputs?: string[];
  otherOutputs?: NamedFile[];
}

export interface FinishedClass extends ClassResult {
  /** The files of the whole class, in its directory. */
  files: string[];
}

/** Make it while the folder is locked. */
export class ClassOutput {
  readonly earlier: Manifest | undefined;
  private readonly checked: CheckedFiles;
  private readonly exports: string[];
  private readonly notes: string[] = [];

  constructor(private readonly options: OutputOptions) {
    this.earlier = readManifest(options.out);
    this.checked = new CheckedFiles(options.out);
    this.exports = exportFiles.filter(
      (file) => options.exports?.includes(file) || (this.earlier && this.checked.has(file)),
    );
  }

  private classFiles(): string[] {
    return [gradebookFile, ...this.exports, classPageFile];
  }

  private checkedFiles(manifest: Manifest): string[] {
    const pages = pagesOfClass(manifest).flatMap(({ row: { folder }, page }) =>
      folder === undefined ? [] : [`${folder}/${submissionFiles.feedback}`, `${folder}/${page}`],
    );
    return [...this.classFiles(), ...new Set(pages)];
  }

  /** Adjustments and the assignment's title last until they are given anew. */
  private withLastingOptions(planned: Manifest): Manifest {
    const { options, earlier } = this;
    const adjustments = options.adjustments ?? planned.adjustments ?? earlier?.adjustments;
    if (!options.adjustments && adjustments?.length)
      this.notes.push(
        `Kept ${plural(adjustments.length, "adjustment")} from an earlier run. Give --adjustments to read the file again.`,
      );
    const given = [options.assignment, planned.assignment, earlier?.assignment];
    const title = given.find((each) => each?.title !== undefined)?.title;
    const outOf = given.find((each) => each?.outOf !== undefined)?.outOf;
    return { ...planned, adjustments, assignment: { title, outOf } };
  }

  /** Throws if the run could not be finished, or would do harm. Gives the manifest to go on with. */
  check(planned: Manifest): Manifest {
    const { out, inputs = [], otherOutputs = [] } = this.options;
    refuseAnotherClass(out, this.earlier, planned);
    const manifest = this.withLastingOptions(planned);
    const files = this.checkedFiles(manifest);
    const results = manifest.submissions.flatMap(({ folder }) => [
      `${folder}/${markerFile}`,
      `${folder}/${submissionFiles.report}`,
    ]);
    const outputs = [manifestFile, checksumsFile, ...files, ...results].map((file) => ({
      path: path.join(out, file),
      role: "--out",
    }));
    refuseOverlaps(inputs, [...outputs, ...otherOutputs]);
    const rows = pagesOfClass(manifest).map(({ row }) => row);
    for (const file of this.exports) checkExport(file, rows, manifest);

    const copies = this.checked.adopt(files);
    if (copies.length > 0)
      this.notes.push(
        `In case they were edited by hand, these copies were kept: ${copies.slice(0, 10).join(", ")}.`,
      );
    this.checked.refuseIfEdited(files);
    return manifest;
  }

  /** Call it before any result changes. */
  async begin(manifest: Manifest): Promise<void> {
    const { earlier, options } = this;
    manifest.previous = earlier?.finished
      ? scoreSheet((await scoreClass(options.out, earlier)).students, earlier)
      : earlier?.previous;
    writeManifest(options.out, { ...manifest, finished: false });
  }

  private removeOldPages(manifest: Manifest, current: readonly string[]): void {
    for (const { folder } of manifest.submissions.filter((each) => this.checked.has(each.folder))) {
      const pages = fs
        .readdirSync(path.join(this.options.out, folder))
        .filter((name) => /^feedback-.*\.html$/.test(name));
      for (const page of pages)
        if (!current.includes(`${folder}/${page}`)) this.checked.removeUnlessEdited(`${folder}/${page}`);
    }
  }

  async finish({ previous, ...manifest }: Manifest): Promise<FinishedClass> {
    const { checked, notes, options } = this;
    const { suite, seed, rubric } = manifest;
    const files = this.checkedFiles(manifest);
    // Grading can take an hour, in which someone may have edited the gradebook.
    checked.refuseIfEdited(files);

    const stages = rubric.stages.map((stage) => (options.reveal ? { ...stage, revealed: true } : stage));
    const { students, unpassed, outOfDate } = await scoreClass(
      options.out,
      manifest,
      (file, report, student) => checked.write(file, runPage(report, { stages, student })),
    );
    this.removeOldPages(manifest, files);
    if (outOfDate.length > 0)
      notes.push(
        `The stages or settings have changed since ${plural(outOfDate.length, "result")} here, such as ${outOfDate[0]}'s. Grade without --only to bring all up to date.`,
      );

    checked.write(gradebookFile, renderGradebook(students, rubric));
    for (const file of this.exports) {
      const { content, notes: said } = await renderExport(file, students, manifest, options.out);
      checked.write(file, content);
      notes.push(...said.map((note) => `${file}: ${note}`));
    }
    const changes = previous && changesBetween(previous, scoreSheet(students, manifest));
    const result: ClassResult = {
      schema: 1,
      suite,
      seed,
      directory: options.out,
      stages,
      students,
      unpassed,
      changes,
      notes,
    };
    checked.write(classPageFile, classPage(result, options.out));
    writeManifest(options.out, { ...manifest, finished: true });
    return { ...result, files: this.classFiles() };
  }
}
