import type { Stage } from "../language/model.js";
import type { CaseResult, StageResult } from "../results/results.js";
import { languagesIn } from "../server/toolchains/languages.js";

/** A pointer says how to write a stage. That is no help with a build, a strict case or a program that cannot start. */
const needsPointer = ({ status, level, failure }: CaseResult): boolean =>
  status === "failed" &&
  level === "course" &&
  failure?.cause !== "start-error" &&
  failure?.kind !== "build-failed" &&
  failure?.kind !== "no-script";

/** Adds the stage's pointer to its failures. The project's files are only read if there is one to add. */
export function withPointers(result: StageResult, stage: Stage | undefined, directory: string): StageResult {
  if (!stage?.pointers || !result.cases.some(needsPointer)) return result;
  const [language] = languagesIn(directory);
  const text = language && stage.pointers[language.name];
  if (!language || !text) return result;
  const pointer = `In ${language.title}: ${text.trim()}`;
  const cases = result.cases.map((each) =>
    each.failure && needsPointer(each) ? { ...each, failure: { ...each.failure, pointer } } : each,
  );
  return { ...result, cases };
}
