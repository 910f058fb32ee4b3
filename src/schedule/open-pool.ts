import os from "node:os";
import type { LaunchSettings } from "../candidate/launcher.js";
import { privatePorts, sharedPorts } from "../candidate/ports.js";
import { detectIsolation, type Isolation } from "../candidate/sandbox.js";
import type { Scratch } from "../candidate/scratch.js";
import type { Case } from "../suite/model.js";
import { MachineError } from "../text/errors.js";
import { Lane } from "./lane.js";
import { Pool, type PoolLimits, pinnedPorts } from "./pool.js";
import type { Venue } from "./venue.js";
import { localWorker } from "./worker.js";

const cores = os.availableParallelism();

/** A case is mostly waiting, so there are many more lanes than cores. Each takes about 15 MB. */
const defaultJobs = { firstJobs: Math.min(12, 4 * cores), jobs: 12 };
/** Reused servers wait little, and one process drives them all. */
const defaultReusingJobs = { firstJobs: 6, jobs: 12 };

const mostlyReuses = (cases: Case[]): boolean =>
  cases.filter(({ implicit }) => implicit === "reused").length > cases.length / 2;

export const limitsOf = (cases: Case[], jobs: number | undefined, hasPrivatePorts: boolean): PoolLimits => ({
  ...(jobs ? { jobs } : mostlyReuses(cases) ? defaultReusingJobs : defaultJobs),
  starts: cores + 1,
  hasPrivatePorts,
});

export interface PoolOptions extends Pick<LaunchSettings, "programs" | "builtSince"> {
  cases: Case[];
  jobs?: number;
  sandbox: boolean;
}

export type OpenedPool = Pick<Venue, "pool" | "isolation" | "overlaps">;

export async function openPool(
  { cases, jobs, sandbox, ...launch }: PoolOptions,
  scratch: Scratch,
): Promise<OpenedPool> {
  const confinement = launch.programs.candidate?.confinement;
  const pinsPorts = cases.some((testCase) => pinnedPorts({ testCase }).length > 0);
  // A confined run with no network is a lane already.
  const isOwnLane = confinement?.hasNetwork === false && jobs === 1;
  // A lane costs a process, which is of no use to one server, or a few reused ones, that are told their ports.
  const wantsLanes = confinement ? !isOwnLane : pinsPorts || (cases.length > 1 && !mostlyReuses(cases));
  const roots = Object.values(launch.programs).map(({ root }) => root);
  const isolation: Isolation = sandbox
    ? await detectIsolation(roots, scratch.directory, wantsLanes)
    : { mode: "none" };
  if (confinement && isolation.mode === "none")
    throw new MachineError(`There is no sandbox: ${isolation.reason}.`);

  const settings: LaunchSettings = { ...launch, isolation, scratch: scratch.directory };
  const bwrap = wantsLanes && isolation.mode !== "none" ? isolation.bwrap : undefined;
  const limits = limitsOf(cases, jobs, bwrap !== undefined);
  const pool = new Pool(
    () =>
      bwrap
        ? new Lane(bwrap, settings)
        : localWorker(settings, isOwnLane ? privatePorts() : sharedPorts, scratch),
    limits,
  );
  return { pool, isolation, overlaps: limits.jobs > 1 && (bwrap !== undefined || !pinsPorts) };
}
