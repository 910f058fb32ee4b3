import type { Stage, Suite } from "../language/model.js";
import { type ReadHooks, readSuiteWith } from "../language/reader/read-suite.js";
import { stepKinds } from "../runner/steps/table.js";

/** Reads a suite file with the runner's steps. */
export const readSuite = (
  file: string,
  base: string,
  courseStages: () => Stage[],
  hooks?: ReadHooks,
): Suite => readSuiteWith(stepKinds, file, base, courseStages, hooks);
