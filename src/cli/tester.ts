/** respcheck in the place of the course's hosted tester, which is driven by variables and takes no arguments. */
import fs from "node:fs";
import path from "node:path";
import { paintFor } from "../report/terminal/paint.js";
import { testerLines } from "../report/terminal/tester.js";
import { run } from "../run.js";
import { newSeed, type RunOptions } from "../run-options.js";
import { loadSuite } from "../suite/load.js";
import { findStage, select } from "../suite/select.js";
import { UsageError } from "../util/errors.js";
import { readUserText } from "../util/files.js";
import { exitCodeOf, exitCodes } from "./exit-codes.js";
import { interruption } from "./interruption.js";

interface TesterStage {
  slug: string;
  tester_log_prefix: string;
  title: string;
}

function isTesterStage(value: unknown): value is TesterStage {
  const fields: Record<string, unknown> = Object(value);
  return ["slug", "tester_log_prefix", "title"].every(
    (key) => typeof fields[key] === "string" && fields[key] !== "",
  );
}

function readTestCases(json = ""): TesterStage[] {
  try {
    const list: unknown = JSON.parse(json);
    if (Array.isArray(list) && list.length > 0 && list.every(isTesterStage)) return list;
  } catch {
    // The message below covers it.
  }
  throw new UsageError(
    "CODECRAFTERS_TEST_CASES_JSON must be a JSON list of objects with a slug, a tester_log_prefix and a title.",
  );
}

function readSeed(text: string | undefined): number {
  if (!text) return newSeed();
  if (!/^-?\d+$/.test(text)) throw new UsageError("CODECRAFTERS_RANDOM_SEED must be a whole number.");
  return Number(BigInt.asUintN(48, BigInt(text)));
}

function wantsDebugLog(directory: string): boolean {
  const file = path.join(directory, "codecrafters.yml");
  return fs.existsSync(file) && /^debug:\s*true\b/m.test(readUserText(file));
}

/** Whether all stages passed. */
export async function actAsTester(environment: NodeJS.ProcessEnv): Promise<boolean> {
  const directory = environment.CODECRAFTERS_REPOSITORY_DIR ?? environment.CODECRAFTERS_SUBMISSION_DIR;
  if (!directory) throw new UsageError("CODECRAFTERS_REPOSITORY_DIR must name the project's directory.");
  const asked = readTestCases(environment.CODECRAFTERS_TEST_CASES_JSON);
  const course = select(await loadSuite("course"), {});
  const seed = readSeed(environment.CODECRAFTERS_RANDOM_SEED);
  const verbose = wantsDebugLog(directory);
  const paint = paintFor(process.stdout);
  const options: RunOptions = { directory, seed, checks: "hosted", verbose: true, signal: interruption() };
  const report = await run(options, {
    suite: { ...course, stages: asked.map(({ slug }) => findStage(course, slug)) },
    stopping: "all",
    onStage(stage) {
      const { tester_log_prefix: prefix = "", title = "" } = asked.shift() ?? {};
      if (stage.status !== "skipped")
        console.log(testerLines(stage, { prefix, title, verbose, paint }).join("\n"));
    },
  });
  return exitCodeOf(report) === exitCodes.passed;
}
