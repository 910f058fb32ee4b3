import fs from "node:fs";
import { expect, it } from "vitest";
import { generatedFiles } from "../../scripts/generated-files.js";

it.each(Object.entries(generatedFiles))("%s is up to date (npm run generate)", async (file, make) => {
  expect(fs.readFileSync(file, "utf8")).toBe(await make());
});
