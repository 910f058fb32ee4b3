/** `--prepare`: installs a submission's packages before its build, as confined as the build is. */
import fs from "node:fs";
import path from "node:path";
import type { Failure } from "../../../results/results.js";
import { type BuildPlace, describeEnding, placeOf, runBuildStep } from "../../../server/build.js";
import { isValid, lackOfToolchain } from "../../../server/toolchains/lacks.js";
import { managers as allManagers, type Manager, withVariables } from "../../../server/toolchains/managers.js";
import type { Preparation } from "./settings.js";

/** An instructor's command may call a manager that the project's own files do not lead to. */
export function managersFor({ command = "" }: Preparation, needed: readonly Manager[]): Manager[] {
  const words = command.split(/[^\w-]+/);
  return allManagers.filter((each) => needed.includes(each) || words.includes(each.program));
}

/** Each submission gets a copy, so whatever it does to the packages stays its own. */
export function copyCache(cache: string, managers: readonly Manager[], target: string): void {
  for (const { name } of managers.filter((each) => fs.existsSync(path.join(cache, each.name)))) {
    const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
    fs.cpSync(path.join(cache, name), path.join(target, name), options);
  }
}

function adviceFor({ hasNetwork, cache }: Preparation): string {
  if (hasNetwork) return "";
  return cache === undefined
    ? " Give --cache, or allow downloads with --prepare-network."
    : " Add its packages to the cache with `respcheck warm`, or allow downloads with --prepare-network.";
}

/** A package that is not to be had may be the registry's fault or the student's. In doubt, no score is given. */
async function install(
  line: string,
  manager: Manager | undefined,
  place: BuildPlace,
  preparation: Preparation,
  signal: AbortSignal,
): Promise<Failure | undefined> {
  const step = await runBuildStep(["/bin/sh", "-c", line], place, undefined, signal);
  if (step.exit.code === 0) return undefined;
  const { output } = step;
  const message = `The packages could not be installed: \`${line}\` ${describeEnding(step, place)}.`;
  if (manager) {
    const asking = placeOf(place, undefined, signal);
    const lack = await lackOfToolchain({ programs: [manager.program], variables: [] }, asking);
    if (lack) return { ...lack, output };
    if (!(await isValid(manager, asking.runLine))) return { kind: "build-failed", message, output };
  }
  return { kind: "toolchain-missing", message: message + adviceFor(preparation), output };
}

function setVariables(
  managers: readonly Manager[],
  variablesOf: (manager: Manager) => Record<string, string>,
): void {
  for (const manager of managers)
    Object.assign(process.env, withVariables(process.env, variablesOf(manager)));
}

/** Without this, a package manager tries a network that is not there, again and again. */
export const goOffline = (managers: readonly Manager[]): void =>
  setVariables(managers, ({ offline = {} }) => offline);

export interface PrepareRequest {
  preparation: Preparation;
  /** Those that the project itself needs. */
  needed: readonly Manager[];
  /** Where the packages are kept. */
  packages: string;
  place: BuildPlace;
}

/** Leaves this process with the variables that lead the build and the server to the packages. */
export async function prepare(request: PrepareRequest, signal: AbortSignal): Promise<Failure | undefined> {
  const { preparation, needed, packages, place } = request;
  const { command, hasNetwork } = preparation;
  const managers = managersFor(preparation, needed);
  setVariables(managers, ({ name, cacheIn }) => cacheIn(path.join(packages, name)));
  if (!hasNetwork) goOffline(managers);
  const installing = {
    ...place,
    confinement: place.confinement && { ...place.confinement, isOffline: !hasNetwork },
  };
  const steps =
    command === undefined
      ? needed.map((manager) => ({ line: manager.install(place.root), manager }))
      : [{ line: command, manager: undefined }];
  for (const { line, manager } of steps) {
    const failure = await install(line, manager, installing, preparation, signal);
    if (failure) return failure;
  }
  if (hasNetwork && place.confinement?.isOffline) goOffline(managers);
  return undefined;
}
