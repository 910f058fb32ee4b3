import fs from "node:fs";
import path from "node:path";
import type { Limits } from "../limits.js";
import { archiveEntries, isArchiveName } from "./archive.js";
import { Refusal } from "./entry.js";
import { fileEntry, folderEntries } from "./folder.js";
import { Unpacker } from "./unpacker.js";

/** One of the files or folders that a student handed in. */
export interface HandedIn {
  path: string;
  /** What the student called it, before an LMS put its prefix in front. */
  name: string;
}

export const spawnScripts = [".codecrafters/run.sh", "your_program.sh", "spawn_redis_server.sh"];
const deepestProject = 5;
const largestScriptBytes = 2 ** 20;

const childrenOf = (folder: string): fs.Dirent[] => fs.readdirSync(folder, { withFileTypes: true });

/** The folders at each depth, the shallowest first. */
function* levelsOf(root: string): Generator<string[]> {
  let level = [root];
  for (let depth = 0; depth <= deepestProject && level.length > 0; depth++) {
    yield level;
    level = level.flatMap((folder) =>
      childrenOf(folder)
        .filter((child) => child.isDirectory() && child.name !== "node_modules")
        .map((child) => path.join(folder, child.name)),
    );
  }
}

export const isProject = (folder: string): boolean =>
  spawnScripts.some((script) => fs.existsSync(path.join(folder, script)));

/** The shallowest folders that have a spawn script. */
function projectsIn(root: string): string[] {
  for (const level of levelsOf(root)) {
    const projects = level.filter(isProject);
    if (projects.length > 0) return projects.sort();
  }
  return [];
}

const archivesIn = (root: string): string[] =>
  [...levelsOf(root)].flat().flatMap((folder) =>
    childrenOf(folder)
      .filter((child) => child.isFile() && isArchiveName(child.name))
      .map((child) => path.join(folder, child.name)),
  );

/** Gives a script back its run bit and its LF line ends, which zip tools and Windows take away. */
function repairScripts(project: string): void {
  for (const entry of folderEntries(project)) {
    if (entry.kind !== "file" || entry.size > largestScriptBytes) continue;
    const file = path.join(project, entry.path);
    const text = fs.readFileSync(file, "latin1");
    const script = text.replace(/^\xef\xbb\xbf/, "");
    if (!script.startsWith("#!") && !file.endsWith(".sh")) continue;
    fs.chmodSync(file, 0o755);
    // A launcher with a binary payload has LF on its first line, and must stay as it is.
    const repaired = /^[^\n]*\r\n/.test(script) ? script.replaceAll("\r\n", "\n") : script;
    if (repaired !== text) fs.writeFileSync(file, repaired, "latin1");
  }
}

export interface Unpacked {
  /** The folder with the spawn script. Without one, all that was unpacked. */
  project: string;
  /** Other folders that could as well be meant, as the submission names them. */
  rivals: string[];
}

/** Makes a working copy of a submission under `destination`. Throws a Refusal when that cannot safely be done. */
export async function unpackProject(
  sources: HandedIn[],
  destination: string,
  limits: Limits,
): Promise<Unpacked> {
  const unpacker = new Unpacker(destination, limits);
  for (const { path: source, name } of sources) {
    if (fs.statSync(source).isDirectory()) await unpacker.add(folderEntries(source));
    else await unpacker.add(isArchiveName(name) ? archiveEntries(source) : [fileEntry(source, name)]);
  }
  // Moodle puts each student's archive in a folder, and some students zip their zip.
  if (projectsIn(destination).length === 0) {
    for (const archive of archivesIn(destination)) await unpacker.add(archiveEntries(archive));
  }
  if (childrenOf(destination).length === 0) throw new Refusal("The submission is empty.");

  const [project = destination, ...rivals] = projectsIn(destination);
  repairScripts(project);
  return { project, rivals: rivals.map((rival) => path.relative(destination, rival)) };
}

export type Source = HandedIn;
