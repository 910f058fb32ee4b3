import type { Case } from "../language/model.js";
import { detectIsolation, type Isolation } from "../sandbox/isolation.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import { build } from "../server/build.js";
import { keepBuild } from "../server/build-cache.js";
import { Launcher, type LaunchSettings } from "../server/launcher.js";
import { startLimitMs } from "../server/listening.js";
import { privatePorts, sharedPorts } from "../server/ports.js";
import type { Program } from "../server/program.js";
import { type FilesRequest, protectProject } from "../server/project-files.js";
import { MachineError } from "../util/errors.js";
import { IsolatedWorker } from "./isolated-worker.js";
import { SpawnedGuard } from "./spawned-guard.js";
import { warmUp } from "./warm-up.js";
import { localWorker, type Worker } from "./worker.js";

export interface SpawnRequest
  extends Pick<LaunchSettings, "programs">,
    Pick<FilesRequest, "restarts" | "allowFlush" | "onNotice"> {
  sandbox: boolean;
  /**
   * Whose loopback the servers use: the `machine`'s, or one for `each-worker` where namespaces allow it. With
   * `private`, this process has one of its own already, so its first worker needs no process.
   */
  network: "machine" | "each-worker" | "private";
  /** A script that builds at launch is first started as for this case. */
  firstCase: Pick<Case, "places">;
  /** Whether the run may send a flush. Otherwise the guard asks a server nothing, unless it writes outside its copy. */
  mayFlush: boolean;
  timeScale: number;
  signal: AbortSignal;
  onBuild?(): void;
}

/** Programs that are built and ready to start. */
export interface Spawning {
  settings: LaunchSettings;
  /** Starts servers from this process. */
  launcher: Launcher;
  openWorker(): Worker;
  /** Whether two workers can use the same port at once. */
  hasPrivatePorts: boolean;
  startLimitMs: number;
  /** Absent if the servers' data may be erased. */
  guard?: SpawnedGuard;
}

/** Builds the programs, and finds out how they can be kept apart and how long the candidate takes to start. */
export async function prepareSpawning(request: SpawnRequest, tempDir: TempDir): Promise<Spawning> {
  const { programs, network, signal } = request;
  const { candidate } = programs;
  const builtSince = Date.now() - 1000;
  if (candidate?.build || candidate?.mayBuildAtLaunch) request.onBuild?.();
  for (const program of new Set(Object.values(programs))) await build(program, tempDir, signal);

  const roots = Object.values(programs).map(({ root }) => root);
  const keptWrites =
    request.restarts || Object.values(programs).some(({ mayBuildAtLaunch }) => mayBuildAtLaunch);
  const isolation: Isolation = request.sandbox
    ? await detectIsolation(roots, tempDir.directory, { privateNetwork: network !== "machine", keptWrites })
    : { mode: "none" };
  if (candidate?.confinement?.namespaces && isolation.mode === "none")
    throw new MachineError(`There is no sandbox: ${isolation.reason}.`);

  for (const program of new Set(Object.values(programs))) {
    program.files = protectProject(program, { ...request, isolation, tempDir: tempDir.directory });
  }
  const settings: LaunchSettings = { programs, isolation, builtSince, tempDir: tempDir.directory };
  const openLauncher = (): Launcher =>
    new Launcher(settings, network === "private" ? privatePorts() : sharedPorts, tempDir);
  const bwrap = network !== "machine" && isolation.mode !== "none" ? isolation.bwrap : undefined;
  const open = (isFirst: boolean): Worker =>
    bwrap && !(isFirst && network === "private")
      ? new IsolatedWorker(bwrap, settings)
      : localWorker(openLauncher());
  let opened = 0;
  const openWorker = (): Worker => open(opened++ === 0);
  const spawning = {
    settings,
    launcher: openLauncher(),
    openWorker,
    hasPrivatePorts: bwrap !== undefined,
    startLimitMs,
  };
  if (candidate?.mayBuildAtLaunch)
    spawning.startLimitMs = await buildAtLaunch(candidate, request, open(true), isolation);
  return { ...spawning, guard: guardFor(request, spawning) };
}

/** Returns the time to allow for a start. */
async function buildAtLaunch(
  program: Program,
  request: SpawnRequest,
  worker: Worker,
  isolation: Isolation,
): Promise<number> {
  try {
    const { hasBuilt, startLimitMs } = await warmUp(
      program,
      request.firstCase,
      request.timeScale,
      worker,
      request.signal,
    );
    if (hasBuilt && program.files) keepBuild(program, program.files, isolation.mode === "none");
    return startLimitMs;
  } finally {
    await worker.close();
  }
}

function guardFor(request: SpawnRequest, { startLimitMs }: Spawning): SpawnedGuard | undefined {
  const { programs, allowFlush, mayFlush, timeScale, signal } = request;
  if (allowFlush || programs.candidate?.isDisposable) return undefined;
  // A backend is the reference, or else a server from the PATH, which has no data.
  const roles = (["candidate", "reference"] as const).filter((role) => programs[role]);
  const settings = { seed: 0, timeScale, dialect: "current", startLimitMs } as const;
  return new SpawnedGuard({ roles, alwaysAsks: mayFlush, settings, signal });
}
