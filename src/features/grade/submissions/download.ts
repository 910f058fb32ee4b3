import fs from "node:fs";
import path from "node:path";
import { messageOf, UsageError } from "../../../util/errors.js";
import type { Limits } from "../limits.js";
import { archiveEntries } from "./archive.js";
import { Refusal } from "./entry.js";
import { parseLmsNames } from "./lms-names.js";
import { isProject } from "./project.js";
import { Unpacker } from "./unpacker.js";

const wholeClass = { unpacked: 20 * 2 ** 30, files: 2_000_000 };

async function unpackDownload(file: string, folder: string, limits: Limits): Promise<string> {
  await new Unpacker(folder, { ...limits, ...wholeClass })
    .add(archiveEntries(file))
    .catch((error: unknown) => {
      throw error instanceof Refusal ? new UsageError(`Cannot read ${file}. ${messageOf(error)}`) : error;
    });
  // An archive's own links are not the instructor's, and must not bring the grader's files into a sandbox.
  const withoutLinks = (level: string): fs.Dirent[] =>
    fs.readdirSync(level, { withFileTypes: true }).filter((entry) => {
      if (entry.isSymbolicLink()) fs.unlinkSync(path.join(level, entry.name));
      return !entry.isSymbolicLink();
    });
  const [only, ...others] = withoutLinks(folder);
  if (!only?.isDirectory() || others.length > 0 || parseLmsNames([only.name]).size > 0) return folder;
  const inner = path.join(folder, only.name);
  withoutLinks(inner);
  return inner;
}

/** The folder that holds the class. An LMS's download, which is one archive, is unpacked into `tempDir`. */
export async function classFolder(given: string, tempDir: string, limits: Limits): Promise<string> {
  if (!fs.existsSync(given)) throw new UsageError(`There is no directory or archive ${given}.`);
  const isFolder = fs.statSync(given).isDirectory();
  const folder = isFolder
    ? fs.realpathSync(given)
    : await unpackDownload(given, path.join(tempDir, "class"), limits);
  if (!isProject(folder)) return folder;
  throw new UsageError(
    `${given} is one project, not a class. Grade the folder that holds it, with --only for this student alone, or use respcheck run.`,
  );
}
