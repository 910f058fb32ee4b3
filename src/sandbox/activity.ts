/** Signs that a group of processes is at work. */
import { spawnSync } from "node:child_process";
import { coreTimeOf, pageFaultsOf } from "./processes.js";

export interface Activity {
  ranMs: number;
  /** Changes when a process starts, ends or touches new memory. */
  state: string;
}

/** Nothing, if /proc is absent or keeps no times. */
export function activityOf(folders: string[]): Activity | undefined {
  const { ranMs } = coreTimeOf(folders);
  const state = folders.map((folder) => `${folder} ${pageFaultsOf(folder)}`).join();
  return ranMs > 0 ? { ranMs, state } : undefined;
}

/** macOS writes 1:02.35, and Linux 00:01:02. */
const millisecondsOf = (time: string): number =>
  1000 * time.split(":").reduce((seconds, part) => 60 * seconds + Number(part), 0);

/** For systems without /proc, such as macOS. Nothing, if `ps` does not work either. */
export function activityByPs(group: number): Activity | undefined {
  const columns = ["pgid=", "pid=", "rss=", "time="].flatMap((column) => ["-o", column]);
  // Not execa, since every worker would pay for loading it.
  const { stdout } = spawnSync("ps", ["-A", ...columns], { encoding: "utf8", timeout: 5000 });
  const members = (stdout ?? "")
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([itsGroup]) => Number(itsGroup) === group);
  if (members.length === 0) return undefined;
  return {
    ranMs: members.reduce((sum, [, , , time = ""]) => sum + millisecondsOf(time), 0),
    state: members.map(([, id, memory]) => `${id} ${memory}`).join(),
  };
}
