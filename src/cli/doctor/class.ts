/** `doctor` on a folder of submissions: what they need, and whether they would find it under `grade`. */
import fs from "node:fs";
import path from "node:path";
import { parseLimits } from "../../features/grade/limits.js";
import { reservedNames } from "../../features/grade/output.js";
import { openSandboxes, type Sandboxes } from "../../features/grade/sandbox/sandboxes.js";
import {
  type SandboxOptions,
  type SandboxSettings,
  sandboxSettings,
} from "../../features/grade/sandbox/settings.js";
import { type SubmissionNeeds, surveyClass } from "../../features/grade/sandbox/survey.js";
import { isArchiveName } from "../../features/grade/submissions/archive.js";
import { discoverSubmissions } from "../../features/grade/submissions/discover.js";
import { classFolder } from "../../features/grade/submissions/download.js";
import { isProject } from "../../features/grade/submissions/project.js";
import type { Checkup } from "../../report/terminal/checkup.js";
import { openTempDir, type TempDir } from "../../sandbox/temp-dir.js";
import { namesIn } from "../../server/copy.js";
import { isTooOld, type ProgramState } from "../../server/toolchains/lacks.js";
import { MachineError } from "../../util/errors.js";
import { plural } from "../../util/format.js";

const namesShown = 5;

function listOf(names: string[]): string {
  const more = names.length > namesShown ? ` and ${names.length - namesShown} more` : "";
  return names.slice(0, namesShown).join(", ") + more;
}

const whoOf = (submissions: SubmissionNeeds[]): string => listOf(submissions.map(({ name }) => name));

const distinct = (names: string[]): string[] => [...new Set(names)].sort();

function checkProgram(program: string, { state, version }: ProgramState, all: SubmissionNeeds[]): Checkup {
  const needing = all.filter(({ programs }) => programs.includes(program));
  const broken = (line: string): Checkup => ({ topic: "toolchain", state: "broken", lines: [line] });
  if (state === "absent") return broken(`${program} is missing. Needed by ${whoOf(needing)}.`);
  if (state === "broken")
    return broken(`${program} is there, but does not run. Needed by ${whoOf(needing)}.`);
  const named = version === undefined ? program : `${program} (${version})`;
  const wanting = needing.filter(({ versions }) => isTooOld(version, versions[program]));
  if (wanting.length === 0)
    return {
      topic: "toolchain",
      state: "fine",
      lines: [`${named}, for ${plural(needing.length, "submission")}.`],
    };
  const least = distinct(wanting.flatMap(({ versions }) => versions[program] ?? []));
  return broken(`${named} is too old for ${whoOf(wanting)}. Needed: ${least.join(" and ")}.`);
}

function checkVariable(variable: string, { environment }: SandboxSettings, all: SubmissionNeeds[]): Checkup {
  const needing = whoOf(all.filter(({ variables }) => variables.includes(variable)));
  const folder = environment[variable];
  return folder && namesIn(folder).length > 0
    ? { topic: "toolchain", state: "fine", lines: [`$${variable} is ${folder}.`] }
    : { topic: "toolchain", state: "broken", lines: [`$${variable} names no folder. Needed by ${needing}.`] };
}

function checkPackages(manager: string, settings: SandboxSettings, all: SubmissionNeeds[]): Checkup {
  const { preparation } = settings;
  const need = `${manager} packages are named by ${whoOf(all.filter(({ managers }) => managers.includes(manager)))}.`;
  const checkup = (state: Checkup["state"], advice: string): Checkup => ({
    topic: "packages",
    state,
    lines: [need, advice],
  });
  if (preparation?.command !== undefined)
    return checkup("limited", "Your --prepare command must install them.");
  if (preparation?.hasNetwork) return checkup("fine", "They will be downloaded.");
  if (preparation?.cache && namesIn(`${preparation.cache}/${manager}`).length > 0)
    return checkup("fine", "They will come from the cache. One that it lacks errors that submission.");
  return checkup(
    "broken",
    "Give --prepare-network, or a --cache that `respcheck warm` has filled with them.",
  );
}

