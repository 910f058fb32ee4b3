import type { Stage, Suite } from "../language/model.js";
import { type ReadHooks, readSuiteWith } from "../language/reader/read-suite.js";
import { stepKinds } from "../runner/steps/table.js";
import { withVariants } from "./variants/derive.js";

/** Reads a suite file with the runner's steps, and derives its variants. */
export const readSuite = (
  file: string,
  base: string,
  courseStages: () => Stage[],
  hooks?: ReadHooks,
): Suite => withVariants(readSuiteWith(stepKinds, file, base, courseStages, hooks));
