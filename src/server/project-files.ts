/** Keeps a server's writes away from the user's project. This part runs once, before the first start. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Isolation } from "../sandbox/isolation.js";
import { makeDirectory } from "../sandbox/temp-dir.js";
import { codeOf, MachineError, messageOf, UsageError } from "../util/errors.js";
import { isWithin } from "../util/paths.js";
import {
  copyPlaceIn,
  isBuildFolder,
  isDependencyFolder,
  isServerData,
  linkInto,
  linkUpward,
  namesIn,
} from "./copy.js";
import type { Program, ProjectFiles } from "./program.js";

const copyBudget = { bytes: 256 * 2 ** 20, files: 20_000 };

export interface FilesRequest {
  isolation: Isolation;
  tempDir: string;
  /** Whether a case restarts a server on the files that it wrote. */
  restarts: boolean;
  allowFlush?: boolean;
  onNotice?(text: string): void;
}

/** Takes a tree's size from `left`, and gives up as soon as that is spent. */
function fits(file: string, left: typeof copyBudget): boolean {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  left.files--;
  left.bytes -= stats?.size ?? 0;
  if (left.files < 0 || left.bytes < 0) return false;
  return !stats?.isDirectory() || namesIn(file).every((name) => fits(path.join(file, name), left));
}

/** Build folders come last, since they are the ones that can do without a copy. */
function namesTooLarge(root: string, names: string[]): string[] {
  let left = { ...copyBudget };
  return names
    .toSorted((a, b) => Number(isBuildFolder(a)) - Number(isBuildFolder(b)))
    .filter((name) => {
      const after = { ...left };
      if (isDependencyFolder(name) || !fits(path.join(root, name), after)) return true;
      left = after;
      return false;
    });
}

/** Leaves out sockets and what cannot be read. A link that names the project by its full path leads into the copy. */
function copyEntry(root: string, name: string, copy: string): void {
  function filter(from: string, to: string): boolean {
    const stats = fs.lstatSync(from);
    const target = stats.isSymbolicLink() ? fs.readlinkSync(from) : undefined;
    if (target === undefined) return (stats.isFile() || stats.isDirectory()) && isReadable(from);
    const staysInside = path.isAbsolute(target) && isWithin(target, root);
    fs.symlinkSync(staysInside ? path.relative(path.dirname(from), target) || "." : target, to);
    return false;
  }
  try {
    const options = {
      recursive: true,
      preserveTimestamps: true,
      mode: fs.constants.COPYFILE_FICLONE,
      filter,
    };
    fs.cpSync(path.join(root, name), path.join(copy, name), options);
  } catch (error) {
    if (codeOf(error) !== "ENOENT")
      throw new MachineError(`Cannot copy the project (${messageOf(error)}). Check TMPDIR.`);
  }
}

function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function copyProject(program: Program, { isolation, tempDir, allowFlush }: FilesRequest): ProjectFiles {
  const { root } = program;
  const names = namesIn(root).filter(
    (name) => !isServerData(name) && !isWithin(tempDir, path.join(root, name)),
  );
  const tooLarge = namesTooLarge(root, names);
  const unprotected = tooLarge.filter((name) => !isBuildFolder(name));
  if (isolation.mode === "none" && unprotected.length > 0 && !allowFlush) {
    throw new UsageError(
      `Without bubblewrap, the server runs in a copy of ${root}, but ${unprotected.join(", ")} is too large to copy. ` +
        "It could overwrite the real files, so it was not started. Move them away, or add --allow-flush.",
    );
  }
  const home = makeDirectory(path.join(tempDir, "project-"));
  const source = copyPlaceIn(home, program);
  fs.mkdirSync(source, { recursive: true });
  for (const name of names.filter((each) => !tooLarge.includes(each))) copyEntry(root, name, source);
  if (isolation.mode === "none") {
    linkInto(source, root, tooLarge);
    linkUpward(source, root, home);
  }
  const isWritable = (name: string): boolean =>
    isolation.mode === "none" || allowFlush === true || (program.mayBuildAtLaunch && isBuildFolder(name));
  return { source, uncopied: tooLarge.map((name) => ({ name, isWritable: isWritable(name) })) };
}

function namesOwnPath({ root, run }: Program): boolean {
  const text = "command" in run ? run.command : fs.readFileSync(path.join(root, run.file), "latin1");
  return text.includes(root);
}

/** Decides what each start of a program is given in place of its directory. */
export function protectProject(program: Program, request: FilesRequest): ProjectFiles {
  const { isolation, tempDir, onNotice } = request;
  const { root, mayBuildAtLaunch } = program;
  const asItIs = { source: root, uncopied: [] };
  if (program.isDisposable) return asItIs;
  if (isolation.mode === "overlay" && (isolation.canKeepWrites || !(request.restarts || mayBuildAtLaunch))) {
    return {
      ...asItIs,
      buildLayer: mayBuildAtLaunch ? makeDirectory(path.join(tempDir, "build-")) : undefined,
    };
  }
  if (["/", os.homedir(), os.tmpdir()].includes(root)) {
    onNotice?.(
      `${root} is too large to copy, so what the server writes to the large folders in it is written for real.`,
    );
    return asItIs;
  }
  if (isolation.mode === "none" && namesOwnPath(program)) {
    onNotice?.(
      `The server is started with the full path ${root}. Without bubblewrap, what it writes by that path is written for real.`,
    );
  }
  return copyProject(program, request);
}