function checkDownloads({ buildNetwork, isolation }: SandboxSettings, all: SubmissionNeeds[]): Checkup[] {
  if (buildNetwork || isolation !== "namespaces") return [];
  return distinct(all.flatMap(({ downloader }) => downloader ?? [])).map((program) => ({
    topic: "packages",
    state: "limited",
    lines: [
      `${program} downloads while it builds ${whoOf(all.filter(({ downloader }) => downloader === program))}.`,
      "Unless it has all that it needs already, give --build-network.",
    ],
  }));
}

/** Without a sandbox to ask in, the programs are asked outside of one. */
async function checkIsolation(
  settings: SandboxSettings,
  tempDir: TempDir,
  signal: AbortSignal,
): Promise<{ checkup: Checkup; sandboxes: Sandboxes }> {
  try {
    const sandboxes = await openSandboxes(settings, tempDir, signal);
    const { notices } = sandboxes;
    const lines =
      notices.length > 0
        ? notices
        : ["Each submission gets a sandbox with its own files, network and processes."];
    return {
      sandboxes,
      checkup: { topic: "isolation", state: notices.length > 0 ? "limited" : "fine", lines },
    };
  } catch (error) {
    if (!(error instanceof MachineError)) throw error;
    return {
      sandboxes: await openSandboxes({ ...settings, isolation: "none", account: undefined }, tempDir, signal),
      checkup: { topic: "isolation", state: "broken", lines: error.message.split("\n") },
    };
  }
}

async function checkSubmissions(
  given: string,
  options: SandboxOptions,
  tempDir: TempDir,
  signal: AbortSignal,
): Promise<Checkup[]> {
  const limits = parseLimits([]);
  const folder = await classFolder(given, tempDir.directory, limits);
  const found = discoverSubmissions(folder, reservedNames, tempDir.directory).submissions;
  const { submissions, unreadable } = await surveyClass(found, limits, tempDir.directory, signal);
  const settings = sandboxSettings({ ...options, limits }, [folder, given]);
  const { checkup: isolation, sandboxes } = await checkIsolation(settings, tempDir, signal);
  const states = await sandboxes.askPrograms(distinct(submissions.flatMap(({ programs }) => programs)));
  const unread = unreadable.length > 0 ? [`No project was found in ${listOf(unreadable)}.`] : [];
  return [
    {
      topic: "class",
      state: unread.length > 0 ? "limited" : "fine",
      lines: [`${plural(found.length, "submission")}.`, ...unread],
    },
    ...Object.entries(states).map(([program, state]) => checkProgram(program, state, submissions)),
    ...distinct(submissions.flatMap(({ variables }) => variables)).map((each) =>
      checkVariable(each, settings, submissions),
    ),
    ...distinct(submissions.flatMap(({ managers }) => managers)).map((each) =>
      checkPackages(each, settings, submissions),
    ),
    ...checkDownloads(settings, submissions),
    isolation,
  ];
}

/** An archive, or a folder that is no project itself but holds projects or archives, as an LMS nests them. */
export function isClass(given: string, depth = 3): boolean {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats !== undefined && isArchiveName(given);
  if (depth === 0 || isProject(given)) return false;
  const children = namesIn(given).filter((name) => !name.startsWith(".") && name !== "node_modules");
  return children
    .map((name) => path.join(given, name))
    .some((child) => isProject(child) || isClass(child, depth - 1));
}

export async function checkClass(
  given: string,
  options: SandboxOptions,
  signal: AbortSignal,
): Promise<Checkup[]> {
  const tempDir = openTempDir();
  try {
    return await checkSubmissions(given, options, tempDir, signal);
  } finally {
    tempDir.close();
  }
}
