import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { builtInSuites } from "../../suite/load.js";
import { UsageError } from "../../util/errors.js";
import { checkWritable } from "../../util/files.js";
import { withLock } from "./folder/lock.js";
import {
  type Manifest,
  manifestFile,
  readManifest,
  readWholeResult,
  type StoredResult,
  writeResult,
} from "./folder/store.js";
import { ClassOutput, type FinishedClass, type OutputOptions } from "./output.js";
import { isInShard, type Shard } from "./shard.js";

interface ShardFolder extends Manifest {
  directory: string;
  shard: Shard;
}

/** What shards must agree on, and how to say that two do not. */
const agreements: { of(part: ShardFolder): unknown; broken: string }[] = [
  { of: (part) => part.shard.count, broken: "split the class into different numbers of shards" },
  { of: (part) => part.submissions, broken: "were given different submissions" },
  {
    of: (part) => part.settings,
    broken: "were graded with a different suite, selection, setting or version",
  },
  { of: (part) => part.seed, broken: "were graded with different seeds" },
  { of: (part) => part.rubric, broken: "were scored by different rules" },
  { of: (part) => [part.roster, part.maxima], broken: "were given different rosters" },
  { of: (part) => part.starter, broken: "were given different starters" },
  {
    of: (part) => part.adjustments?.map(({ place: _, ...line }) => line),
    broken: "were given different adjustments",
  },
];

function readPart(directory: string): ShardFolder {
  const manifest = readManifest(directory);
  if (!manifest)
    throw new UsageError(`${directory} is not the --out of respcheck grade: it has no ${manifestFile}.`);
  return { ...manifest, directory, shard: manifest.shard ?? { index: 1, count: 1 } };
}

function checkAgreement(first: ShardFolder, other: ShardFolder): void {
  for (const { of, broken } of agreements) {
    const values = [of(first), of(other)];
    if (isDeepStrictEqual(values[0], values[1])) continue;
    const figures = typeof values[0] === "number" ? ` (${values.join(" and ")})` : "";
    throw new UsageError(`${first.directory} and ${other.directory} ${broken}${figures}.`);
  }
}

function checkCoverage(parts: readonly ShardFolder[], count: number): void {
  const missing: string[] = [];
  for (let index = 1; index <= count; index++) {
    const [one, another] = parts.filter(({ shard }) => shard.index === index);
    if (!one) missing.push(`${index}/${count}`);
    else if (another)
      throw new UsageError(
        `${one.directory} and ${another.directory} overlap: both are shard ${index}/${count}.`,
      );
    else if (!one.finished) throw unfinished(one, "was interrupted");
  }
  if (missing.length > 0) throw new UsageError(`Shards are missing: ${missing.join(", ")}.`);
}

const unfinished = ({ directory, shard }: ShardFolder, how: string): UsageError =>
  new UsageError(`Shard ${shard.index}/${shard.count} in ${directory} ${how}. Run it again: it resumes.`);

function resultOf(folder: string, parts: readonly ShardFolder[]): StoredResult {
  const part = parts.find(({ shard }) => isInShard(folder, shard));
  const stored = part && readWholeResult(path.join(part.directory, folder), part);
  if (stored) return stored;
  throw part ? unfinished(part, `has no result for ${folder}`) : new UsageError(`No shard holds ${folder}.`);
}

function manifestOfWhole({ directory: _, shard: __, ...manifest }: ShardFolder): Manifest {
  if (manifest.conditions || builtInSuites().has(manifest.suite)) return manifest;
  // The repeat lines of version 0.1.0 name the instructor's suite, which students do not have.
  const stages = manifest.rubric.stages.map((stage) => ({ ...stage, suite: null }));
  return { ...manifest, rubric: { ...manifest.rubric, stages } };
}

/** Joins the shards of one class into what a single run would have written. Checks all before it writes anything. */
export async function mergeShards(
  directories: readonly string[],
  options: OutputOptions,
): Promise<FinishedClass> {
  const { out, inputs = [] } = options;
  const parts = directories.map(readPart);
  const [first] = parts;
  if (!first) throw new UsageError("Name the shards' directories.");
  if (
    fs.existsSync(out) &&
    directories.some((directory) => fs.realpathSync(directory) === fs.realpathSync(out))
  )
    throw new UsageError(`--out ${out} is one of the shards. Give the merged class a directory of its own.`);
  for (const part of parts) checkAgreement(first, part);
  checkCoverage(parts, first.shard.count);
  // Reports are read again rather than kept, since a large class's transcripts would fill the memory.
  for (const { folder } of first.submissions) resultOf(folder, parts);
  checkWritable(path.join(out, manifestFile));

  return withLock(out, async (lost) => {
    const shardFiles = parts.flatMap(({ directory, submissions }) =>
      [manifestFile, ...submissions.map(({ folder }) => folder)].map((name) => path.join(directory, name)),
    );
    const output = new ClassOutput({
      ...options,
      inputs: [...inputs, ...shardFiles.filter((file) => fs.existsSync(file))],
    });
    const manifest = output.check(manifestOfWhole(first));
    await output.begin(manifest);
    for (const { folder } of manifest.submissions) {
      writeResult(path.join(out, folder), resultOf(folder, parts));
      await setImmediate(undefined, { signal: lost });
    }
    return output.finish(manifest);
  });
}
