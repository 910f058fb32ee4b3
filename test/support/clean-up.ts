import { afterAll } from "vitest";
import { removeTempFolders } from "./temp-folders.js";

const { TMPDIR } = process.env;

// A worker runs one file after another in the same process.
afterAll(() => {
  removeTempFolders();
  if (TMPDIR === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = TMPDIR;
});
