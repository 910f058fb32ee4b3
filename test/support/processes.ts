import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { folderWith } from "./cli.js";
import { program } from "./programs.js";

/** The live processes whose environment or command line holds this text. */
export const processesMarked = (mark: string): number[] =>
  fs
    .readdirSync("/proc")
    .map(Number)
    .filter((id) => {
      try {
        return ["environ", "cmdline"].some((part) =>
          fs.readFileSync(`/proc/${id}/${part}`, "latin1").includes(mark),
        );
      } catch {
        return false;
      }
    });

/** Runs a shell script on a loopback of its own, where a test may take port 6379. */
export const inOwnNetwork = (script: string, options = {}) =>
  execa(
    program("bwrap"),
    ["--unshare-net", "--die-with-parent", "--dev-bind", "/", "/", "sh", "-c", script],
    {
      reject: false,
      ...options,
    },
  );

/** A PATH whose bubblewrap acts as on another machine. */
function pathWithBubblewrap(script: string): { PATH: string } {
  const folder = folderWith({ bwrap: `#!/bin/sh\n${script}\n` });
  fs.chmodSync(path.join(folder, "bwrap"), 0o755);
  return { PATH: `${folder}:${process.env.PATH}` };
}

/** The environment that puts respcheck in each mode of isolation. */
export const isolationModes = {
  overlay: () => ({}),
  copy: () =>
    pathWithBubblewrap(
      `case " $* " in *" --overlay-src "*) echo "bwrap: Unknown option --overlay-src" >&2; exit 1;; esac\nexec ${program("bwrap")} "$@"`,
    ),
  none: () => pathWithBubblewrap('echo "bwrap: setting up uid map: Permission denied" >&2; exit 1'),
};
