/** Real servers, misconfigured or with a few bytes of their program changed. Each gives a project's folder. */
import fs from "node:fs";
import path from "node:path";
import { packageRoot } from "../../../src/util/package-root.js";
import { folderWith } from "../../support/cli.js";
import { program } from "../../support/programs.js";

/** With a build step, the run script is not tried out before the cases. */
const project = (script: string) =>
  folderWith({ ".codecrafters/compile.sh": "", ".codecrafters/run.sh": `#!/bin/sh\n${script}\n` });

/** Runs `line` for the servers whose arguments match a shell pattern. The others are right. */
const wrongFor = (pattern: string, line: string) =>
  project(`redis=${program("redis-8")}\ncase "$*" in ${pattern}) ${line};; esac\nexec "$redis" "$@"`);

export const withFlags = (flags: string, pattern = "*") => wrongFor(pattern, `set -- "$@" ${flags}`);

export const withSentinelFile = (edit: string) =>
  wrongFor("*--sentinel*", `sed '${edit}' "$1" >"$1.new"; mv "$1.new" "$1"`);

/** As if it had answered its last writes while they were still in a buffer. */
export const losingLogEnd = () =>
  wrongFor("*", 'for log in "$4"/appendonlydir/*.incr.aof; do truncate -c -s -400 "$log"; done');

/** `command` does what `other` should. */
export const mixingUp = (command: string, other: string) =>
  withFlags(`--rename-command ${command} "" --rename-command ${other} ${command}`);

export function patched(from: string, to: string, pattern = "*") {
  const original = fs.realpathSync(program("redis-8"));
  const bytes = fs.readFileSync(original, "latin1");
  if (!bytes.includes(from) || from.length !== to.length) throw new Error(`Cannot patch ${from}`);
  const folder = wrongFor(
    pattern,
    `redis=./patched; export LD_LIBRARY_PATH=${path.dirname(original)}/../lib`,
  );
  fs.writeFileSync(`${folder}/patched`, bytes.replaceAll(from, to), { encoding: "latin1", mode: 0o755 });
  return folder;
}

export function nutcrackerWith(from: string, to: string) {
  const script = fs.readFileSync(`${packageRoot}/fixtures/real/nutcracker/.codecrafters/run.sh`, "utf8");
  if (!script.includes(from)) throw new Error(`The script has no ${from}`);
  const folder = project(script.replace(from, to));
  fs.symlinkSync(program("nutcracker"), `${folder}/.server`);
  return folder;
}

export const naiveProxy = () =>
  project(`exec ${process.execPath} ${import.meta.dirname}/naive-proxy.mjs "$@"`);
