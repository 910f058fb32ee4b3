import fs from "node:fs";
import path from "node:path";
import { execa, type Options } from "execa";
import { inContainer } from "../../../../fixtures/languages/container.js";
import { cliPath, folderWith } from "../../../support/cli.js";
import { program } from "../../../support/programs.js";
import { classOf } from "../class.js";

/** Under --isolation users, a class must not lie in /tmp. This holds until the test file ends. */
export function keepClassesOutOfTmp() {
  process.env.TMPDIR = "/var/tmp";
}

/** `modes` is --isolation users on a machine without Landlock. */
export type Kind = "namespaces" | "users" | "modes";

/** Only root can change user. */
export const isRoot = process.getuid!() === 0;

export const kinds: Kind[] = isRoot ? ["namespaces", "users"] : ["namespaces"];

/** A setpriv from before Landlock. */
function oldSetpriv(): string {
  const setpriv = `#!/bin/sh\ncase " $* " in *" --landlock-access "*) exit 1;; esac\nexec /usr/bin/setpriv "$@"\n`;
  const folder = folderWith({ setpriv });
  fs.chmodSync(`${folder}/setpriv`, 0o755);
  return folder;
}

/** As `classOf`, with `grade` in that kind of isolation. Without namespaces it runs in a container, whose /tmp is `tmp`. */
export function isolatedClass(kind: Kind, ...contents: Parameters<typeof classOf>) {
  const group = classOf(...contents);
  if (kind === "namespaces") return { ...group, tmp: "/tmp" };
  const tmp = folderWith();
  const tools = kind === "users" ? path.dirname(program("setpriv-landlock")) : oldSetpriv();
  const [bwrap, ...container] = inContainer({ tmp, installed: [path.dirname(tools)] });
  const run = (args: string[], options: Options = {}): ReturnType<typeof group.run> =>
    execa(bwrap, [...container, process.execPath, cliPath, ...args], {
      cwd: group.root,
      reject: false,
      ...options,
      env: { PATH: `${tools}:${process.env.PATH}`, ...options.env },
    }) as any;
  const grade = (args: string[] = [], options: Options = {}) =>
    run(
      ["grade", "submissions", "--out", "out", "--suite", "suite.yml", "--isolation", "users", ...args],
      options,
    );
  return { ...group, tmp, run, grade };
}
