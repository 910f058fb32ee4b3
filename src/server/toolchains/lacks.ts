/**
 * Whose fault it is that a project did not build or start. That is decided by asking the machine for what the project
 * needs, and never from what was printed: a program of the table is the machine's to have, and any other word is a typo.
 */
import path from "node:path";
import type { Failure } from "../../results/results.js";
import { shellWord } from "../../util/shell.js";
import type { Manager } from "./managers.js";
import type { Needs } from "./needs.js";
import { sourceFilesIn, textOf } from "./project-files.js";
import { programFacts, toolchainOf } from "./table.js";

/** Runs a shell line where the project runs, and as confined as that is. */
export type RunLine = (line: string) => Promise<{ succeeded: boolean; output: string[] }>;

export interface ProgramState {
  state: "works" | "absent" | "broken";
  /** The first line of its version. */
  version?: string;
}

const lineOf = (words: string[]): string => words.map(shellWord).join(" ");

/** A version manager's stand-in is on PATH even when the version behind it is not installed, so the program is run too. */
export async function askProgram(program: string, runLine: RunLine): Promise<ProgramState> {
  const word = shellWord(program);
  if (!(await runLine(`test -x "$(command -v ${word})"`)).succeeded) return { state: "absent" };
  const { version } = programFacts[path.basename(program)] ?? {};
  if (!version) return { state: "works" };
  const { succeeded, output } = await runLine(lineOf([program, ...version]));
  if (!succeeded) return { state: "broken" };
  return { state: "works", version: output.find((line) => /\d\.\d|\d\d/.test(line)) };
}

/** The release that the project is written for, if it is newer than this version. */
export function newerReleaseWanted(
  program: string,
  version: string | undefined,
  root: string,
): number | undefined {
  const { wanted } = programFacts[program] ?? {};
  const file = wanted && sourceFilesIn(root).find((name) => wanted.file.test(name));
  const release = Number(file && wanted.release.exec(textOf(root, file))?.[1]);
  return release > Number(/\d+/.exec(version ?? "")?.[0]) ? release : undefined;
}

const lacking = (message: string, ...hints: string[]): Failure => ({
  kind: "toolchain-missing",
  message,
  hints,
});

async function lackOfProgram(program: string, root: string, runLine: RunLine): Promise<Failure | undefined> {
  const { state, version } = await askProgram(program, runLine);
  const title = toolchainOf(path.basename(program))?.title;
  if (state === "absent") {
    const message = `The program ${program} is needed, but this machine does not have it.`;
    return lacking(message, `Install ${program} for ${title}, or put it on PATH.`);
  }
  const { inProject } = programFacts[program] ?? {};
  if (state === "broken" || (inProject && !(await runLine(lineOf([program, ...inProject]))).succeeded)) {
    const message = `${program} is installed, but does not find the version of ${title} that this project needs.`;
    return lacking(
      message,
      `Run this in the project to see why: ${lineOf([program, ...(inProject ?? programFacts[program]?.version ?? [])])}`,
    );
  }
  const release = newerReleaseWanted(program, version, root);
  if (release === undefined) return undefined;
  return lacking(
    `The project is written for release ${release} of ${program}, but this machine has ${version}.`,
    `Install release ${release} or later, and put it first on PATH.`,
  );
}

export async function lackOfToolchain(
  { programs, variables }: Pick<Needs, "programs" | "variables">,
  root: string,
  runLine: RunLine,
): Promise<Failure | undefined> {
  for (const program of programs) {
    const failure = await lackOfProgram(program, root, runLine);
    if (failure) return failure;
  }
  for (const variable of variables) {
    if ((await runLine(`test -d "$${variable}"`)).succeeded) continue;
    const message = `The project's scripts need $${variable}, which names no folder on this machine.`;
    return lacking(message, `Install what it stands for, and set ${variable} to that folder.`);
  }
  return undefined;
}

/** Whether the project's list of packages is one that its manager can read. */
export const isValid = async ({ validate }: Manager, runLine: RunLine): Promise<boolean> =>
  validate === undefined || (await runLine(validate)).succeeded;

export async function lackOfPackages(
  managers: readonly Manager[],
  root: string,
  runLine: RunLine,
): Promise<Failure | undefined> {
  for (const manager of managers) {
    const { name, check, install } = manager;
    const isInstalled = typeof check === "string" ? (await runLine(check)).succeeded : check(root);
    if (isInstalled || !(await isValid(manager, runLine))) continue;
    const message = `The project names ${name} packages that are not installed.`;
    return { ...lacking(message, `Run this in the project: ${install(root)}`), cause: "packages-missing" };
  }
  return undefined;
}

/** Such a build may have failed for a mistake in the code too, but that cannot be told. */
export function lackOfNetwork({ programs }: Needs): Failure | undefined {
  const program = programs.find((name) => programFacts[name]?.downloads);
  if (program === undefined) return undefined;
  const message = `The build failed, and ${program} had no network to download packages from.`;
  return { ...lacking(message, "Grade with --build-network."), cause: "packages-missing" };
}
