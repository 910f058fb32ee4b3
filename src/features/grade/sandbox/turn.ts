/**
 * A submission's turn on a machine without namespaces. For as long as it lasts, it alone has /tmp and the ports, and a
 * user id that nothing else uses. No account is made for that id.
 */
import { spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { execa } from "execa";
import { processesOfUser, signalQuietly } from "../../../sandbox/processes.js";
import { MachineError, messageOf } from "../../../util/errors.js";

/** Neither Debian nor systemd hands these out, and a container with the usual 65,536 ids has them. */
const userIds = { first: 60_706, last: 61_183 };

/** The folders that any user can write to. */
export const sharedFolders = ["/tmp", "/var/tmp", "/dev/shm", "/dev/mqueue", "/run/lock"];

/** Folders that other users cannot enter need no search. */
const findOwnedBy = (uid: string, action: string): string =>
  `find -H ${sharedFolders.join(" ")} -mindepth 1 -uid ${uid} -prune ${action} -o -type d ! -perm -o=x -prune 2>/dev/null`;

/**
 * Runs with the lock held. It is told the user id, and waits for its input to end, as that does however respcheck ends.
 * `kill -1` reaches all of a user's processes at once, so none can fork its way out.
 */
const sweeperScript = `
trap '' HUP INT PIPE TERM
echo locked
read -r uid && [ "$uid" -ge ${userIds.first} ] || exit 0
read -r _
as_user() { setpriv --reuid "$uid" --regid "$uid" --clear-groups "$@"; }
is_running() {
  grep -ls "^Uid:[[:space:]]*$uid[[:space:]]" /proc/[0-9]*/status | xargs -r grep -hs '^State:' | grep -qv zombie
}
for _ in $(seq 500); do
  as_user /bin/sh -c 'kill -s KILL -- -1; exit 0' && ! is_running && break
  sleep 0.02
done
as_user ipcrm --all
${findOwnedBy('"$uid"', "-exec rm -rf --one-file-system {} +")}
exit 0`;

export interface Turn {
  uid: number;
  /** Resolves once the user's processes and files are gone. */
  end(): Promise<void>;
}

async function isKnown(uid: number): Promise<boolean> {
  const line = `getent passwd ${uid} || getent group ${uid} || ${findOwnedBy(`${uid}`, "-print -quit")}`;
  return (await execa("/bin/sh", ["-c", line], { reject: false })).stdout !== "";
}

/**
 * Starts a process under an id before it looks for others, so that of two graders that chose the same id at least one
 * sees the other. The process ends with ours.
 */
async function claimUser(): Promise<number> {
  for (let tries = 0; tries < 50; tries++) {
    const uid = randomInt(userIds.first, userIds.last + 1);
    if (await isKnown(uid)) continue;
    const holder = spawn("/bin/cat", {
      uid,
      gid: uid,
      cwd: "/",
      env: {},
      stdio: ["pipe", "ignore", "ignore"],
    });
    await once(holder, "spawn");
    if (processesOfUser(uid).every((id) => id === holder.pid)) return uid;
    holder.kill("SIGKILL");
  }
  throw new MachineError(`the ids from ${userIds.first} to ${userIds.last} are in use`);
}

/** Waits until no other `grade --isolation users` has a submission running. The lock is on /tmp itself. */
export async function takeTurn(signal: AbortSignal): Promise<Turn> {
  const sweeper = spawn("flock", ["/tmp", "/bin/sh", "-c", sweeperScript], {
    cwd: "/",
    env: { PATH: "/usr/sbin:/usr/bin:/sbin:/bin" },
    detached: true,
    stdio: ["pipe", "pipe", "ignore"],
  });
  sweeper.stdin.on("error", () => {});
  const ended = once(sweeper, "exit");
  try {
    const isLocked = await Promise.race([once(sweeper.stdout, "data", { signal }), ended.then(() => false)]);
    if (!isLocked) throw new MachineError("/tmp cannot be locked");
    const uid = await claimUser();
    sweeper.stdin.write(`${uid}\n`);
    return {
      uid,
      async end() {
        sweeper.stdin.end();
        await ended;
      },
    };
  } catch (error) {
    if (sweeper.pid) signalQuietly(-sweeper.pid, "SIGKILL");
    signal.throwIfAborted();
    throw new MachineError(`Cannot give a submission a user of its own: ${messageOf(error)}.`);
  }
}
