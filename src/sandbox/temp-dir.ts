import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MachineError, messageOf } from "../util/errors.js";

/** Waits for its input to end, as it does however respcheck ends, and then clears up what is still listed. */
const reaperScript = `
groups=
while read -r change group; do
  if [ "$change" = + ]; then groups="$groups -$group "
  else groups="\${groups%% -$group *}\${groups#* -$group }"; fi
done
[ -z "$groups" ] || kill -s KILL -- $groups
[ -e "$1" ] || exit 0
sleep 0.2
chmod -R u+rwX "$1"
rm -rf "$1"`;

export interface Reaper {
  /** Kills a process group if respcheck ends first. Call the result once the group is gone. */
  watch(group: number): () => void;
}

/** A run's temporary directory. Neither it nor a watched process outlives the run, even after SIGKILL. */
export interface TempDir extends Reaper {
  directory: string;
  close(): void;
}

export function remove(target: string): void {
  try {
    fs.rmSync(target, { recursive: true, force: true, maxRetries: 2, retryDelay: 5 });
  } catch {
    // A candidate has locked a folder. The reaper unlocks and removes it at the end.
  }
}

export function makeDirectory(prefix: string): string {
  try {
    return fs.mkdtempSync(prefix);
  } catch (error) {
    throw new MachineError(`Cannot make a temporary directory: ${messageOf(error)}`);
  }
}

export function openTempDir(): TempDir {
  const directory = fs.realpathSync(makeDirectory(path.join(os.tmpdir(), "respcheck-")));
  const reaper = spawn("/bin/sh", ["-c", reaperScript, "respcheck-reaper", directory], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  reaper.on("error", () => {}).stdin.on("error", () => {});
  reaper.unref();
  return {
    directory,
    watch(group) {
      reaper.stdin.write(`+ ${group}\n`);
      return () => reaper.stdin.write(`- ${group}\n`);
    },
    close() {
      remove(directory);
      reaper.stdin.end();
    },
  };
}
