import { afterAll, vi } from "vitest";
import { removeTempFolders } from "./temp-folders.js";

const environment = { ...process.env };

// A worker runs one file after another in the same process.
afterAll(() => {
  removeTempFolders();
  vi.unstubAllEnvs();
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment);
});
