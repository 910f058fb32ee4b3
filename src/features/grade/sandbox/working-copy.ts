/** Puts a submission where it is built: at a path that does not depend on its name, and without what was built elsewhere. */
import fs from "node:fs";
import path from "node:path";
import { Fault } from "../../../results/fault.js";
import { makeDirectory } from "../../../sandbox/temp-dir.js";
import { programIn } from "../../../server/program.js";
import { type Needs, needsOf } from "../../../server/toolchains/needs.js";
import { codeOf } from "../../../util/errors.js";
import type { Limits } from "../limits.js";
import type { HandedIn } from "../submissions/entry.js";
import { folderEntries } from "../submissions/folder.js";
import { spawnScripts, type Unpacked, unpackProject } from "../submissions/project.js";

/** `place` may be a file system of its own, so the files are unpacked inside it and then moved up. */
export async function unpackAt(place: string, sources: HandedIn[], limits: Limits): Promise<Unpacked> {
  fs.mkdirSync(place, { recursive: true });
  const staging = makeDirectory(path.join(place, ".unpacking-"));
  const unpacked = await unpackProject(sources, path.join(staging, "files"), limits);
  for (const name of fs.readdirSync(unpacked.project))
    fs.renameSync(path.join(unpacked.project, name), path.join(place, name));
  fs.rmSync(staging, { recursive: true });
  return { ...unpacked, project: place };
}

/** A link to a file that is closed to the submission is as good as none. */
function removeIfClosed(file: string): void {
  try {
    fs.closeSync(fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK));
  } catch (error) {
    if (codeOf(error) === "EACCES") fs.rmSync(file, { force: true });
  }
}

/** A project without a script needs nothing, and hears of that from its run. */
export function needsIn(project: string): Needs {
  for (const script of [...spawnScripts, ".codecrafters/compile.sh"])
    removeIfClosed(path.join(project, script));
  try {
    return needsOf(programIn(project));
  } catch (error) {
    if (error instanceof Fault) return { programs: [], variables: [], managers: [] };
    throw error;
  }
}

/** What each program makes anew, and would take for its own work if it found it. Paths are from the project's root. */
const outputs: Record<string, RegExp> = {
  cmake: /(^|\/)(CMakeCache\.txt|CMakeFiles|vcpkg_installed)$/,
  meson: /(^|\/)meson-private$/,
  cargo: /^target$/,
  mvn: /^target$/,
  gradle: /^(\.gradle|build)$/,
  dotnet: /(^|\/)obj$|(^|\/)bin\/(Debug|Release)$/,
  uv: /^\.venv$/,
  pipenv: /^\.venv$/,
  mix: /^_build$/,
  dune: /^_build$/,
  zig: /^\.?zig-cache$/,
  stack: /^\.stack-work$/,
};

/** ELF, Mach-O, a Java class or a universal Mach-O, and an `ar` archive. */
const compiledMarks = ["7f454c46", "cffaedfe", "cafebabe", "213c6172"];

function isCompiled(file: string): boolean {
  const start = Buffer.alloc(4);
  const descriptor = fs.openSync(file, "r");
  fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  return compiledMarks.includes(start.toString("hex"));
}

/**
 * Removes the output of the `programs` that the project's scripts call. Other compiled files may be meant to be there, so
 * they are only made older than every source, for make and javac to replace.
 */
export function clearStaleOutput(project: string, programs: readonly string[]): void {
  const patterns = programs.flatMap((program) => outputs[path.basename(program)] ?? []);
  const entries = [...folderEntries(project)];
  for (const { kind, path: name } of entries) {
    const file = path.join(project, name);
    if (patterns.some((pattern) => pattern.test(name))) fs.rmSync(file, { recursive: true, force: true });
    else if (kind === "file" && fs.existsSync(file) && isCompiled(file)) fs.utimesSync(file, 1, 1);
  }
}
