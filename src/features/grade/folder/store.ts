/** The files through which a later run resumes and `merge` joins shards. */
import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { submissionFiles } from "../../../results/class.js";
import { readReport } from "../../../results/read-report.js";
import type { RunReport } from "../../../results/results.js";
import { UsageError } from "../../../util/errors.js";
import { readUserText, writeAtomically } from "../../../util/files.js";
import { idColumnNames } from "../roster/columns.js";

const ids = z.partialRecord(z.enum(idColumnNames), z.string());

const flags = z.array(z.object({ label: z.string(), evidence: z.array(z.string()) }));
const digestsBySlug = z.record(z.string(), z.string());

const rubric = z.object({
  title: z.string(),
  extraCredit: z.number(),
  total: z.number().optional(),
  stages: z.array(
    z.object({
      slug: z.string(),
      name: z.string(),
      extension: z.string(),
      points: z.number(),
      required: z.boolean().optional(),
      partial: z.boolean().optional(),
      hidden: z.array(z.string()).optional(),
      suite: z.string().nullable().optional(),
    }),
  ),
});

const identity = z.object({
  folder: z.string().regex(/^[^./\0][^/\0]*$/),
  name: z.string(),
  ids,
  late: z.boolean().optional(),
  canvasPrefix: z.string().optional(),
  flags: flags.optional(),
});

const adjustmentLine = z.object({
  student: z.string(),
  place: z.string(),
  add: z.number().optional(),
  penalty: z.number().optional(),
  score: z.union([z.number(), z.literal("EX")]).optional(),
  comment: z.string().optional(),
});

/** The scores of one run, with enough beside them to tell later why one moved. */
const scoreSheet = z.object({
  points: z.string(),
  conditions: z.string().optional(),
  stages: digestsBySlug.optional(),
  rows: z.array(
    z.object({
      person: z.string(),
      name: z.string(),
      folder: z.string().optional(),
      grade: z.string(),
      submission: z.string().optional(),
      adjustment: z.string(),
      /** The share of each stage that was earned, in the order of `slugs`. */
      shares: z.string(),
    }),
  ),
  slugs: z.array(z.string()),
});

const manifestSchema = z.object({
  schema: z.literal(1),
  suite: z.string(),
  seed: z.number(),
  /** A digest of all that can change a verdict, other than the seed and the submission. */
  settings: z.string(),
  /** The two parts of `settings`: a digest of the options, and one of each stage. Version 0.1.0 wrote neither. */
  conditions: z.string().optional(),
  stages: digestsBySlug.optional(),
  shard: z.object({ index: z.int().positive(), count: z.int().positive() }).optional(),
  rubric,
  roster: z.array(z.object({ name: z.string(), ids, late: z.string().optional() })).optional(),
  maxima: z
    .object({ canvas: z.record(z.string(), z.number()).optional(), moodle: z.number().optional() })
    .optional(),
  /** The assignment in the LMS, as the command line gave it. */
  assignment: z.object({ title: z.string().optional(), outOf: z.number().optional() }).optional(),
  adjustments: z.array(adjustmentLine).optional(),
  /** A digest of the starter's files. */
  starter: z.string().optional(),
  /** The whole class, in a shard too. */
  submissions: z.array(identity),
  /** Whether the run that wrote this has ended. Until then, markers may be those of older submissions. */
  finished: z.boolean(),
  /** Until then too: what the last finished run gave. */
  previous: scoreSheet.optional(),
});

const markerSchema = z.object({
  schema: z.literal(1),
  /** A digest of the submission, the seed and the manifest's `conditions`. */
  fingerprint: z.string(),
  /** A digest of each stage as it was when it ran. */
  stages: digestsBySlug.optional(),
  /** Set if the submission was never started. */
  notRun: z.object({ status: z.enum(["refused", "errored"]), reason: z.string() }).optional(),
  flags,
  /** A digest of what was handed in, and one of the project's files once unpacked. */
  submission: z.string().optional(),
  contents: z.string().optional(),
  date: z.string().optional(),
  respcheck: z.string().optional(),
  toolchain: z.array(z.string()).optional(),
});

export type ScoreSheet = z.infer<typeof scoreSheet>;

/** What a run of `grade` was asked to do. */
export type Manifest = z.infer<typeof manifestSchema>;

/** Written after a submission's other files, so it shows that they are complete. */
type Marker = z.infer<typeof markerSchema>;

export const manifestFile = "grading.json";
export const markerFile = "receipt.json";

function readJson<T>(file: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(readUserText(file)));
  } catch {
    return undefined;
  }
}

const writeJson = (file: string, value: unknown): void =>
  writeAtomically(file, `${JSON.stringify(value, null, 2)}\n`);

export function readManifest(directory: string): Manifest | undefined {
  const file = path.join(directory, manifestFile);
  if (!fs.existsSync(file)) return undefined;
  const manifest = readJson(file, manifestSchema);
  if (manifest) return manifest;
  throw new UsageError(
    `${file} is damaged, or was not written by this version of respcheck. Choose another --out.`,
  );
}

export const writeManifest = (directory: string, manifest: Manifest): void =>
  writeJson(path.join(directory, manifestFile), manifest);

/** What grading one submission came to. */
export type StoredResult = Omit<Marker, "schema"> & { report: RunReport };

/** A damaged result counts as none, and the submission is graded again. */
export function readResult(folder: string): StoredResult | undefined {
  const marker = readJson(path.join(folder, markerFile), markerSchema);
  try {
    return marker && { ...marker, report: readReport(path.join(folder, submissionFiles.report)) };
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** A result with other stages than the manifest's is of no use for scoring. */
export function readWholeResult(folder: string, { rubric }: Manifest): StoredResult | undefined {
  const stored = readResult(folder);
  const slugsOf = (stages: { slug: string }[]): string => JSON.stringify(stages.map(({ slug }) => slug));
  return stored && slugsOf(stored.report.stages) === slugsOf(rubric.stages) ? stored : undefined;
}

export function writeMarker(folder: string, { report: _, ...marker }: StoredResult): void {
  writeJson(path.join(folder, markerFile), { schema: 1, ...marker });
}

export function writeResult(folder: string, stored: StoredResult): void {
  // The old marker is emptied first, so that an interrupted rewrite is never taken for a result.
  if (fs.existsSync(path.join(folder, markerFile))) writeJson(path.join(folder, markerFile), {});
  writeJson(path.join(folder, submissionFiles.report), stored.report);
  writeMarker(folder, stored);
}
