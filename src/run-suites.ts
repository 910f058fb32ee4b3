/** `--suite a,b,c`: several suites in turn, on one seed, with one report. */
import fs from "node:fs";
import { causesOf } from "./causes/group.js";
import type { Suite } from "./language/model.js";
import { serverWasBroken } from "./results/fault.js";
import type { RunReport, StageResult } from "./results/results.js";
import { casesOf, summariesOf } from "./results/tally.js";
import { type RunControls, run } from "./run.js";
import { newSeed, type RunOptions } from "./run-options.js";
import { loadSuite } from "./suite/load.js";
import { selectAcross } from "./suite/select.js";
import { UsageError } from "./util/errors.js";

export interface ChosenSuite {
  /** As the user wrote it. */
  name: string;
  suite: Suite;
  /** Suites may have stages of the same name, so in company each stage and extension begins with its suite's slug. */
  prefix: string;
}

/** A file may have a comma in its name. */
function suiteNamesIn(text: string): string[] {
  const names = text
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
  return text.includes(",") && !fs.existsSync(text) && names.length > 0 ? [...new Set(names)] : [text];
}

export async function chooseSuites(options: RunOptions): Promise<ChosenSuite[]> {
  const names = suiteNamesIn(options.suite ?? "course");
  const suites = await Promise.all(names.map((name) => loadSuite(name)));
  const twin = suites.find(({ slug }, at) => suites.findIndex((other) => other.slug === slug) !== at);
  if (twin)
    throw new UsageError(`Two of the suites have the slug ${twin.slug}. Give each a slug of its own.`);
  const selected = selectAcross(suites, { ...options, caseText: options.case });
  return names.flatMap((name, at) => {
    const suite = selected[at];
    return suite ? { name, suite, prefix: names.length > 1 ? `${suite.slug}/` : "" } : [];
  });
}

function cannotGoOn({ brokenOff, stages }: RunReport): boolean {
  const judged = casesOf(stages).filter(({ status }) => status !== "skipped");
  const neverStarted =
    judged.length > 0 && judged.every(({ failure }) => failure && serverWasBroken(failure));
  return neverStarted || brokenOff !== undefined;
}

function mergeReports(reports: RunReport[], stages: StageResult[]): RunReport {
  const first = <Key extends keyof RunReport>(key: Key): RunReport[Key] | undefined =>
    reports.find((report) => report[key] !== undefined)?.[key];
  const { seed, candidate } = reports[0] as RunReport;
  return {
    schema: 1,
    suite: reports.map(({ suite }) => suite).join(","),
    course: false,
    seed,
    candidate,
    profile: first("profile"),
    server: first("server"),
    brokenOff: first("brokenOff"),
    byCommand: first("byCommand"),
    date: first("date"),
    durationMs: reports.reduce((sum, { durationMs }) => sum + durationMs, 0),
    causes: causesOf(stages),
    ...summariesOf(stages),
  };
}

/** A server that does not start, or is gone for good, is not tried with the later suites. */
export async function runSuites(
  options: RunOptions,
  chosen: ChosenSuite[],
  controls: RunControls = {},
): Promise<RunReport> {
  const { seed = newSeed() } = options;
  const reports: RunReport[] = [];
  const stages: StageResult[] = [];
  for (const { name, suite, prefix } of chosen) {
    function onStage(own: StageResult): void {
      const stage = { ...own, slug: prefix + own.slug, extension: prefix + own.extension };
      stages.push(stage);
      controls.onStage?.(stage);
    }
    const report = await run({ ...options, suite: name, seed }, { suite, ...controls, onStage });
    if (!prefix) return report;
    reports.push(report);
    if (cannotGoOn(report)) break;
  }
  return mergeReports(reports, stages);
}
