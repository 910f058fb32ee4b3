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
  /** A folder in the sandbox whose writes go to an overlay's own file system. */
  overlay?: string;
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

/** Returns the limit that a sandbox is over, if any. */
export function measureUsage(init: number, limits: ResourceLimits): ExceededLimit | undefined {
  const { memoryBytes, diskBytes, volumes, overlay } = limits;
  const processes = foldersInNamespace(init);
  if (processes.length === 0) return undefined;
  // First and cheaply, since a fork bomb leaves us little time on a core.
  if (processes.length > limits.processes)
    return { resource: "processes", shown: `${limits.processes} processes` };
  const memory = processes.reduce((sum, folder) => sum + residentBytesOf(folder), 0);
  if (memory > memoryBytes) return { resource: "memory", shown: `${inMegabytes(memoryBytes)} of memory` };

  const own = ["/dev/shm", ...(overlay ? [overlay] : [])].map((folder) => `/proc/${init}/root${folder}`);
  const disk = [...volumes, ...own].reduce((sum, folder) => sum + usedBytesOn(folder), 0);
  return disk > diskBytes ? { resource: "disk", shown: `${inMegabytes(diskBytes)} of files` } : undefined;
}
