/** Landlock closes files that are readable by all. The setpriv of util-linux 2.40 and later asks the kernel for it. */
import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { entriesIn } from "../../../server/toolchains/project-files.js";
import { isWithin } from "../../../util/paths.js";
import { resolved } from "./visibility.js";

export interface FileAccess {
  /** As `VisibleFiles` has them. */
  rules: ReadonlyMap<string, boolean>;
  writable: readonly string[];
}

const reading = ["read-file", "execute"];
const writing = ["write-file", "truncate"];
const changingFolders = [
  "remove-dir",
  "remove-file",
  "make-dir",
  "make-reg",
  "make-sock",
  "make-fifo",
  "make-sym",
  "refer",
];

const devices = ["null", "zero", "full", "random", "urandom", "tty", "ptmx", "pts"].map(
  (name) => `/dev/${name}`,
);

/** Landlock can only allow. So a folder that holds something hidden is allowed entry by entry. */
function allowedOf(file: string, hidden: readonly string[]): string[] {
  if (hidden.includes(file)) return [];
  if (!hidden.some((each) => isWithin(each, file))) return [file];
  return entriesIn(file)
    .filter((entry) => !entry.isSymbolicLink())
    .flatMap(({ name }) => allowedOf(path.join(file, name), hidden));
}

function readablePaths(rules: FileAccess["rules"]): string[] {
  const files = [...rules.keys()];
  const hidden = files.filter((file) => !rules.get(file));
  return [...new Set(files.filter((file) => rules.get(file)).flatMap((file) => allowedOf(file, hidden)))];
}

function ruleFor(file: string, rights: string[], folderRights: string[]): string[] {
  const all = fs.statSync(file).isDirectory() ? [...rights, "read-dir", ...folderRights] : rights;
  return ["--landlock-rule", `path-beneath:${all.join(",")}:${file}`];
}

/** The arguments for setpriv that close all other files. */
export const landlockArguments = ({ rules, writable }: FileAccess): string[] => [
  "--landlock-access",
  "fs",
  ...resolved(readablePaths(rules)).flatMap((file) => ruleFor(file, reading, [])),
  ...resolved([...devices, "/proc"]).flatMap((file) => ruleFor(file, [...reading, ...writing], [])),
  ...resolved(writable).flatMap((file) => ruleFor(file, [...reading, ...writing], changingFolders)),
];

/** Tries it, since it takes a new setpriv, Linux 6.2, and a container that allows the calls. */
export async function hasLandlock(setpriv: string): Promise<boolean> {
  const everything = landlockArguments({ rules: new Map(), writable: ["/"] });
  return !(await execa(setpriv, [...everything, "true"], { reject: false })).failed;
}
