import os from "node:os";
import type { ExceededLimit } from "./usage.js";

export interface Exit {
  code: number | null;
  signal: string | null;
  /** Set if the harness ended it for using too much. */
  exceeded?: ExceededLimit;
}

/** Shells and bubblewrap report death by a signal as 128 plus its number. */
export function describeExit({ code, signal, exceeded }: Exit): string {
  if (exceeded) return `was stopped for using more than ${exceeded.shown}`;
  const name =
    signal ?? Object.entries(os.constants.signals).find(([, number]) => number + 128 === code)?.[0];
  return name ? `was killed by ${name}` : `exited with code ${code}`;
}

/** A shell's exit code for a command that is not there. */
export const notFoundCode = 127;

export const notFoundHint =
  "A command was not found. Check how the script spells it, and that it is installed.";
