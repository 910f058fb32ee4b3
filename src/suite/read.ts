import type { Stage, Suite } from "../language/model.js";
import { readSuiteWith } from "../language/reader/read-suite.js";
import type { Tree } from "../language/reader/tree.js";
import { stepKinds } from "../runner/steps/table.js";

/** Reads a suite file with the runner's steps. `edit` may change the parsed YAML before it is read. */
export const readSuite = (
  file: string,
  base: string,
  courseStages: () => Stage[],
  edit?: (tree: Tree) => Tree,
): Suite => readSuiteWith(stepKinds, file, base, courseStages, edit);
