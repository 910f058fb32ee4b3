import os from "node:os";
import type { Case, Suite } from "../language/model.js";
import { parseAddress } from "../protocol/wire/address.js";
import type { Isolation } from "../sandbox/isolation.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import type { Program } from "../server/program.js";
import { programOf, type Target } from "../server/target.js";
import { blamingLacks } from "./blame.js";
import { openExternalWorker } from "./external-worker.js";
import { Pool, pinnedPorts } from "./pool.js";
import { missingRole, programsFor } from "./roles.js";
import { prepareSpawning, type SpawnRequest } from "./spawning.js";

export interface BackendOptions
  extends Pick<SpawnRequest, "sandbox" | "timeScale" | "signal" | "onBuild" | "onNotice" | "allowFlush"> {
  /** With only the stages and cases to run. */
  suite: Suite;
  candidate: Target;
  reference?: Target;
  jobs?: number;
  /** If it is given, the run starts with one worker, and adds one only when this agrees. */
  mayAddWorker?(): boolean;
}

/** Where a run's cases take place: on servers that it starts, or on one that is running. */
export interface Backend {
  pool: Pool;
  /** Absent for a server that is running. */
  isolation?: Isolation;
  /** Whether the cases run side by side. */
  overlaps: boolean;
  startLimitMs?: number;
  /** Why a case cannot run here. */
  skipReasonFor(testCase: Case): string | undefined;
}

const cores = os.availableParallelism();

/** A case is mostly waiting, so there are many more workers than cores. Reused servers wait less. */
const defaultJobs = {
  fresh: { firstJobs: Math.min(12, 3 * cores), jobs: 12 },
  reused: { firstJobs: 6, jobs: 12, spareJobs: 12 },
};

/** Whether all its cases are meant for a server that may be half written. They draw new keys, and never flush. */
const isCourse = ({ stages }: Suite): boolean =>
  stages.every(({ cases }) => cases.every(({ inCourse }) => inCourse));

/** This must not depend on which cases are chosen, or a case alone could get another verdict than in company. */
function networkFor({ suite }: BackendOptions, { confinement }: Program): SpawnRequest["network"] {
  if (confinement) return confinement.hasNetwork ? "each-worker" : "private";
  // A few long-lived servers that are told their ports gain nothing from a process each.
  return suite.settings.server === "reused" && suite.settings.port === "free" ? "machine" : "each-worker";
}

async function spawnedBackend(options: BackendOptions, tempDir: TempDir): Promise<Backend> {
  const { suite, jobs, mayAddWorker } = options;
  const cases = suite.stages.flatMap((stage) => stage.cases);
  const candidate = programOf(options.candidate);
  const programs = programsFor(cases, candidate, options.reference && programOf(options.reference));
  const restarts = cases.some(({ places, replay }) => replay || places.some((place) => place.restarts));
  const network = networkFor(options, candidate);
  const { settings, openWorker, hasPrivatePorts, startLimitMs, guard } = await prepareSpawning(
    {
      ...options,
      programs,
      network,
      restarts,
      mayFlush: !isCourse(suite),
      firstCase: cases[0] ?? { places: [] },
    },
    tempDir,
  );
  const limits = {
    ...(jobs ? { jobs } : defaultJobs[suite.settings.server]),
    ...(mayAddWorker && { firstJobs: 1, spareJobs: 0, mayAddWorker }),
    starts: cores + 1,
    hasPrivatePorts,
  };
  const blaming = blamingLacks(candidate, tempDir, options.signal);
  return {
    pool: new Pool(() => blaming(guard?.around(openWorker()) ?? openWorker()), limits),
    isolation: settings.isolation,
    overlaps:
      limits.jobs > 1 && (hasPrivatePorts || cases.every((testCase) => pinnedPorts(testCase).length === 0)),
    startLimitMs,
    skipReasonFor: (testCase) => missingRole(testCase, programs),
  };
}

async function externalBackend(url: string, options: BackendOptions, tempDir: TempDir): Promise<Backend> {
  const { suite, candidate, allowFlush } = options;
  const request = { address: parseAddress(url, candidate.tls), allowFlush, mayBeUnfinished: isCourse(suite) };
  const worker = await openExternalWorker(request, tempDir.directory);
  return {
    pool: new Pool(() => worker, { jobs: 1, starts: 1, hasPrivatePorts: true }),
    overlaps: false,
    skipReasonFor: ({ ownsServer }) =>
      ownsServer ? "it must start a server of its own, which --url rules out" : undefined,
  };
}

export function openBackend(options: BackendOptions, tempDir: TempDir): Promise<Backend> {
  const { url } = options.candidate;
  return url === undefined ? spawnedBackend(options, tempDir) : externalBackend(url, options, tempDir);
}
