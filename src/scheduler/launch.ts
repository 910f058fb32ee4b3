import type { Case } from "../language/model.js";
import type { Isolation } from "../sandbox/isolation.js";
import type { TempDir } from "../sandbox/temp-dir.js";
import { build } from "../server/build.js";
import { programOf, type Target } from "../server/target.js";
import type { Backend } from "./backend.js";
import { openLonePool } from "./lone-case.js";
import { openPool } from "./open-pool.js";
import { missingRole, programsFor } from "./roles.js";
import { warmUp } from "./warm-up.js";

export type Phase = { name: "building" } | { name: "running"; isolation: Isolation };

export interface LaunchOptions {
  candidate: Target;
  reference?: Target;
  jobs?: number;
  /** True unless it is set to false. */
  sandbox?: boolean;
  /** Stops the run, which then throws the signal's reason once all is cleared up. */
  signal?: AbortSignal;
  /** `running` comes again if the isolation turns out to be another. */
  onPhase?(phase: Phase): void;
}

/** Builds the programs, and gets ready to start them for each case. */
export async function launch(options: LaunchOptions, cases: Case[], tempDir: TempDir): Promise<Backend> {
  const { jobs, sandbox = true, onPhase } = options;
  const candidate = programOf(options.candidate);
  const reference = options.reference && programOf(options.reference);
  const programs = programsFor(cases, candidate, reference);
  const builtSince = Date.now() - 1000;
  if (candidate.build) onPhase?.({ name: "building" });
  for (const program of new Set(Object.values(programs))) await build(program, tempDir, options.signal);

  const wanted = { cases, programs, builtSince, jobs, sandbox };
  const opened =
    (await openLonePool(wanted, tempDir, (isolation) => onPhase?.({ name: "running", isolation }))) ??
    (await openPool(wanted, tempDir));
  return {
    ...opened,
    async prepare(settings, signal) {
      const [first] = cases;
      if (!first || !candidate.mayBuildAtLaunch) return;
      onPhase?.({ name: "building" });
      settings.startLimitMs = await warmUp(candidate, first, settings, opened.pool, signal);
    },
    skipReasonFor: (testCase) => missingRole(testCase, programs),
  };
}
