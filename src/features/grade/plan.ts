/** All that is decided before the first submission runs. A mistake found here costs nothing. */
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../util/errors.js";
import { checkWritable } from "../../util/files.js";
import { packageRoot } from "../../util/package-root.js";
import type { LayoutName } from "./gradebook.js";
import type { Limits } from "./limits.js";
import { reservedNames } from "./output.js";
import type { Student } from "./roster/read.js";
import { accountFor } from "./sandbox/account.js";
import { environmentFor } from "./sandbox/environment.js";
import type { SandboxSettings } from "./sandbox/layout.js";
import type { Judging } from "./sandbox/messages.js";
import { isWithin } from "./sandbox/mounts.js";
import type { Rubric } from "./score.js";
import { isInShard, type Shard } from "./shard.js";
import { type Manifest, manifestFile, readManifest } from "./store.js";
import { discoverSubmissions, type Submission } from "./submissions/discover.js";
import { classFolder } from "./submissions/download.js";
import { digestOf } from "./submissions/fingerprint.js";

export interface GradeOptions extends Omit<Judging, "seed"> {
  /** A folder of submissions, or one archive of them. */
  submissions: string;
  out: string;
  /** By default the one that `out` was graded with. */
  seed?: number;
  newSeed(): number;
  rubric: Rubric;
  roster?: Student[];
  shard?: Shard;
  gradebooks: LayoutName[];
  limits: Limits;
  sandbox: boolean;
  buildNetwork: boolean;
  expose: string[];
  /** Each is `NAME` or `NAME=VALUE`. */
  env: string[];
  user?: string;
  /** The instructor's files, which no submission may read. */
  secret: string[];
}

export interface Plan {
  manifest: Manifest;
  /** Those of this shard. */
  submissions: Submission[];
  ignored: string[];
  sandbox: SandboxSettings & { sandbox: boolean };
}

/** The path that `file` will have once it exists. */
const realPlace = (file: string): string =>
  fs.existsSync(file)
    ? fs.realpathSync.native(file)
    : path.join(realPlace(path.dirname(path.resolve(file))), path.basename(file));

function settingsOf(options: GradeOptions): string {
  const { version } = JSON.parse(fs.readFileSync(path.join(packageRoot, "package.json"), "utf8"));
  const {
    suite,
    timeScale = 1,
    dialect = "current",
    limits,
    sandbox,
    buildNetwork,
    expose,
    env,
    user,
  } = options;
  const cases = suite.stages.map(({ slug, cases }) => [slug, cases]);
  return digestOf([version, cases, timeScale, dialect, limits, sandbox, buildNetwork, expose, env, user]);
}

/** Shards cannot ask each other, so they take the seed from what they all have. */
const seedOfClass = (identities: unknown): number => Number.parseInt(digestOf(identities).slice(0, 5), 16);

function sandboxSettingsOf(
  options: GradeOptions,
  folder: string,
  submissions: Submission[],
): Plan["sandbox"] {
  const { limits, sandbox, buildNetwork, expose: exposed } = options;
  const absent = exposed.find((file) => !fs.existsSync(file));
  if (absent !== undefined) throw new UsageError(`--expose ${absent}: it does not exist.`);
  const builtIn = ["stages", "dist", "fixtures"].map((name) => path.join(packageRoot, name));
  // A submission may be a link to a folder elsewhere.
  const handedIn = submissions
    .flatMap(({ sources }) => sources.map((source) => source.path))
    .filter((file) => !isWithin(realPlace(file), folder));
  const secret = [folder, options.submissions, options.out, ...handedIn, ...builtIn, ...options.secret];
  return {
    limits,
    sandbox,
    buildNetwork,
    exposed,
    secret,
    environment: environmentFor(options.env),
    account: accountFor(options.user, sandbox),
  };
}

export async function planGrading(options: GradeOptions, tempDir: string): Promise<Plan> {
  const { out, shard, suite, rubric, roster } = options;
  const folder = await classFolder(options.submissions, tempDir, options.limits);
  if (isWithin(realPlace(out), folder)) {
    throw new UsageError(
      `--out ${out} is among the submissions, which are never written to. Choose a place beside them.`,
    );
  }
  checkWritable(path.join(out, manifestFile));
  const { submissions, ignored } = discoverSubmissions(folder, reservedNames, tempDir);
  if (submissions.length === 0)
    throw new UsageError(`${options.submissions} holds no folder, zip file or tarball to grade.`);

  const identities = submissions.map(({ folder, name, ids }) => ({ folder, name, ids }));
  const seed =
    options.seed ?? readManifest(out)?.seed ?? (shard ? seedOfClass(identities) : options.newSeed());
  return {
    manifest: {
      schema: 1,
      suite: suite.slug,
      seed,
      settings: settingsOf(options),
      shard,
      rubric,
      roster,
      submissions: identities,
      finished: false,
    },
    submissions: submissions.filter((submission) => !shard || isInShard(submission.folder, shard)),
    ignored,
    sandbox: sandboxSettingsOf(options, folder, submissions),
  };
}
