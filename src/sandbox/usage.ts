/** Memory and disk are sampled, since the kernel's own limits need cgroups, or break Go, Java and Node. */
import fs from "node:fs";
import path from "node:path";
import { foldersInNamespace, hasEnded, processesOfUser, residentBytesOf } from "./processes.js";

export interface ResourceLimits {
  memoryBytes: number;
  diskBytes: number;
  /** The kernel also counts threads, and refuses any more a little beyond this. */
  processes: number;
  /** A folder on each file system that the program can write to. */
  volumes: string[];
  /** A folder in the sandbox whose writes go to an overlay's own file system. */
  overlay?: string;
  /** Without a sandbox, all processes and files of this user count, but for the process that measures. */
  uid?: number;
}

export interface ExceededLimit {
  resource: "processes" | "memory" | "disk";
  /** Such as "2048 MB of memory". */
  shown: string;
}

export const sampleEveryMs = 100;

/** An empty file takes no block, but about this much of the kernel's memory. */
const inodeBytes = 1024;

function usedBytesOn(folder: string): number {
  try {
    const { blocks, bfree, bsize, files, ffree } = fs.statfsSync(folder);
    return (blocks - bfree) * bsize + (files - ffree) * inodeBytes;
  } catch {
    return 0;
  }
}

const inMegabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

function bytesOwnedIn(folder: string, uid: number): number {
  try {
    return fs.readdirSync(folder).reduce((sum, name) => {
      const file = path.join(folder, name);
      const stats = fs.lstatSync(file, { throwIfNoEntry: false });
      if (stats?.uid !== uid) return sum;
      return sum + stats.blocks * 512 + inodeBytes + (stats.isDirectory() ? bytesOwnedIn(file, uid) : 0);
    }, 0);
  } catch {
    return 0;
  }
}

/** The last count of a user's files, and how full their file systems were then. */
let counted: { bytes: number; used: number; at: number } | undefined;
const recountEveryMs = 5000;

/** Others write to these file systems too, so the files are counted. That is slow, and waits until they may be too many. */
function bytesOfUser(uid: number, { volumes, diskBytes }: ResourceLimits): number {
  const used = volumes.reduce((sum, folder) => sum + usedBytesOn(folder), 0);
  const at = performance.now();
  if (
    !counted ||
    counted.bytes + Math.abs(used - counted.used) > diskBytes ||
    at - counted.at > recountEveryMs
  )
    counted = { used, at, bytes: volumes.reduce((sum, folder) => sum + bytesOwnedIn(folder, uid), 0) };
  return counted.bytes;
}

function bytesInSandbox(init: number, { volumes, overlay }: ResourceLimits): number {
  const own = ["/dev/shm", ...(overlay ? [overlay] : [])].map((folder) => `/proc/${init}/root${folder}`);
  return [...volumes, ...own].reduce((sum, folder) => sum + usedBytesOn(folder), 0);
}

function exceededLimit(
  processes: string[],
  measureDisk: () => number,
  limits: ResourceLimits,
): ExceededLimit | undefined {
  const { memoryBytes, diskBytes } = limits;
  if (processes.length === 0) return undefined;
  // First and cheaply, since a fork bomb leaves us little time on a core.
  if (processes.length > limits.processes)
    return { resource: "processes", shown: `${limits.processes} processes` };
  const memory = processes.reduce((sum, folder) => sum + residentBytesOf(folder), 0);
  if (memory > memoryBytes) return { resource: "memory", shown: `${inMegabytes(memoryBytes)} of memory` };
  return measureDisk() > diskBytes
    ? { resource: "disk", shown: `${inMegabytes(diskBytes)} of files` }
    : undefined;
}

/** Returns the limit that a program is over, if any. `init` is the first process of its sandbox, if it has one yet. */
export function measureUsage(init: number | undefined, limits: ResourceLimits): ExceededLimit | undefined {
  const { uid } = limits;
  if (init) return exceededLimit(foldersInNamespace(init), () => bytesInSandbox(init, limits), limits);
  if (uid === undefined) return undefined;
  const folders = processesOfUser(uid).flatMap((id) => (id === process.pid ? [] : `/proc/${id}`));
  return exceededLimit(
    folders.filter((folder) => !hasEnded(folder)),
    () => bytesOfUser(uid, limits),
    limits,
  );
}
