/** All that is decided before the first submission runs. A mistake found here costs nothing. */
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../util/errors.js";
import { checkWritable } from "../../util/files.js";
import { packageRoot } from "../../util/package-root.js";
import { isWithin } from "../../util/paths.js";
import { visible } from "../../util/visible.js";
import { digestOfConditions, digestsOfStages, type GradingConditions } from "./digests.js";
import { realPlace } from "./folder/guards.js";
import { type Manifest, manifestFile } from "./folder/store.js";
import { type OutputOptions, reservedNames } from "./output.js";
import type { Roster } from "./roster/read.js";
import type { Judging } from "./sandbox/messages.js";
import { type SandboxSettings, sandboxSettings } from "./sandbox/settings.js";
import type { Rubric } from "./score.js";
import { isInShard, type Shard } from "./shard.js";
import { findRows, rowsForClass } from "./students.js";
import {
  type Discovery,
  discoverSubmissions,
  type Identity,
  type Submission,
} from "./submissions/discover.js";
import { classFolder } from "./submissions/download.js";
import { Refusal } from "./submissions/entry.js";
import { digestOf } from "./submissions/fingerprint.js";
import { unpackProject } from "./submissions/project.js";

/** No submission may read any of the `inputs`. */
export interface GradeOptions extends Omit<Judging, "seed">, GradingConditions, OutputOptions {
  /** A folder of submissions, or one archive of them. */
  submissions: string;
  /** By default the one that `out` was graded with. */
  seed?: number;
  newSeed(): number;
  rubric: Rubric;
  /** By default the one that `out` has. */
  roster?: Roster;
  /** The project that students were given. By default the one that `out` was graded with. */
  starter?: string;
  shard?: Shard;
  /** The students to grade afresh. All others keep what they have. */
  only?: string[];
}

export interface Plan {
  manifest: Manifest;
  /** Those of this shard. */
  submissions: Submission[];
  /** The folders of the `only` students. */
  chosen?: Set<string>;
  ignored: string[];
  sandbox: SandboxSettings;
}

export interface FoundClass extends Discovery {
  folder: string;
  /** A digest of the starter's files. */
  starter?: string;
}

/** Shards cannot ask each other, so they take the seed from what they all have. */
const seedOfClass = (identities: unknown): number => Number.parseInt(digestOf(identities).slice(0, 5), 16);

function sandboxSettingsOf(
  options: GradeOptions,
  folder: string,
  submissions: Submission[],
): SandboxSettings {
  // A submission may be a link to a folder elsewhere.
  const handedIn = submissions
    .flatMap(({ sources }) => sources.map((source) => source.path))
    .filter((file) => !isWithin(realPlace(file), folder));
  return sandboxSettings(options, [
    folder,
    options.submissions,
    options.out,
    ...handedIn,
    ...(options.inputs ?? []),
  ]);
}

async function digestOfStarter(starter: string, { limits }: GradeOptions, tempDir: string): Promise<string> {
  if (!fs.existsSync(starter)) throw new UsageError(`--starter ${starter}: it does not exist.`);
  try {
    const source = { path: starter, name: path.basename(starter) };
    return (await unpackProject([source], path.join(tempDir, "starter"), limits)).contents;
  } catch (error) {
    throw error instanceof Refusal
      ? new UsageError(`Cannot read --starter ${starter}. ${error.message}`)
      : error;
  }
}

/** The part of the plan that does not depend on what `out` holds, and so needs no lock. */
export async function findClass(options: GradeOptions, tempDir: string): Promise<FoundClass> {
  const { out } = options;
  const folder = await classFolder(options.submissions, tempDir, options.limits);
  if (isWithin(realPlace(out), folder)) {
    throw new UsageError(
      `--out ${out} is among the submissions, which are never written to. Choose a place beside them.`,
    );
  }
  checkWritable(path.join(out, manifestFile));
  const discovery = discoverSubmissions(folder, reservedNames, tempDir);
  if (discovery.submissions.length === 0)
    throw new UsageError(`${options.submissions} holds no folder, zip file or tarball to grade.`);
  const starter =
    options.starter === undefined ? undefined : await digestOfStarter(options.starter, options, tempDir);
  return { ...discovery, folder, starter };
}

/** With `only`, the class is the one that was graded before, and the submissions may be just the new ones. */
function chooseStudents(
  options: GradeOptions,
  found: Identity[],
  roster: Manifest["roster"],
  earlier: Manifest | undefined,
) {
  const slugsOf = ({ stages }: Rubric): string => stages.map(({ slug }) => slug).join();
  if (earlier && slugsOf(earlier.rubric) !== slugsOf(options.rubric))
    throw new UsageError(
      `--only keeps the others' results, so it needs the stages that ${options.out} was graded on.`,
    );
  const known = earlier?.submissions ?? [];
  const everyone = [...known, ...found.filter(({ folder }) => !known.some((each) => each.folder === folder))];
  const rows = rowsForClass(everyone, roster);
  const chosen = new Set<string>();
  for (const wanted of options.only ?? []) {
    const match = findRows(rows, wanted);
    if ("problem" in match) throw new UsageError(`--only: ${visible(match.problem)}`);
    const theirs = found.filter(({ folder }) => match.rows.some((row) => row.folder === folder));
    if (theirs.length === 0)
      throw new UsageError(`--only ${wanted}: ${options.submissions} holds nothing of theirs.`);
    for (const { folder } of theirs) chosen.add(folder);
  }
  const identities = everyone.map((identity) => {
    const renewed = found.find(({ folder }) => folder === identity.folder && chosen.has(folder));
    return renewed ? { ...renewed, name: identity.name } : identity;
  });
  return { identities, chosen };
}

export function planGrading(options: GradeOptions, found: FoundClass, earlier: Manifest | undefined): Plan {
  const { shard, suite, rubric } = options;
  const { folder, submissions, ignored } = found;
  const { students: roster, maxima } = options.roster ?? {
    students: earlier?.roster,
    maxima: earlier?.maxima,
  };
  const all = submissions.map(({ sources: _, ...identity }) => identity);
  const { identities, chosen } = options.only
    ? chooseStudents(options, all, roster, earlier)
    : { identities: all, chosen: undefined };
  const names = identities.map(({ folder, name, ids }) => ({ folder, name, ids }));
  const conditions = digestOfConditions(options);
  const stages = digestsOfStages(suite);
  return {
    manifest: {
      schema: 1,
      suite: suite.slug,
      seed: options.seed ?? earlier?.seed ?? (shard ? seedOfClass(names) : options.newSeed()),
      settings: digestOf([packageVersion(), conditions, stages]),
      conditions,
      stages,
      shard,
      rubric,
      roster,
      maxima,
      starter: found.starter ?? earlier?.starter,
      submissions: identities,
      finished: false,
    },
    submissions: submissions.filter((submission) => !shard || isInShard(submission.folder, shard)),
    chosen,
    ignored,
    sandbox: sandboxSettingsOf(options, folder, submissions),
  };
}

export const packageVersion = (): string =>
  JSON.parse(fs.readFileSync(path.join(packageRoot, "package.json"), "utf8")).version;
