/** Cleans up after a run however it ends, even by SIGKILL. */
import { spawn } from "node:child_process";

/**
 * Outside a sandbox, a process can leave its group, close its files and overwrite its environment: Redis does all three
 * when it daemonizes. So each launch gets a mark that all its descendants inherit and keep, a huge value of the
 * resident set limit, which Linux shows in /proc but does not enforce. In bytes, it is the run's number and 10 digits.
 */
export interface Mark {
  kilobytes: number;
  /** As /proc/PID/limits shows it. */
  line: RegExp;
}

export interface Reaper {
  /** Kills a process group if respcheck ends first. Call the result once the group is gone. */
  watch(group: number): () => void;
  newMark(): Mark;
}

/** Waits for its input to end, as it does when respcheck ends. Its arguments are a directory and the run's number. */
const script = `
groups=
while read -r change group; do
  if [ "$change" = + ]; then groups="$groups -$group "
  else groups="\${groups%% -$group *}\${groups#* -$group }"; fi
done
[ -z "$groups" ] || kill -s KILL -- $groups
[ -e "$1" ] || exit 0
for round in 1 2 3 4 5; do
  marked=$(grep -l "^Max resident set  *$2[0-9]\\{10\\} " /proc/[0-9]*/limits | cut -d / -f 3)
  [ -z "$marked" ] || kill -s KILL $marked
  sleep 0.1
done
chmod -R u+rwX "$1"
rm -rf "$1"`;

const marksPerRun = 1e10 / 1024;

/** Starts the process that removes `directory`, and kills what is watched or marked, once we are gone. */
export function startReaper(directory: string): Reaper & { close(): void } {
  const run = 1e7 + Math.floor(Math.random() * 9e7);
  let launches = 0;
  // Not execa, which would wait for it: it has to outlive us.
  const child = spawn("/bin/sh", ["-c", script, "respcheck-reaper", directory, `${run}`], {
    cwd: "/",
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  child.on("error", () => {}).stdin.on("error", () => {});
  child.unref();
  return {
    watch(group) {
      child.stdin.write(`+ ${group}\n`);
      return () => child.stdin.write(`- ${group}\n`);
    },
    newMark() {
      const kilobytes = run * marksPerRun + (launches++ % marksPerRun);
      return { kilobytes, line: new RegExp(`^Max resident set +${BigInt(kilobytes) * 1024n} `, "m") };
    },
    close: () => child.stdin.end(),
  };
}
