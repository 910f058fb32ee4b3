import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ClassResult, StudentResult } from "../../results/class.js";
import { UsageError } from "../../util/errors.js";
import type { LayoutName } from "./gradebook.js";
import { beginOutput, finishOutput, readResult, type StoredResult, scoreRow, writeResult } from "./output.js";
import { isInShard, type Shard } from "./shard.js";
import { type Manifest, manifestFile, readManifest } from "./store.js";
import { rowsForClass } from "./students.js";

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
  { of: (part) => part.roster, broken: "were given different rosters" },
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

function resultOf(folder: string, parts: readonly ShardFolder[]): StoredResult | undefined {
  for (const part of parts.filter(({ shard }) => isInShard(folder, shard))) {
    const stored = readResult(path.join(part.directory, folder), part.rubric);
    if (!stored) throw unfinished(part, `has no result for ${folder}`);
    return stored;
  }
}

/** Joins the shards of one class into what a single run would have written. Checks all before it writes anything. */
export async function mergeShards(
  directories: readonly string[],
  out: string,
  layouts: readonly LayoutName[],
): Promise<ClassResult> {
  const parts = directories.map(readPart);
  const [first] = parts;
  if (!first) throw new UsageError("Name the shards' directories.");
  if (
    fs.existsSync(out) &&
    directories.some((directory) => fs.realpathSync(directory) === fs.realpathSync(out))
  ) {
    throw new UsageError(`--out ${out} is one of the shards. Give the merged class a directory of its own.`);
  }
  for (const part of parts) checkAgreement(first, part);
  checkCoverage(parts, first.shard.count);
  // Reports are read twice rather than kept, since a large class's transcripts would fill the memory.
  for (const { folder } of first.submissions) resultOf(folder, parts);

  const { directory: _, shard: __, ...manifest } = first;
  beginOutput(out, manifest);
  const students: StudentResult[] = [];
  for (const row of rowsForClass(manifest.submissions, manifest.roster)) {
    const stored = row.folder === undefined ? undefined : resultOf(row.folder, parts);
    const student = scoreRow(row, stored, manifest.rubric);
    if (stored && row.folder) await writeResult(path.join(out, row.folder), stored, student, manifest.rubric);
    students.push(student);
  }
  return finishOutput(out, manifest, students, layouts);
}
