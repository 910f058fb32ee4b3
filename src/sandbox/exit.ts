import os from "node:os";
import type { Failure } from "../results/results.js";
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

const notFound = [
  /(?:^|: )([\w.+-]+): (?:command )?not found$/,
  /env: ['‘]?([\w.+-]+)['’]?: No such file/,
  /(?:execvp|exec:|spawn|failed to execute|nice:) ['‘]?(?:\/usr)?\/(?:local\/)?bin\/([\w.+-]+)['’]?:? (?:No such file|ENOENT|not found)/,
];

/** A program that is looked for on PATH belongs to the machine. One with a path belongs to the project. */
export function missingToolchain({ code }: Exit, output: string[]): Failure | undefined {
  const lines = code === 127 ? output : output.filter((line) => line.startsWith("bwrap: "));
  const [tool] = lines.flatMap((line) => notFound.flatMap((pattern) => pattern.exec(line)?.[1] ?? []));
  if (!tool) return undefined;
  return {
    kind: "toolchain-missing",
    message: `The program ${tool} is needed, but this machine does not have it.`,
    hints: [`Install ${tool}, or put it on PATH.`],
    output,
  };
}
