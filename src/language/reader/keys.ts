/** The keys of suites and stages, and the warning for one that has no effect where it stands. */
import { type Diagnostics, perhaps } from "./diagnostics.js";
import type { Mapping } from "./tree.js";

/** `tables` is a place for YAML anchors, and is not read. */
export const fileKeys = ["import", "groups", "tables"];
/** `left_out` is where a suite lists the commands that it does not cover, and is not read either. */
export const suiteKeys = [
  "slug",
  "name",
  "settings",
  "commandHints",
  "history",
  "variants",
  "extensions",
  "stages",
  "left_out",
  ...fileKeys,
];
/** What a suite says of a stage, wherever the stage's cases are. */
export const entryKeys = ["slug", "name", "aliases", "difficulty", "description_md"];
/** These apply only to the cases that are written beside them. */
const besideCasesKeys = ["since", "until", "only", "protocols", "internals"];
export const stageKeys = [...entryKeys, "pointers", "cases", ...besideCasesKeys, ...fileKeys];

/** A CodeCrafters course definition is a suite too, and has these for its own purposes. */
const courseDefinitionKeys = [
  "completion_percentage",
  "concept_slugs",
  "description_markdown",
  "description_md",
  "languages",
  "legacy_slug",
  "marketing",
  "marketing_md",
  "release_status",
  "short_description_md",
  "short_name",
  "tester_source_code_url",
];

/** For the places where an unknown key does not stop the file from loading. */
export function warnOfUnknownKeys(
  map: Mapping,
  known: string[],
  owner: string,
  diagnostics: Diagnostics,
): void {
  for (const [{ text, span }] of map.entries) {
    if (known.includes(text) || courseDefinitionKeys.includes(text)) continue;
    const advice = adviceOn(text, known);
    diagnostics.warn(span, `${owner} has no key ${text}, so it is ignored${advice ? `: ${advice}` : "."}`);
  }
}

function adviceOn(key: string, known: string[]): string | undefined {
  if (besideCasesKeys.includes(key)) return "put it on a case, or beside the stage's cases.";
  if (suiteKeys.includes(key)) return "put it at the top of the suite file.";
  const elsewhere = perhaps(key, besideCasesKeys);
  return (
    perhaps(key, known) ?? (elsewhere && `${elsewhere} That goes on a case, or beside the stage's cases.`)
  );
}
