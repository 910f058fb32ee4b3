import fs from "node:fs";
import { codeOf } from "../src/util/errors.js";

const pollMs = 100;

function tryToTake(lock: string): boolean {
  try {
    // A link is made in one step, together with its content: the holder's process id.
    fs.symlinkSync(String(process.pid), lock);
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

function holderHasDied(lock: string): boolean {
  try {
    process.kill(Number(fs.readlinkSync(lock)), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** Runs `work` in one process at a time. The others block. */
export function withLock<T>(lock: string, work: () => T): T {
  while (!tryToTake(lock)) {
    if (holderHasDied(lock)) fs.rmSync(lock, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pollMs);
  }
  try {
    return work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}
