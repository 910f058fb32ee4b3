import os from "node:os";
import type { LaunchSettings } from "../candidate/launcher.js";
import { privatePorts, sharedPorts, tryToClaim } from "../candidate/ports.js";
import { detectIsolation, type Isolation } from "../candidate/sandbox.js";
import type { Scratch } from "../candidate/scratch.js";
import type { Case } from "../suite/model.js";
import { MachineError } from "../text/errors.js";
import { Lane } from "./lane.js";
import { Pool, pinnedPorts } from "./pool.js";
import type { Venue } from "./venue.js";
import { localWorker } from "./worker.js";

type Detect = (inLane: boolean) => Promise<Isolation>;

const cores = os.availableParallelism();

/** A case is mostly waiting, so there are many more lanes than cores. Each takes about 15 MB. */
const defaultJobs = { firstJobs: Math.min(12, 4 * cores), jobs: 12 };
/** Reused servers wait little, and one process drives them all. */
const defaultReusingJobs = { firstJobs: 6, jobs: 12 };

async function isFree(port: number): Promise<boolean> {
  const claim = await tryToClaim(port);
  if (typeof claim === "object") claim.release();
  return typeof claim === "object";
}

const mostlyReuses = (cases: Case[]): boolean =>
  cases.filter(({ implicit }) => implicit === "reused").length > cases.length / 2;

/** A lane costs a process. A lone case whose ports are free needs none, nor do servers that are told their ports. */
async function chooseIsolation(
  cases: Case[],
  detect: Detect,
): Promise<[isolation: Isolation, inLanes: boolean]> {
  const ports = [...new Set(cases.flatMap((testCase) => pinnedPorts({ testCase })))];
  if (cases.length > 1) {
    const inLanes = ports.length > 0 || !mostlyReuses(cases);
    return [await detect(inLanes), inLanes];
  }
  const [isolation, ...free] = await Promise.all([detect(false), ...ports.map(isFree)]);
  return free.every(Boolean) ? [isolation, false] : [await detect(true), true];
}

export interface PoolOptions extends Pick<LaunchSettings, "programs" | "builtSince"> {
  cases: Case[];
  jobs?: number;
  sandbox: boolean;
}

export async function openPool(
  { cases, jobs, sandbox, ...launch }: PoolOptions,
  scratch: Scratch,
): Promise<Pick<Venue, "pool" | "isolation" | "overlaps">> {
  const confinement = launch.programs.candidate?.confinement;
  // A confined run with no network is a lane already.
  const isOwnLane = confinement?.hasNetwork === false && jobs === 1;
  const roots = Object.values(launch.programs).map(({ root }) => root);
  const detect: Detect = async (inLane) =>
    sandbox ? detectIsolation(roots, scratch.directory, inLane) : { mode: "none" };
  const [isolation, wantsLanes] = confinement
    ? [await detect(!isOwnLane), !isOwnLane]
    : await chooseIsolation(cases, detect);
  if (confinement && isolation.mode === "none")
    throw new MachineError(`There is no sandbox: ${isolation.reason}.`);
  const settings: LaunchSettings = { ...launch, isolation, scratch: scratch.directory };
  const bwrap = wantsLanes && isolation.mode !== "none" ? isolation.bwrap : undefined;
  const limits = {
    ...(jobs ? { jobs } : mostlyReuses(cases) ? defaultReusingJobs : defaultJobs),
    starts: cores + 1,
    hasPrivatePorts: bwrap !== undefined,
  };
  const pool = new Pool(
    () =>
      bwrap
        ? new Lane(bwrap, settings)
        : localWorker(settings, isOwnLane ? privatePorts() : sharedPorts, scratch),
    limits,
  );
  const takesTurns = !bwrap && cases.some((testCase) => pinnedPorts({ testCase }).length > 0);
  return { pool, isolation, overlaps: limits.jobs > 1 && !takesTurns };
}
