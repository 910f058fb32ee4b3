/** `--isolation users`: each submission in turn runs as a user of its own, under Landlock where there is one. */
import fs from "node:fs";
import path from "node:path";
import { findOnPath } from "../../../sandbox/isolation.js";
import { makeDirectory } from "../../../sandbox/temp-dir.js";
import { workerArgv } from "../../../sandbox/worker-process.js";
import { namesIn } from "../../../server/copy.js";
import { textOf } from "../../../server/toolchains/project-files.js";
import { MachineError } from "../../../util/errors.js";
import { packageRoot } from "../../../util/package-root.js";
import { isWithin } from "../../../util/paths.js";
import { shellWord } from "../../../util/shell.js";
import { hasLandlock, landlockArguments } from "./landlock.js";
import { type Isolator, type Layout, resourceLimits } from "./layout.js";
import { packageFiles } from "./package-files.js";
import type { SandboxSettings } from "./settings.js";
import { sharedFolders, takeTurn } from "./turn.js";
import { resolved, visibleFiles } from "./visibility.js";

/** The course's scripts build to fixed paths in /tmp, so all of it must be open. */
const writableUnderLandlock = ["/tmp", "/dev/shm"];

const refusal = (why: string): MachineError => new MachineError(`--isolation users ${why}`);

function findSetpriv(): string {
  if (process.platform !== "linux" || process.getuid?.() !== 0)
    throw refusal("needs root on Linux, to start each submission as another user.");
  const absent = ["setpriv", "prlimit", "flock"].filter((name) => !findOnPath(name));
  if (absent.length > 0) throw refusal(`needs ${absent.join(" and ")}. Install util-linux.`);
  if (!fs.existsSync("/proc/self/status")) throw refusal("needs /proc, to find a submission's processes.");
  if (textOf("/proc/sys/fs", "suid_dumpable").trim() === "1")
    throw refusal("would let a submission read the memory of its judge. Run: sysctl -w fs.suid_dumpable=0");
  return findOnPath("setpriv") ?? "setpriv";
}

/** By their modes, for a user who has no files and no group. What does not exist yet will be made open. */
function isOpenToAll(file: string): boolean {
  const [real] = resolved([file]);
  if (!real) return isOpenToAll(path.dirname(path.resolve(file)));
  const stats = fs.statSync(real);
  const isOpen = (stats.mode & (stats.isDirectory() ? 0o001 : 0o004)) !== 0;
  return isOpen && (real === "/" || isOpenToAll(path.dirname(real)));
}

/** We change the mode of none of the instructor's files, so what is open to all must be closed by them. */
function requireClosed({ confidential, preparation }: SandboxSettings, isLandlocked: boolean): void {
  // Package managers leave some files writable by all.
  const guarded = preparation?.cache ? [...confidential, preparation.cache] : confidential;
  const real = guarded.map((file) => resolved([file])[0] ?? path.resolve(file));
  const isReachable = (file: string): boolean =>
    !isLandlocked || resolved(writableUnderLandlock).some((folder) => isWithin(file, folder));
  const open = [...new Set(real)].filter((file) => isReachable(file) && isOpenToAll(file));
  const outermost = open.filter((file) => !open.some((other) => other !== file && isWithin(file, other)));
  if (outermost.length === 0) return;
  const here = process.cwd();
  const isAllHere =
    outermost.every((file) => isWithin(file, here)) && !["/", ...sharedFolders].includes(here);
  const why = isLandlocked
    ? "Landlock cannot close what lies in /tmp, where submissions build. Move them, or close them yourself:"
    : "Landlock would close them, but it takes Linux 6.2 and the setpriv of util-linux 2.40. Close them yourself:";
  const closing = (isAllHere ? [here] : outermost).map(
    (file) => `  ${fs.existsSync(file) ? "chmod o-rwx" : "mkdir -p -m 700"} ${shellWord(file)}`,
  );
  const list = outermost.map((file) => `  ${file}`);
  throw refusal(["would leave these readable to every submission:", ...list, why, ...closing].join("\n"));
}

/** What `respcheck run` or the course's scripts left there is another user's, and would fail a student's build. */
function requireFreeBuildFolders(): void {
  const taken = namesIn("/tmp").filter((name) => name.startsWith("codecrafters-"));
  if (taken.length === 0) return;
  const list = taken.map((name) => shellWord(`/tmp/${name}`)).join(" ");
  throw refusal(
    `shares /tmp, where submissions build to paths that are taken. Remove them:\n  rm -r ${list}`,
  );
}

function noticesOf({ environment, exposed }: SandboxSettings, isLandlocked: boolean): string[] {
  const wanted = resolved([...(environment.PATH ?? "").split(path.delimiter), ...exposed]);
  const closed = [...new Set(wanted.filter((folder) => !isOpenToAll(folder)))];
  return [
    "Submissions take turns, each as a user of its own. They can use this machine's network, and see its processes.",
    ...(isLandlocked
      ? []
      : ["There is no Landlock here, so they can also read and write whatever all users can."]),
    ...(closed.length > 0 ? [`They cannot use what only root can reach: ${closed.join(", ")}.`] : []),
  ];
}

/** The process that judges a submission is closed in with it, so that a link cannot lead it to other files. */
function closedIn(settings: SandboxSettings, inputs: string[]): string[] {
  const { rules } = visibleFiles(settings);
  const own = [...packageFiles().map(({ source }) => source), process.execPath, ...inputs];
  for (const file of resolved(own)) rules.set(file, true);
  rules.set(path.join(packageRoot, "dist/suites"), false);
  return landlockArguments({ rules, writable: writableUnderLandlock });
}

export async function userIsolator(settings: SandboxSettings, signal: AbortSignal): Promise<Isolator> {
  const setpriv = findSetpriv();
  const isLandlocked = await hasLandlock(setpriv);
  requireClosed(settings, isLandlocked);
  const cache = settings.preparation?.cache;
  return {
    notices: noticesOf(settings, isLandlocked),
    async layOut(sources): Promise<Layout> {
      const { uid, end } = await takeTurn(signal);
      try {
        requireFreeBuildFolders();
        const workspace = makeDirectory("/tmp/submission-");
        fs.chownSync(workspace, uid, uid);
        const inputs = [...sources.map((source) => source.path), ...(cache ? [cache] : [])];
        const landlock = isLandlocked ? closedIn(settings, inputs) : [];
        const home = path.join(workspace, "home");
        return {
          argv: [setpriv, "--no-new-privs", ...landlock, ...workerArgv("submission")],
          environment: { HOME: home, USER: "student", ...settings.environment, TMPDIR: workspace },
          sources,
          site: {
            workspace,
            project: path.join(workspace, "app"),
            cache,
            account: { uid, gid: uid },
            confinement: { ...resourceLimits(settings, sharedFolders), uid, hasNetwork: true },
          },
          close: end,
        };
      } catch (error) {
        await end();
        throw error;
      }
    },
  };
}
