import os from "node:os";
import type { Case } from "../language/model.js";
import { detectIsolation, type Isolation } from "../sandbox/isolation.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import type { LaunchSettings } from "../server/launcher.js";
import { privatePorts, sharedPorts } from "../server/ports.js";
import { MachineError } from "../util/errors.js";
import type { Backend } from "./backend.js";
import { Pool, type PoolLimits, pinnedPorts } from "./pool.js";
import { ProcessWorker } from "./process-worker.js";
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

export type OpenedPool = Pick<Backend, "pool" | "isolation" | "overlaps">;

export async function openPool(
  { cases, jobs, sandbox, ...launch }: PoolOptions,
  tempDir: TempDir,
): Promise<OpenedPool> {
  const confinement = launch.programs.candidate?.confinement;
  const pinsPorts = cases.some((testCase) => pinnedPorts({ testCase }).length > 0);
  // A confined run with no network is a lane already.
  const isOwnLane = confinement?.hasNetwork === false && jobs === 1;
  // A lane costs a process, which is of no use to one server, or a few reused ones, that are told their ports.
  const wantsLanes = confinement ? !isOwnLane : pinsPorts || (cases.length > 1 && !mostlyReuses(cases));
  const roots = Object.values(launch.programs).map(({ root }) => root);
  const isolation: Isolation = sandbox
    ? await detectIsolation(roots, tempDir.directory, wantsLanes)
    : { mode: "none" };
  if (confinement && isolation.mode === "none")
    throw new MachineError(`There is no sandbox: ${isolation.reason}.`);

  const settings: LaunchSettings = { ...launch, isolation, tempDir: tempDir.directory };
  const bwrap = wantsLanes && isolation.mode !== "none" ? isolation.bwrap : undefined;
  const limits = limitsOf(cases, jobs, bwrap !== undefined);
  const pool = new Pool(
    () =>
      bwrap
        ? new ProcessWorker(bwrap, settings)
        : localWorker(settings, isOwnLane ? privatePorts() : sharedPorts, tempDir),
    limits,
  );
  return { pool, isolation, overlaps: limits.jobs > 1 && (bwrap !== undefined || !pinsPorts) };
}
