import fs from "node:fs";
import { expect, it } from "vitest";
import { generatedFiles } from "../../../scripts/generated-files.js";

it.each(Object.entries(generatedFiles))("%s is up to date (npm run generate)", async (file, make) => {
  const comparable = (text) => (file.endsWith(".svg") ? text.replace(/ +[\d.]+ m?s\b/g, " TIME") : text);
  expect(comparable(fs.readFileSync(file, "utf8"))).toBe(comparable(await make()));
});
