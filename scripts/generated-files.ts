import { cliReference } from "./cli-reference.js";
import { failurePicture } from "./failure-picture.js";
import { stageReference } from "./stage-reference.js";
import { stageSchema } from "./stage-schema.js";

/** Files in the repository that follow from the source. A test fails when one is out of date. */
export const generatedFiles: Record<string, () => string | Promise<string>> = {
  "docs/cli.md": cliReference,
  "docs/failure.svg": failurePicture,
  "docs/stage-reference.md": stageReference,
  "schema/stage.schema.json": () => `${JSON.stringify(stageSchema())}\n`,
};
