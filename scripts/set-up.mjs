// Runs before `npm start`, `npm test` and `npm run bench`, so that each works on a fresh clone and after an edit.
import fs from "node:fs";
import path from "node:path";
import { build, bundle, installIfNeeded } from "./npm.mjs";

const inputs = ["src", "stages", "scripts", "course-definition.yml", "package.json", "package-lock.json"];

/** Folders count too: a deleted or renamed file shows only in its folder's time. */
function changedSince(timeMs, file) {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return false;
  if (stats.mtimeMs > timeMs) return true;
  return (
    stats.isDirectory() && fs.readdirSync(file).some((name) => changedSince(timeMs, path.join(file, name)))
  );
}

installIfNeeded();
const built = fs.statSync(bundle, { throwIfNoEntry: false });
if (!built || inputs.some((input) => changedSince(built.mtimeMs, input))) build();
