/** Memory and disk are sampled, since the kernel's own limits need cgroups, or break Go, Java and Node. */
import fs from "node:fs";
import { foldersInNamespace, residentBytesOf } from "./processes.js";

export interface ResourceLimits {
  memoryBytes: number;
  diskBytes: number;
  /** The kernel also counts threads, and refuses any more a little beyond this. */
  processes: number;
  /** A folder on each file system that the program can write to. */
  volumes: string[];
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

/** The limit that a sandbox is over, if any. `overlay` is a folder in it whose writes go to a layer of their own. */
export function exceededLimit(init: number, allowance: ResourceLimits, overlay?: string): string | undefined {
  const { memoryBytes, diskBytes, volumes } = allowance;
  const processes = foldersInNamespace(init);
  if (processes.length === 0) return undefined;
  // First and cheaply, since a fork bomb leaves us little time on a core.
  if (processes.length > allowance.processes) return `${allowance.processes} processes`;
  const memory = processes.reduce((sum, folder) => sum + residentBytesOf(folder), 0);
  if (memory > memoryBytes) return `${inMegabytes(memoryBytes)} of memory`;

  const own = ["/dev/shm", ...(overlay ? [overlay] : [])].map((folder) => `/proc/${init}/root${folder}`);
  const disk = [...volumes, ...own].reduce((sum, folder) => sum + usedBytesOn(folder), 0);
  return disk > diskBytes ? `${inMegabytes(diskBytes)} of files` : undefined;
}
