import { build } from "../candidate/build.js";
import type { Isolation } from "../candidate/sandbox.js";
import type { Scratch } from "../candidate/scratch.js";
import type { Case } from "../suite/model.js";
import { castOf, uncastRole } from "./cast.js";
import { openLonePool } from "./lone-case.js";
import { openPool } from "./open-pool.js";
import { programOf, type Target } from "./target.js";
import type { Venue } from "./venue.js";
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
export async function launch(options: LaunchOptions, cases: Case[], scratch: Scratch): Promise<Venue> {
  const { jobs, sandbox = true, onPhase } = options;
  const candidate = programOf(options.candidate);
  const reference = options.reference && programOf(options.reference);
  const programs = castOf(cases, candidate, reference);
  const builtSince = Date.now() - 1000;
  if (candidate.build) onPhase?.({ name: "building" });
  for (const program of new Set(Object.values(programs))) await build(program, scratch, options.signal);

  const wanted = { cases, programs, builtSince, jobs, sandbox };
  const opened =
    (await openLonePool(wanted, scratch, (isolation) => onPhase?.({ name: "running", isolation }))) ??
    (await openPool(wanted, scratch));
  return {
    ...opened,
    async prepare(settings, signal) {
      const [first] = cases;
      if (!first || !candidate.mayBuildAtLaunch) return;
      onPhase?.({ name: "building" });
      settings.startLimitMs = await warmUp(candidate, first, settings, opened.pool, signal);
    },
    obstacleTo: (testCase) => uncastRole(testCase, programs),
  };
}
