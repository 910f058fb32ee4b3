/** respcheck as a library. All that is exported here is kept working in later releases. */
import { problemsIn } from "./report/verdict.js";
import type { RunReport } from "./results/results.js";
import type { RunOptions } from "./run-options.js";
import { chooseSuites, runSuites } from "./run-suites.js";

export type { CaseResult, Failure, RunReport, StageResult } from "./results/results.js";

/** The options of `respcheck run`. So that a test sees the same each time, `seed` is 1 and `keepGoing` true by default. */
export interface CheckOptions extends RunOptions {}

/** Runs the chosen stages against a server, and prints nothing. It throws only for wrong options or files. */
export const check = async (options: CheckOptions = {}): Promise<RunReport> =>
  runSuites(
    { ...options, seed: options.seed ?? 1, keepGoing: options.keepGoing ?? true },
    await chooseSuites(options),
  );

/** A text for each thing that would make `respcheck run` fail. The list is empty if all is well. */
export const problems = (report: RunReport): string[] => problemsIn(report);
