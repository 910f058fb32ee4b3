import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installFolders, sandboxVariables } from "../../../server/toolchains/table.js";
import { UsageError } from "../../../util/errors.js";

const passedOn = ["PATH", "LANG", "LC_ALL", "TZ", ...installFolders.map(({ variable }) => variable)];

function parseSetting(setting: string): [string, string] {
  const [, name, value = process.env[setting]] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(setting) ?? [];
  if (name === undefined) throw new UsageError(`--env takes NAME or NAME=VALUE, but got "${setting}".`);
  if (value === undefined) throw new UsageError(`--env ${name}: there is no such variable to pass on.`);
  return [name, value];
}

/** These toolchains look in the home directory, and a submission has an empty one of its own. */
function installedInHome(): Record<string, string> {
  const found = installFolders.flatMap(({ variable, inHome, part = "" }) => {
    const folder = inHome && path.join(os.homedir(), inHome);
    return folder && fs.existsSync(path.join(folder, part)) ? [[variable, folder]] : [];
  });
  return Object.fromEntries(found);
}

/** All that a submission learns of the grader's environment, which in CI holds tokens. */
export function environmentFor(settings: readonly string[]): Record<string, string> {
  const available: NodeJS.ProcessEnv = { ...installedInHome(), ...process.env };
  const inherited = passedOn.flatMap((name) => (available[name] ? [[name, available[name]]] : []));
  return Object.fromEntries([
    ...Object.entries(sandboxVariables),
    ...inherited,
    ...settings.map(parseSetting),
  ]);
}
