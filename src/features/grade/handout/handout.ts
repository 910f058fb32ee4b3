import fs from "node:fs";
import path from "node:path";
import type { Suite } from "../../../language/model.js";
import { repeatLine } from "../../../run-options.js";
import { openTempDir } from "../../../sandbox/temp-dir.js";
import { loadSuite } from "../../../suite/load.js";
import { UsageError } from "../../../util/errors.js";
import { checkWritable } from "../../../util/files.js";
import { type AssignmentOptions, loadAssignment } from "../assignment.js";
import { digestOfStage } from "../digests.js";
import { CheckedFiles } from "../folder/checksums.js";
import { refuseOverlaps } from "../folder/guards.js";
import { manifestFile } from "../folder/store.js";
import { partOf } from "../parts.js";
import { handoutPage } from "./page.js";
import { renderStudentSuite } from "./student-suite.js";

const pageFile = "index.html";
const suiteFile = "suite.yml";

/** Students must be held to the very cases that they were given, so the new file is read back and compared. */
async function checkSameCases(text: string, visible: Suite): Promise<void> {
  const tempDir = openTempDir();
  try {
    const file = path.join(tempDir.directory, suiteFile);
    fs.writeFileSync(file, text);
    const { stages } = await loadSuite(file);
    const differing = visible.stages.find((stage) => {
      const copy = stages.find(({ slug }) => slug === stage.slug);
      const cases = copy?.cases.filter(({ name }) => stage.cases.some((each) => each.name === name)) ?? [];
      return digestOfStage({ ...stage, cases }) !== digestOfStage(stage);
    });
    if (differing)
      throw new UsageError(
        `The stage ${differing.slug} does not fit into one file with the others. A handout's own stages must all have the same settings.`,
      );
  } finally {
    tempDir.close();
  }
}

/** Writes the page and the suite that students get. Gives their paths, and how many hidden cases were kept back. */
export async function writeHandout(
  options: AssignmentOptions,
  out: string,
): Promise<{ files: string[]; hidden: number; warnings: string[] }> {
  const { suite, rubric, files: inputs, written } = await loadAssignment(options);
  const visible = partOf(suite, ({ hidden, variant }) => !hidden && !variant);
  const hasSuite = visible.stages.length > 0;
  const contents = new Map<string, string>();
  const strict = visible.stages.some(({ cases }) => cases.some(({ level }) => level === "strict"));
  contents.set(
    pageFile,
    handoutPage(suite, rubric, hasSuite ? repeatLine({ suite: suiteFile, strict }) : undefined),
  );
  if (hasSuite) {
    const extensions = suite.extensions.filter(({ slug }) =>
      visible.stages.some(({ extension }) => extension === slug),
    );
    const text = renderStudentSuite({ ...visible, extensions }, written);
    await checkSameCases(text, visible);
    contents.set(suiteFile, text);
  }

  const files = [...contents.keys()].map((name) => path.join(out, name));
  checkWritable(path.join(out, pageFile));
  refuseOverlaps(
    inputs,
    files.map((file) => ({ path: file, role: "--out" })),
  );
  const checked = new CheckedFiles(out);
  if (checked.has(manifestFile))
    throw new UsageError(`${out} holds grades. Give the handout an --out of its own.`);
  checked.refuseIfEdited([pageFile, suiteFile]);
  fs.mkdirSync(out, { recursive: true });
  if (!hasSuite) checked.removeUnlessEdited(suiteFile);
  for (const [name, content] of contents) checked.write(name, content);
  return {
    files,
    hidden: rubric.stages.flatMap(({ hidden = [] }) => hidden).length,
    warnings: suite.warnings ?? [],
  };
}
