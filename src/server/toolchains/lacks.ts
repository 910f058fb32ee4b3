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

export interface ProjectPlace {
  root: string;
  runLine: RunLine;
  /** Whether the one who can install things is an instructor, and not the project's author. */
  isGraded: boolean;
}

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

/** The least version of a program that the project says it needs. */
export function versionWanted(program: string, root: string): string | undefined {
  const { wanted } = programFacts[program] ?? {};
  const file = wanted && sourceFilesIn(root).find((name) => wanted.file.test(name));
  const named = file && wanted.version.exec(textOf(root, file))?.[1];
  return named && wanted.since ? wanted.since[named] : named;
}

/** `version` is as the program prints it. */
export function isTooOld(version: string | undefined, least: string | undefined): boolean {
  const installed = /\d+(\.\d+)*/.exec(version ?? "")?.[0];
  return Boolean(least && installed && least.localeCompare(installed, "en", { numeric: true }) > 0);
}

const lacking = (message: string, ...hints: string[]): Failure => ({
  kind: "toolchain-missing",
  message,
  hints,
});

async function lackOfProgram(program: string, { root, runLine }: ProjectPlace): Promise<Failure | undefined> {
  const { state, version } = await askProgram(program, runLine);
  const title = toolchainOf(path.basename(program))?.title;
  if (state === "absent") {
    const message = `The program ${program} is needed, but this machine does not have it.`;
    return lacking(message, `Install ${program}, or put it on PATH.`);
  }
  const facts = programFacts[path.basename(program)] ?? {};
  const trial = lineOf([program, ...((state === "works" && facts.inProject) || facts.version || [])]);
  if (state === "broken" || (facts.inProject && !(await runLine(trial)).succeeded)) {
    const message = `${program} is there, but the version of ${title} that this project needs is not.`;
    return lacking(message, `Run this in the project to see why: ${trial}`);
  }
  const least = versionWanted(program, root);
  if (!isTooOld(version, least)) return undefined;
  return lacking(
    `The project needs ${program} ${least} or later, but this machine has ${version}.`,
    "Install a newer one, and put it first on PATH.",
  );
}

export async function lackOfToolchain(
  needs: Omit<Needs, "managers">,
  place: ProjectPlace,
): Promise<Failure | undefined> {
  const { programs, variables } = needs;
  const { runLine } = place;
  for (const program of programs) {
    const failure = await lackOfProgram(program, place);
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

async function lackOfPackages(
  managers: readonly Manager[],
  place: ProjectPlace,
): Promise<Failure | undefined> {
  const { root, runLine, isGraded } = place;
  for (const manager of managers) {
    const { name, check, install } = manager;
    const isInstalled = typeof check === "string" ? (await runLine(check)).succeeded : check(root);
    if (isInstalled || !(await isValid(manager, runLine))) continue;
    const message = `The project names ${name} packages that are not installed.`;
    if (isGraded) return lacking(`${message} Grade with --prepare.`);
    return lacking(message, `Run this in the project: ${install(root)}`);
  }
  return undefined;
}

/** What the machine lacks for a project that failed. Nothing, if the fault is the project's own. */
export async function findLack(needs: Needs, place: ProjectPlace): Promise<Failure | undefined> {
  return (await lackOfToolchain(needs, place)) ?? lackOfPackages(needs.managers, place);
}

/** Such a build may have failed for a mistake in the code too, but that cannot be told. */
export function lackOfNetwork({ downloader: program }: Needs): Failure | undefined {
  if (program === undefined) return undefined;
  return lacking(
    `The build failed, and ${program} had no network to download from. Grade with --build-network.`,
  );
}
