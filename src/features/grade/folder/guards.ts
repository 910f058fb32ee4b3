/** What is refused before anything in a grading folder changes. */
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../../util/errors.js";
import { type NamedFile, requireDistinct } from "../../../util/outputs.js";
import { isWithin } from "../../../util/paths.js";
import { visible } from "../../../util/visible.js";
import type { Manifest } from "./store.js";

/** The path that `file` will have once it exists. */
export const realPlace = (file: string): string =>
  fs.existsSync(file)
    ? fs.realpathSync.native(file)
    : path.join(realPlace(path.dirname(path.resolve(file))), path.basename(file));

/** Nothing may be written onto an input or into an input folder, and no file twice. */
export function refuseOverlaps(inputs: readonly string[], outputs: NamedFile[]): void {
  requireDistinct(
    outputs,
    inputs.map((input) => ({ path: input, role: "an input" })),
  );
  const folders = inputs
    .filter((input) => fs.statSync(input, { throwIfNoEntry: false })?.isDirectory())
    .map(realPlace);
  for (const { path: output, role } of outputs.filter((each) => each.path !== "-")) {
    const place = realPlace(output);
    const folder = folders.find((each) => isWithin(place, each));
    if (folder)
      throw new UsageError(
        visible(`${role} would write ${output} into ${folder}, which is an input. Choose another path.`),
      );
  }
}

/** A few submissions may leave a class. If half are gone, this is another class, or one student's late work. */
export function refuseAnotherClass(out: string, earlier: Manifest | undefined, next: Manifest): void {
  if (!earlier) return;
  const shardOf = ({ shard }: Manifest): string =>
    shard ? `shard ${shard.index}/${shard.count}` : "a whole class";
  if (next.shard && shardOf(next) !== shardOf(earlier))
    throw new UsageError(`${out} holds ${shardOf(earlier)}. Give ${shardOf(next)} an --out of its own.`);

  const slugs = new Set(next.rubric.stages.map(({ slug }) => slug));
  if (earlier.finished && !earlier.rubric.stages.some(({ slug }) => slugs.has(slug)))
    throw new UsageError(
      `${out} holds the grades of another assignment, with none of these stages. Choose another --out.`,
    );

  const folders = new Set(next.submissions.map(({ folder }) => folder));
  const graded = earlier.submissions
    .map(({ folder }) => folder)
    .filter((folder) => fs.existsSync(path.join(out, folder)));
  const gone = graded.filter((folder) => !folders.has(folder));
  if (gone.length === 0 || gone.length < graded.length / 2) return;
  throw new UsageError(
    `${out} holds another class: ${gone.length} of its ${graded.length} submissions are not among these, such as ${visible(gone.slice(0, 3).join(", "))}.\n` +
      "Choose another --out. To add or regrade one student and keep the rest, use grade --only STUDENT.\n" +
      `If those submissions have left the class, remove their folders from ${out}.`,
  );
}
