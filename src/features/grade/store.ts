/** The files through which a later run resumes and `merge` joins shards. */
import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { UsageError } from "../../util/errors.js";
import { readUserText, writeAtomically } from "../../util/files.js";
import { idColumnNames } from "./roster/columns.js";

const ids = z.partialRecord(z.enum(idColumnNames), z.string());

const manifestSchema = z.object({
  schema: z.literal(1),
  suite: z.string(),
  seed: z.number(),
  /** A digest of all that can change a verdict, other than the seed and the submission. */
  settings: z.string(),
  shard: z.object({ index: z.int().positive(), count: z.int().positive() }).optional(),
  rubric: z.object({
    title: z.string(),
    extraCredit: z.number(),
    stages: z.array(
      z.object({
        slug: z.string(),
        name: z.string(),
        extension: z.string(),
        points: z.number(),
        required: z.boolean().optional(),
      }),
    ),
  }),
  roster: z.array(z.object({ name: z.string(), ids })).optional(),
  /** The whole class, in a shard too. */
  submissions: z.array(z.object({ folder: z.string().regex(/^[^./\0][^/\0]*$/), name: z.string(), ids })),
  /** Whether the run that wrote this has ended. Until then, markers may be those of older submissions. */
  finished: z.boolean(),
});

const markerSchema = z.object({
  schema: z.literal(1),
  /** A digest of the submission, the seed and the settings. */
  fingerprint: z.string(),
  /** Set if the submission was never started. */
  notRun: z.object({ status: z.enum(["refused", "errored"]), reason: z.string() }).optional(),
  flags: z.array(z.object({ label: z.string(), evidence: z.array(z.string()) })),
});

/** What a run of `grade` was asked to do. */
export type Manifest = z.infer<typeof manifestSchema>;

/** Written after a submission's other files, so it shows that they are complete. */
export type Marker = z.infer<typeof markerSchema>;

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

/** A damaged marker counts as none, and the submission is graded again. */
export const readMarker = (folder: string): Marker | undefined =>
  readJson(path.join(folder, markerFile), markerSchema);

export const writeMarker = (folder: string, marker: Marker): void =>
  writeJson(path.join(folder, markerFile), marker);
