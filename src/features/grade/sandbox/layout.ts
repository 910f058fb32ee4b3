/** How a cell's process is started, and where it finds things. */
import fs from "node:fs";
import path from "node:path";
import type { Confinement } from "../../../sandbox/confinement.js";
import { hostsMount } from "../../../sandbox/isolation.js";
import { makeDirectory } from "../../../sandbox/temp-dir.js";
import { isBundled, packageRoot } from "../../../util/package-root.js";
import type { Limits } from "../limits.js";
import type { Source } from "../submissions/project.js";
import type { Account } from "./account.js";
import { readOnly, type ViewOptions, viewArguments } from "./mounts.js";

export interface SandboxSettings extends ViewOptions {
  limits: Limits;
  buildNetwork: boolean;
  account?: Account;
}

export interface Layout {
  words: string[];
  environment: NodeJS.ProcessEnv;
  workspace: string;
  sources: Source[];
  confinement?: Confinement;
  /** What is left on the grader's own disk afterwards. */
  leftover?: string;
}

const ownCode = isBundled
  ? ["cell.mjs", "lane.cjs", "lane.bundle.js", "lane.cache"].map((file) => `dist/${file}`)
  : ["src", "node_modules"];

const nodeArgv = (root: string): string[] => [
  process.execPath,
  ...(isBundled
    ? [`${root}/dist/cell.mjs`]
    : ["--import", "tsx", `${root}/src/features/grade/sandbox/main.ts`]),
];

const hidden = "/respcheck";
const [workspace, code, ownTempDir] = ["/submission", `${hidden}/package`, `${hidden}/tmp`];
const home = `${workspace}/home`;
const volumes = ["/tmp", workspace, ownTempDir];
/** The kernel's limit lies beyond ours, so that a submission hears which limit it broke, and the harness has room. */
const headroomBytes = 64 * 2 ** 20;

/**
 * For root, bubblewrap covers parts of /proc, and the kernel then lets no inner sandbox mount one of its own
 * unless an uncovered /proc is mounted somewhere. Nobody but root can reach this one.
 */
const uncoveredProc = [
  "--perms",
  "0700",
  "--dir",
  `${hidden}/root`,
  "--bind",
  "/proc",
  `${hidden}/root/proc`,
];

/** Java and others find the home directory here, and not in $HOME. */
function passwdMount(tempDir: string, account: Account | undefined): string[] {
  const { uid, gid } = account ?? { uid: process.getuid?.(), gid: process.getgid?.() };
  const file = path.join(tempDir, "passwd");
  fs.writeFileSync(file, `student:x:${uid}:${gid}::${home}:/bin/sh\n`);
  for (const name of fs.readdirSync(tempDir).filter((each) => /^(passwd|hosts)$/.test(each)))
    fs.chmodSync(path.join(tempDir, name), 0o644);
  return fs.existsSync("/etc/passwd") ? ["--ro-bind", file, "/etc/passwd"] : [];
}

/** All that is writable is in memory and of a fixed size, so it is gone with the cell however that ends. */
export function sandboxedLayouts(
  bwrap: string,
  settings: SandboxSettings,
  tempDir: string,
): (sources: Source[]) => Layout {
  const { limits, buildNetwork, account } = settings;
  const walls = [
    ...[bwrap, "--die-with-parent", "--unshare-ipc", ...(buildNetwork ? [] : ["--unshare-net"])],
    ...["--unshare-pid", "--proc", "/proc", "--dev", "/dev", "--dir", hidden],
    ...(process.getuid?.() === 0 ? uncoveredProc : []),
    ...volumes.flatMap((folder) => [
      "--perms",
      "1777",
      "--size",
      `${limits.disk + headroomBytes}`,
      "--tmpfs",
      folder,
    ]),
    ...viewArguments(settings),
    ...hostsMount(tempDir),
    ...passwdMount(tempDir, account),
    ...["package.json", ...ownCode].flatMap((file) =>
      readOnly(path.join(packageRoot, file), `${code}/${file}`),
    ),
  ];
  const confinement: Confinement = {
    ...{ bwrap, hidden, volumes, hasNetwork: buildNetwork },
    ...{ memoryBytes: limits.memory, diskBytes: limits.disk, processes: limits.processes },
  };
  const environment = { HOME: home, USER: "student", ...settings.environment, TMPDIR: ownTempDir };
  return (handedIn) => {
    const placeOf = (index: number): string => `${hidden}/handed-in/${index}`;
    const mounts = handedIn.flatMap((source, index) => ["--ro-bind", source.path, placeOf(index)]);
    const sources = handedIn.map(({ name }, index) => ({ name, path: placeOf(index) }));
    const words = [...walls, ...mounts, "--remount-ro", "/", "--chdir", code, "--", ...nodeArgv(code)];
    return { words, environment, workspace, sources, confinement };
  };
}

export function unsandboxedLayouts(
  { environment, account }: SandboxSettings,
  tempDir: string,
): (sources: Source[]) => Layout {
  if (account) fs.chmodSync(tempDir, 0o711);
  return (sources) => {
    const folder = makeDirectory(path.join(tempDir, "cell-"));
    const own = {
      HOME: account ? path.join(folder, "home") : process.env.HOME,
      ...environment,
      TMPDIR: folder,
    };
    return { words: nodeArgv(packageRoot), environment: own, workspace: folder, sources, leftover: folder };
  };
}
