import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MachineError, messageOf } from "../util/errors.js";
import { type Reaper, startReaper } from "./reaper.js";

/** A run's temporary directory. Neither it nor a watched process outlives the run, even after SIGKILL. */
export interface TempDir extends Reaper {
  directory: string;
  close(): void;
}

/** With less than this left, a server may fail for want of room. */
const neededBytes = 32 * 2 ** 20;

const advice = "Free some space there, or set TMPDIR to another folder.";

export function remove(target: string): void {
  try {
    fs.rmSync(target, { recursive: true, force: true, maxRetries: 2, retryDelay: 5 });
  } catch {
    // A candidate has locked a folder. The reaper unlocks and removes it at the end.
  }
}

export function makeDirectory(prefix: string): string {
  try {
    return fs.mkdtempSync(prefix);
  } catch (error) {
    throw new MachineError(`Cannot make a temporary directory (${messageOf(error)}). Check TMPDIR.`);
  }
}

/** Returns a message if the file system of a temporary directory is full. */
export function lackOfRoomIn(directory: string): string | undefined {
  if (!fs.existsSync(directory)) return undefined;
  const { bavail, bsize, blocks, ffree, files } = fs.statfsSync(directory);
  // A file system without a limit reports a total of 0.
  const isFull = (blocks > 0 && bavail * bsize < neededBytes) || (files > 0 && ffree < 100);
  return isFull
    ? `The folder for temporary files, ${os.tmpdir()}, is full or nearly so. ${advice}`
    : undefined;
}

export function openTempDir(): TempDir {
  const noRoom = lackOfRoomIn(os.tmpdir());
  if (noRoom) throw new MachineError(noRoom);
  const directory = fs.realpathSync(makeDirectory(path.join(os.tmpdir(), "respcheck-")));
  const reaper = startReaper(directory);
  return {
    ...reaper,
    directory,
    close() {
      remove(directory);
      reaper.close();
    },
  };
}
