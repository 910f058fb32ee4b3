import { stageReference } from "./stage-reference.js";
import { stageSchema } from "./stage-schema.js";

/** Files in the repository that follow from the source. A test fails when one is out of date. */
export const generatedFiles: Record<string, () => string | Promise<string>> = {
  "docs/stage-reference.md": stageReference,
  "schema/stage.schema.json": () => `${JSON.stringify(stageSchema())}\n`,
};
