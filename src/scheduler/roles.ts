import type { Case, Role } from "../language/model.js";
import { findOnPath } from "../sandbox/isolation.js";
import type { LaunchSettings } from "../server/launcher.js";
import { type Program, programOfCommand } from "../server/program.js";
import { shellWord } from "../util/shell.js";

type Programs = LaunchSettings["programs"];

function installedServer(directory: string): Program | undefined {
  const file = findOnPath("redis-server") ?? findOnPath("valkey-server");
  return file === undefined ? undefined : programOfCommand(shellWord(file), directory);
}

/** The program for each role that these cases name. */
export function programsFor(cases: Case[], candidate: Program, reference: Program | undefined): Programs {
  if (reference) return { candidate, reference, backend: reference };
  const backend = cases.some(({ roles }) => roles?.includes("backend")) && installedServer(candidate.root);
  return { candidate, ...(backend && { backend }) };
}

const whereToGet: Partial<Record<Role, string>> = {
  reference: "it needs --reference",
  backend: "it needs --reference, or redis-server on the PATH",
};

/** Why a case cannot run, if one of its roles has no program. */
export function missingRole({ roles = [] }: Case, programs: Programs): string | undefined {
  const role = roles.find((each) => !programs[each]);
  return role && whereToGet[role];
}
