/** Which of the grader's files exist for a submission. Nothing does, unless it is listed here. */

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Mount } from "../../../sandbox/spec.js";
import { namesIn } from "../../../server/copy.js";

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

/** Where a toolchain lives. A submission gets the variable and sees the folder. */
export const toolchainVariables = [
  "JAVA_HOME",
  "GOROOT",
  "RUSTUP_HOME",
  "PYENV_ROOT",
  "RBENV_ROOT",
  "DOTNET_ROOT",
];

export interface Visibility {
  /** Shown, read-only, beside the system and its toolchains. */
  exposed: readonly string[];
  /** Hidden wherever they are. */
  secret: readonly string[];
  environment: Readonly<Record<string, string>>;
}

export const isWithin = (file: string, folder: string): boolean =>
  `${file}/`.startsWith(path.join(folder, "/"));

/** Left to itself, bubblewrap makes the folders above a mount for its own user alone. */
export const readOnly = (source: string, target: string): Mount[] => [
  { kind: "folder", target: path.dirname(target) },
  { kind: "read-only", source, target },
];

function resolved(files: readonly string[]): string[] {
  return files.filter((file) => fs.existsSync(file)).map((file) => fs.realpathSync(file));
}

/** A `bin` folder is of no use without the libraries beside it. ~/.local holds much else, such as keyrings. */
function toolchainOf(folder: string): string[] {
  const parent = path.dirname(folder);
  const isInstallation =
    /^(s?bin|shims)$/.test(path.basename(folder)) &&
    ["lib", "libexec", "versions"].some((name) => fs.existsSync(path.join(parent, name)));
  if (!isInstallation) return [folder];
  return [folder, path.basename(parent) === ".local" ? path.join(parent, "lib") : parent];
}

/** Package managers put links on the PATH, to programs that they keep elsewhere. */
function linkedFrom(folder: string): string[] {
  if (/^(\/usr)?\/s?bin$/.test(folder)) return [];
  const programs = resolved(namesIn(folder).map((name) => path.join(folder, name)));
  return programs
    .filter((file) => path.dirname(file) !== folder && fs.statSync(file).isFile())
    .flatMap((file) => [file, ...toolchainOf(path.dirname(file)).slice(1)]);
}

function toolchains({ environment, secret }: Visibility, personal: readonly string[]): string[] {
  const searchPath = [...(environment.PATH ?? "").split(path.delimiter), path.dirname(process.execPath)];
  const wanted = [
    ...searchPath.flatMap(toolchainOf),
    ...searchPath.filter((folder) => path.isAbsolute(folder)).flatMap(linkedFrom),
    ...toolchainVariables.map((name) => environment[name] ?? ""),
  ];
  const secrets = resolved(secret);
  const isSafe = (real: string) =>
    ![...personal, ...secrets].some((folder) => isWithin(folder, real)) &&
    !secrets.some((folder) => isWithin(real, folder));
  return wanted.filter((folder) => path.isAbsolute(folder) && resolved([folder]).some(isSafe));
}

/** The rule for the nearest enclosing folder decides whether a file is there. */
export function visibleMounts(options: Visibility): Mount[] {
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
  const byDepth = [...rules.keys()].sort((a, b) => a.length - b.length);
  const inherited = (file: string): boolean =>
    rules.get(byDepth.findLast((folder) => folder !== file && isWithin(file, folder)) ?? "") ?? false;

  const mounts = byDepth.flatMap((file): Mount[] => {
    if (rules.get(file) === inherited(file)) return [];
    if (rules.get(file)) return readOnly(file, file);
    if (fs.statSync(file).isDirectory()) return [{ kind: "tmpfs", target: file }];
    return [{ kind: "read-only", source: "/dev/null", target: file }];
  });
  const covers = mounts.filter(({ kind }) => kind === "tmpfs");
  const aliases = [...new Set(shown)].filter((file) => fs.realpathSync(file) !== file && !inherited(file));
  const outermost = aliases.filter(
    (file) => !aliases.some((other) => other !== file && isWithin(file, other)),
  );
  return [
    ...mounts,
    ...outermost.flatMap((target): Mount[] => [
      { kind: "folder", target: path.dirname(target) },
      { kind: "symlink", source: fs.realpathSync(target), target },
    ]),
    ...covers.map(({ target }): Mount => ({ kind: "remount-read-only", target })),
  ];
}
