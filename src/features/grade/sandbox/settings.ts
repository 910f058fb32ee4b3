/** How submissions are confined and prepared: what the instructor asked for, and what follows from it. */
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../../util/errors.js";
import { packageRoot } from "../../../util/package-root.js";
import type { Limits } from "../limits.js";
import { type Account, accountFor } from "./account.js";
import { environmentFor } from "./environment.js";
import type { Visibility } from "./visibility.js";

export const isolationKinds = ["namespaces", "users"] as const;

export type IsolationKind = (typeof isolationKinds)[number] | "none";

export interface SandboxOptions {
  sandbox: boolean;
  isolation?: (typeof isolationKinds)[number];
  buildNetwork: boolean;
  /** `true` installs what each project names. A string is a shell line that runs instead. */
  prepare?: true | string;
  prepareNetwork?: boolean;
  /** A folder that `respcheck warm` has filled. */
  cache?: string;
  expose: string[];
  /** Each is `NAME` or `NAME=VALUE`. */
  env: string[];
  user?: string;
}

export interface Preparation {
  /** In place of the package managers' own. */
  command?: string;
  hasNetwork: boolean;
  cache?: string;
}

export interface SandboxSettings extends Visibility {
  isolation: IsolationKind;
  limits: Limits;
  buildNetwork: boolean;
  preparation?: Preparation;
  account?: Account;
  /** The part of `secret` that is the instructor's own, and not also published with respcheck. */
  confidential: readonly string[];
}

const isolationOf = ({ sandbox, isolation = "namespaces" }: SandboxOptions): IsolationKind =>
  sandbox ? isolation : "none";

/** Without namespaces, submissions would share /tmp and their ports. */
export const takesTurns = (options: SandboxOptions): boolean => isolationOf(options) !== "namespaces";

export function noSandboxWarning({ sandbox }: SandboxOptions, submissions: number): string[] {
  if (sandbox || submissions < 2) return [];
  return [
    `Warning: with --no-sandbox, these ${submissions} submissions can read each other and the suite, and one may be graded on what another left in /tmp. As root, use --isolation users.`,
  ];
}

export function checkSandboxOptions(options: SandboxOptions): void {
  const { sandbox, isolation, user, prepare, cache, expose } = options;
  if (isolation && !sandbox) throw new UsageError("Give either --isolation or --no-sandbox, not both.");
  if (isolation === "users" && user !== undefined)
    throw new UsageError("--isolation users gives each submission a user of its own, so it takes no --user.");
  if (prepare !== true && prepare?.trim() === "")
    throw new UsageError("--prepare has an empty command. Leave it out to install what each project names.");
  if (cache !== undefined && !fs.statSync(cache, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`--cache ${cache}: there is no such folder. \`respcheck warm\` makes one.`);
  const absent = expose.find((file) => !fs.existsSync(file));
  if (absent !== undefined) throw new UsageError(`--expose ${absent}: it does not exist.`);
}

function preparationOf({
  prepare,
  prepareNetwork,
  buildNetwork,
  cache,
}: SandboxOptions): Preparation | undefined {
  if (prepare === undefined && !prepareNetwork && cache === undefined) return undefined;
  return {
    command: prepare === true ? undefined : prepare,
    hasNetwork: prepareNetwork === true || buildNetwork,
    cache: cache === undefined ? undefined : fs.realpathSync(cache),
  };
}

/** What a result depends on, of the options that the first release did not have. Empty if none of them is given. */
export function laterConditions(options: SandboxOptions): unknown[] {
  const preparation = preparationOf(options);
  // Where packages come from changes no verdict: without them a result is errored, and is graded again anyway.
  return [
    ...(options.isolation === "users" ? ["users"] : []),
    ...(preparation ? [{ prepare: preparation.command ?? true }] : []),
  ];
}

/** `confidential` are the instructor's files, which no submission may read. */
export function sandboxSettings(
  options: SandboxOptions & { limits: Limits },
  confidential: readonly string[],
): SandboxSettings {
  const { limits, buildNetwork, expose, env, user } = options;
  const isolation = isolationOf(options);
  const builtIn = ["stages", "dist", "fixtures"].map((name) => path.join(packageRoot, name));
  return {
    isolation,
    limits,
    buildNetwork,
    preparation: preparationOf(options),
    exposed: expose,
    confidential,
    secret: [...confidential, ...builtIn],
    environment: environmentFor(env),
    account: isolation === "users" ? undefined : accountFor(user, isolation === "namespaces"),
  };
}
