import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Flag } from "../../../results/class.js";
import type { Limits } from "../limits.js";
import { archiveEntries, isArchiveName } from "./archive.js";
import { type HandedIn, Refusal } from "./entry.js";
import { fileEntry, folderEntries } from "./folder.js";
import { Unpacker } from "./unpacker.js";
import { byNewestName, choiceFlag } from "./versions.js";

export const spawnScripts = [".codecrafters/run.sh", "your_program.sh", "spawn_redis_server.sh"];
const deepestProject = 5;
const deepestArchive = 5;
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

/** The same for two projects with the same files, however they were packed. */
async function digestOfContents(project: string): Promise<string> {
  const hash = createHash("sha256");
  for (const entry of folderEntries(project)) {
    if (entry.kind !== "file") continue;
    hash.update(`${entry.path}\0${entry.size}\0`);
    for await (const chunk of await entry.open()) hash.update(chunk);
  }
  return hash.digest("hex");
}

/** Whether an archive could be the whole submission, rather than a part of it. Looks no further than the limits. */
async function mayHoldProject(archive: string, limits: Limits): Promise<boolean> {
  let files = 0;
  let bytes = 0;
  for await (const entry of archiveEntries(archive)) {
    if (entry.kind === "file") bytes += entry.size;
    if (++files > limits.files || bytes > limits.unpacked) return true;
    if (spawnScripts.some((script) => `/${entry.path}`.endsWith(`/${script}`))) return true;
    if (isArchiveName(entry.path)) return true;
  }
  return false;
}

/** Of several archives that each hold a project, only the newest is unpacked: two versions must not mix. */
async function chooseArchives(archives: HandedIn[], limits: Limits, flags: Flag[]): Promise<HandedIn[]> {
  if (archives.length < 2) return archives;
  const versions: HandedIn[] = [];
  const unreadable: HandedIn[] = [];
  for (const archive of archives.toReversed().sort(byNewestName)) {
    const holdsProject = await mayHoldProject(archive.path, limits).catch(() => undefined);
    if (holdsProject) versions.push(archive);
    if (holdsProject === undefined) unreadable.push(archive);
  }
  const [newest, ...older] = versions;
  const passedOver = [...older, ...unreadable];
  if (!newest || passedOver.length === 0) return archives;
  flags.push(
    choiceFlag(
      "holds several versions",
      newest.name,
      passedOver.map(({ name }) => name),
    ),
  );
  return archives.filter((archive) => !passedOver.includes(archive));
}

export interface Unpacked {
  /** The folder with the spawn script. Without one, all that was unpacked. */
  project: string;
  /** A digest of the project's files. */
  contents: string;
  /** Each choice that had to be made. */
  flags: Flag[];
}

/** Makes a working copy of a submission under `destination`. Throws a Refusal when that cannot safely be done. */
export async function unpackProject(
  sources: HandedIn[],
  destination: string,
  limits: Limits,
): Promise<Unpacked> {
  const unpacker = new Unpacker(destination, limits);
  const flags: Flag[] = [];
  const archives: HandedIn[] = [];
  for (const source of sources) {
    if (fs.statSync(source.path).isDirectory()) await unpacker.add(folderEntries(source.path));
    else if (isArchiveName(source.name)) archives.push(source);
    else await unpacker.add([fileEntry(source.path, source.name)]);
  }
  for (const archive of await chooseArchives(archives, limits, flags))
    await unpacker.add(archiveEntries(archive.path));

  // Moodle puts each student's archive in a folder, and some students zip their zip.
  for (let depth = 0; depth < deepestArchive && projectsIn(destination).length === 0; depth++) {
    // They are moved aside, since one may hold another of the same name.
    const inner = archivesIn(destination).map((file, index) => {
      const aside = `${destination}.${depth}.${index}`;
      fs.renameSync(file, aside);
      return { path: aside, name: path.relative(destination, file) };
    });
    for (const archive of await chooseArchives(inner, limits, flags))
      await unpacker.add(archiveEntries(archive.path));
    for (const archive of inner) fs.rmSync(archive.path);
  }
  if (childrenOf(destination).length === 0) throw new Refusal("The submission is empty.");

  const [project = destination, ...rivals] = projectsIn(destination);
  const nameOf = (folder: string): string => path.relative(destination, folder);
  if (rivals.length > 0)
    flags.push(choiceFlag("holds several projects", nameOf(project), rivals.map(nameOf)));
  repairScripts(project);
  return { project, contents: await digestOfContents(project), flags };
}
