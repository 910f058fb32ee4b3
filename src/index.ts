/** respcheck as a library. All that is exported here is kept working in later releases. */

import { withoutPassword } from "./protocol/wire/address.js";
import { explain } from "./report/explain.js";
import { outcomeOf } from "./report/outcome.js";
import { findingsOf, isRed, nowPasses, sectionsOf } from "./report/sections.js";
import type { RunReport } from "./results/results.js";
import { parseProfile } from "./scheduler/profile.js";
import { runSuite } from "./scheduler/run-suite.js";
import { Baseline } from "./suite/baseline.js";
import { loadSuite } from "./suite/load.js";
import { select } from "./suite/select.js";
import { shellWord } from "./util/shell.js";

export type { CaseResult, Failure, RunReport, StageResult } from "./results/results.js";

/** Each has the meaning of the flag of `respcheck run` with the same name. */
export interface CheckOptions {
  /** The project, or where `command` runs. By default the current directory. */
  directory?: string;
  command?: string;
  url?: string;
  allowFlush?: boolean;
  /** A built-in suite's name or a file. By default `course`. */
  suite?: string;
  stages?: string[];
  extensions?: string[];
  strict?: boolean;
  /** By default 1, so that a test gives the same result each time. */
  seed?: number;
  jobs?: number;
  timeScale?: number;
  profile?: string;
  exactErrors?: boolean;
  baseline?: string;
  signal?: AbortSignal;
}

/** Runs all the chosen stages against a server, and prints nothing. It throws only for wrong options or files. */
export async function check(options: CheckOptions = {}): Promise<RunReport> {
  const {
    directory,
    command,
    url,
    suite = "course",
    stages,
    extensions,
    strict,
    seed = 1,
    profile,
  } = options;
  const { allowFlush, jobs, timeScale, exactErrors, signal } = options;
  const baseline = options.baseline === undefined ? undefined : new Baseline(options.baseline);
  const flags = Object.entries({ command, url: url && withoutPassword(url), suite, profile });
  const words = [directory ?? ".", ...flags.flatMap(([flag, value]) => (value ? [`--${flag}`, value] : []))];
  const report = await runSuite({
    suite: select(await loadSuite(suite), { stages, extensions, strict }),
    candidate: { directory, command, url },
    stopping: "nothing",
    profile: profile === undefined ? undefined : parseProfile(profile),
    ...{ seed, allowFlush, jobs, timeScale, exactErrors, signal },
    invocation: ["respcheck run", ...words.map(shellWord)].join(" "),
  });
  return { ...report, stages: report.stages.map((stage) => baseline?.mark(stage) ?? stage) };
}

/** A text for each case that would make `respcheck run` fail. The list is empty if all is well. */
export const problems = (report: RunReport): string[] =>
  findingsOf(sectionsOf(report), (result) => isRed(outcomeOf(result)) || nowPasses(result)).map(
    ({ section, result }) => `${section.slug} · ${result.name}\n${explain(result)}`,
  );
