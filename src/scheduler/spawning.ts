import type { Case } from "../language/model.js";
import { detectIsolation, type Isolation } from "../sandbox/isolation.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import { build } from "../server/build.js";
import { Launcher, type LaunchSettings } from "../server/launcher.js";
import { startLimitMs } from "../server/listening.js";
import { privatePorts, sharedPorts } from "../server/ports.js";
import { MachineError } from "../util/errors.js";
import { IsolatedWorker } from "./isolated-worker.js";
import { warmUp } from "./warm-up.js";
import { localWorker, type Worker } from "./worker.js";

export interface SpawnRequest extends Pick<LaunchSettings, "programs"> {
  sandbox: boolean;
  /**
   * Whose loopback the servers use: the `machine`'s, one for `each-worker` where namespaces allow it, or the
   * `private` one that this process has already.
   */
  network: "machine" | "each-worker" | "private";
  /** A script that builds at launch is first started as for this case. */
  firstCase: Pick<Case, "places">;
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
}

/** Builds the programs, and finds out how they can be kept apart and how long the candidate takes to start. */
export async function prepareSpawning(request: SpawnRequest, tempDir: TempDir): Promise<Spawning> {
  const { programs, network, signal } = request;
  const { candidate } = programs;
  const builtSince = Date.now() - 1000;
  if (candidate?.build || candidate?.mayBuildAtLaunch) request.onBuild?.();
  for (const program of new Set(Object.values(programs))) await build(program, tempDir, signal);

  const roots = Object.values(programs).map(({ root }) => root);
  const isolation: Isolation = request.sandbox
    ? await detectIsolation(roots, tempDir.directory, network === "each-worker")
    : { mode: "none" };
  if (candidate?.confinement && isolation.mode === "none")
    throw new MachineError(`There is no sandbox: ${isolation.reason}.`);

  const settings: LaunchSettings = { programs, isolation, builtSince, tempDir: tempDir.directory };
  const openLauncher = (): Launcher =>
    new Launcher(settings, network === "private" ? privatePorts() : sharedPorts, tempDir);
  const bwrap = network === "each-worker" && isolation.mode !== "none" ? isolation.bwrap : undefined;
  const openWorker = (): Worker =>
    bwrap ? new IsolatedWorker(bwrap, settings) : localWorker(openLauncher());
  const spawning = {
    settings,
    launcher: openLauncher(),
    openWorker,
    hasPrivatePorts: bwrap !== undefined,
    startLimitMs,
  };
  if (!candidate?.mayBuildAtLaunch) return spawning;

  const worker = openWorker();
  try {
    return {
      ...spawning,
      startLimitMs: await warmUp(candidate, request.firstCase, request.timeScale, worker, signal),
    };
  } finally {
    await worker.close();
  }
}
