import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { program } from "../scripts/programs.js";
import { packageRoot } from "../src/util/package-root.js";

/** Prints a result, and fails the benchmark if it misses its target. */
export function report(isMet: boolean, line: string): void {
  console.log(`${isMet ? "✓" : "✗"} ${line}`);
  if (!isMet) process.exitCode = 1;
}

type Work = () => Promise<unknown> | unknown;

const median = (times: number[]): number =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? 0;

/** The median milliseconds of each. They take turns, so that a change in the machine's load meets all alike. */
async function medians(rounds: number, ...works: Work[]): Promise<number[]> {
  const times: number[][] = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const began = performance.now();
      await work();
      times[index]?.push(performance.now() - began);
    }
  }
  return times.map(median);
}

export async function compare(
  what: string,
  work: Work,
  baseline: string,
  plain: Work,
  limit: number,
  rounds = 5,
): Promise<void> {
  const [ours = 0, theirs = 0] = await medians(rounds, work, plain);
  const figures = `${Math.round(ours)} ms, ${(ours / theirs).toFixed(2)} times ${baseline} (${Math.round(theirs)} ms)`;
  report(ours <= limit * theirs, `${what}: ${figures}; the target is ${Number(limit.toFixed(2))}`);
}

/** Loading certificates would slow every start of Node, and flatter a ratio to `node -e 0`. */
export const environment = {
  PATH: `${path.dirname(program("bwrap"))}${path.delimiter}${process.env.PATH}`,
  NODE_EXTRA_CA_CERTS: undefined,
};

/** The built command line. It throws unless the exit code is 0. */
export const respcheck = (args: string[], reject = true) =>
  execa(process.execPath, [path.join(packageRoot, "dist", "cli.js"), ...args], {
    env: environment,
    cwd: packageRoot,
    reject,
  });

function read(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** A process and those of respcheck under it, without the servers. Pages that they share count once. */
export function ownMegabytes(top: number): number {
  const ids = fs.readdirSync("/proc").map(Number).filter(Boolean);
  const parentOf = (id: number): number =>
    Number(/^PPid:\s*(\d+)/m.exec(read(`/proc/${id}/status`))?.[1] ?? 0);
  const isUnder = (id: number): boolean => id === top || (id > 1 && isUnder(parentOf(id)));
  const own = ids.filter(
    (id) => /dist\/(cli|submission|worker)\.js/.test(read(`/proc/${id}/cmdline`)) && isUnder(id),
  );
  const kilobytes = own.map((id) =>
    Number(/^Pss:\s*(\d+)/m.exec(read(`/proc/${id}/smaps_rollup`))?.[1] ?? 0),
  );
  return kilobytes.reduce((sum, each) => sum + each, 0) / 1024;
}
