/** What a class needs of the machine, found out before grading. No submission runs. */
import fs from "node:fs";
import path from "node:path";
import { Fault } from "../../../results/fault.js";
import { programIn } from "../../../server/program.js";
import { versionWanted } from "../../../server/toolchains/lacks.js";
import { type Needs, needsOf } from "../../../server/toolchains/needs.js";
import { codeOf } from "../../../util/errors.js";
import type { Limits } from "../limits.js";
import type { Submission } from "../submissions/discover.js";
import { Refusal } from "../submissions/entry.js";
import { unpackProject } from "../submissions/project.js";

export interface SubmissionNeeds extends Omit<Needs, "managers"> {
  name: string;
  /** The package managers whose packages it does not bring along. */
  managers: string[];
  /** The least version of each program, where it names one. */
  versions: Record<string, string | undefined>;
}

export interface Survey {
  submissions: SubmissionNeeds[];
  /** Those that cannot be unpacked, or have no script. */
  unreadable: string[];
}

function needsIn(name: string, root: string): SubmissionNeeds {
  const { programs, variables, managers, downloader } = needsOf(programIn(root));
  const wanting = managers
    .filter(({ namesPackages }) => namesPackages?.(root) ?? true)
    .filter(({ check }) => typeof check === "string" || !check(root));
  return {
    name,
    programs: [...new Set([...programs, ...wanting.map(({ program }) => program)])],
    variables,
    downloader,
    managers: wanting.map((manager) => manager.name),
    versions: Object.fromEntries(programs.map((each) => [each, versionWanted(each, root)])),
  };
}

export async function surveyClass(
  submissions: readonly Submission[],
  limits: Limits,
  tempDir: string,
  signal: AbortSignal,
): Promise<Survey> {
  const survey: Survey = { submissions: [], unreadable: [] };
  const folder = path.join(tempDir, "survey");
  for (const { folder: name, sources } of submissions) {
    signal.throwIfAborted();
    try {
      const { project } = await unpackProject(sources, path.join(folder, "files"), limits);
      survey.submissions.push(needsIn(name, project));
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Fault || codeOf(error))) throw error;
      survey.unreadable.push(name);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }
  return survey;
}
