/** Which of the grader's files exist for a submission. Nothing does, unless it is listed here. */

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { namesIn } from "../../../server/copy.js";
import { installFolders } from "../../../server/toolchains/table.js";
import { isWithin } from "../../../util/paths.js";

const systemFolders = [
  "usr",
  "bin",
  "sbin",
  "lib",
  "lib32",
  "lib64",
  "libx32",
  "etc",
  "opt",
  "nix",
  "snap",
  "sys",
];

export interface Visibility {
  /** Shown, read-only, beside the system and its toolchains. */
  exposed: readonly string[];
  /** Hidden wherever they are. */
  secret: readonly string[];
  environment: Readonly<Record<string, string>>;
}

export function resolved(files: readonly string[]): string[] {
  return files.filter((file) => fs.existsSync(file)).map((file) => fs.realpathSync(file));
}

/** A `bin` folder is of no use without the libraries beside it. ~/.local holds much else, such as keyrings. */
function installationOf(folder: string): string[] {
  const parent = path.dirname(folder);
  const isInstallation =
    /^(s?bin|shims)$/.test(path.basename(folder)) &&
    ["lib", "libexec", "versions", "installs"].some((name) => fs.existsSync(path.join(parent, name)));
  if (!isInstallation) return [folder];
  return [folder, path.basename(parent) === ".local" ? path.join(parent, "lib") : parent];
}

/** A virtual environment, as pipx and uv make for a tool, links to an interpreter that is installed elsewhere. */
const interpreterOf = (installation: string): string[] =>
  fs.existsSync(path.join(installation, "pyvenv.cfg"))
    ? resolved([path.join(installation, "bin/python")]).flatMap((file) => installationOf(path.dirname(file)))
    : [];

/** Package managers put links on the PATH, to programs that they keep elsewhere. */
function linkedFrom(folder: string): string[] {
  if (/^(\/usr)?\/s?bin$/.test(folder)) return [];
  const programs = resolved(namesIn(folder).map((name) => path.join(folder, name)));
  return programs
    .filter((file) => path.dirname(file) !== folder && fs.statSync(file).isFile())
    .flatMap((file) => [file, ...installationOf(path.dirname(file)).slice(1)]);
}

function toolchains({ environment, secret }: Visibility, personal: readonly string[]): string[] {
  const searchPath = [...(environment.PATH ?? "").split(path.delimiter), path.dirname(process.execPath)];
  const wanted = [
    ...searchPath.flatMap(installationOf),
    ...searchPath.filter((folder) => path.isAbsolute(folder)).flatMap(linkedFrom),
    ...installFolders.map(({ variable, part = "" }) => path.join(environment[variable] ?? "", part)),
  ];
  const secrets = resolved(secret);
  const isSafe = (real: string) =>
    ![...personal, ...secrets].some((folder) => isWithin(folder, real)) &&
    !secrets.some((folder) => isWithin(real, folder));
  return [...wanted, ...wanted.flatMap(interpreterOf)].filter(
    (folder) => path.isAbsolute(folder) && resolved([folder]).some(isSafe),
  );
}

export interface VisibleFiles {
  /** As they were named, which may be through a link. */
  shown: string[];
  /** Whether each real path is there. The rule for the nearest enclosing folder decides for all others. */
  rules: Map<string, boolean>;
}

export function visibleFiles(options: Visibility): VisibleFiles {
  const personal = resolved([os.homedir(), process.cwd()]).filter(
    (folder) => !/^\/(usr(\/.*)?|etc|opt|sys)?$/.test(folder),
  );
  const shown = [
    ...systemFolders.map((name) => `/${name}`),
    "/etc/resolv.conf",
    ...toolchains(options, personal),
    ...options.exposed,
  ]
    .map((file) => path.resolve(file))
    .filter((file) => fs.existsSync(file));
  const rules = new Map<string, boolean>([
    // Container images keep their application in /usr/src.
    ...[...personal, ...resolved(["/usr/src"])].map((folder) => [folder, false] as const),
    ...resolved(shown).map((file) => [file, true] as const),
    ...resolved(options.secret).map((file) => [file, false] as const),
  ]);
  return { shown, rules };
}
