import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { linkInto, namesIn } from "../../../server/copy.js";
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

/** In a submission's process: gives it a stand-in under `workspace` for each toolchain that writes to its own folder. */
export function makeToolchainsWritable(workspace: string): void {
  for (const { variable, writes } of installFolders) {
    const installed = process.env[variable];
    const names = writes && installed ? namesIn(installed).filter((name) => !writes.includes(name)) : [];
    if (!installed || names.length === 0) continue;
    const standIn = path.join(workspace, variable.toLowerCase());
    fs.mkdirSync(standIn);
    linkInto(standIn, installed, names);
    process.env[variable] = standIn;
  }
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
