import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { UsageError } from "../../../util/errors.js";
import { toolchainVariables } from "./mounts.js";

const passedOn = ["PATH", "LANG", "LC_ALL", "TZ", ...toolchainVariables];

function parseSetting(setting: string): [string, string] {
  const [, name, value = process.env[setting]] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(setting) ?? [];
  if (name === undefined) throw new UsageError(`--env takes NAME or NAME=VALUE, but got "${setting}".`);
  if (value === undefined) throw new UsageError(`--env ${name}: there is no such variable to pass on.`);
  return [name, value];
}

/** All that a submission learns of the grader's environment, which in CI holds tokens. */
export function environmentFor(settings: readonly string[]): Record<string, string> {
  // rustup looks in the home directory, and a submission has an empty one of its own.
  const rustup = path.join(os.homedir(), ".rustup");
  const available: NodeJS.ProcessEnv = {
    ...(fs.existsSync(rustup) && { RUSTUP_HOME: rustup }),
    ...process.env,
  };
  const inherited = passedOn.flatMap((name) => (available[name] ? [[name, available[name]]] : []));
  return Object.fromEntries([...inherited, ...settings.map(parseSetting)]);
}
