import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const folders: string[] = [];

/** It lasts until the test file ends, so that `beforeAll` and concurrent tests can use it too. */
export function tempFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "test-")));
  folders.push(folder);
  return folder;
}

export function removeTempFolders() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}
