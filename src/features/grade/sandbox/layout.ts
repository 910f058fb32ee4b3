/** How the process that grades one submission is started, and where it finds things. */

import fs from "node:fs";
import path from "node:path";
import { hostsMount } from "../../../sandbox/isolation.js";
import type { Confinement } from "../../../sandbox/server-sandbox.js";
import { inSandbox, type Mount, type SandboxSpec } from "../../../sandbox/spec.js";
import { makeDirectory } from "../../../sandbox/temp-dir.js";
import { workerArgv } from "../../../sandbox/worker-process.js";
import type { Limits } from "../limits.js";
import type { HandedIn } from "../submissions/entry.js";
import type { Account } from "./account.js";
import { readOnly, type Visibility, visibleMounts } from "./mounts.js";
import { packageFiles } from "./package-files.js";

export interface SandboxSettings extends Visibility {
  limits: Limits;
  buildNetwork: boolean;
  account?: Account;
}

export interface Layout {
  argv: string[];
  environment: NodeJS.ProcessEnv;
  workspace: string;
  sources: HandedIn[];
  confinement?: Confinement;
  /** What is left on the grader's own disk afterwards. */
  leftover?: string;
}

const hidden = "/respcheck";
const workspace = "/submission";
const code = `${hidden}/package`;
const ownTempDir = `${hidden}/tmp`;
const home = `${workspace}/home`;
const volumes = ["/tmp", workspace, ownTempDir];
/** The kernel's limit lies beyond ours, so that a submission hears which limit it broke, and the harness has room. */
const headroomBytes = 64 * 2 ** 20;

/**
 * For root, bubblewrap covers parts of /proc, and the kernel then lets no inner sandbox mount one of its own
 * unless an uncovered /proc is mounted somewhere. Nobody but root can reach this one.
 */
const uncoveredProc: Mount[] = [
  { kind: "folder", target: `${hidden}/root`, mode: "0700" },
  { kind: "writable", source: "/proc", target: `${hidden}/root/proc` },
];

/** Java and others find the home directory here, and not in $HOME. */
function passwdMount(tempDir: string, account: Account | undefined): Mount[] {
  const { uid, gid } = account ?? { uid: process.getuid?.(), gid: process.getgid?.() };
  const file = path.join(tempDir, "passwd");
  fs.writeFileSync(file, `student:x:${uid}:${gid}::${home}:/bin/sh\n`);
  for (const name of fs.readdirSync(tempDir).filter((each) => /^(passwd|hosts)$/.test(each)))
    fs.chmodSync(path.join(tempDir, name), 0o644);
  return fs.existsSync("/etc/passwd") ? [{ kind: "read-only", source: file, target: "/etc/passwd" }] : [];
}

/** All that is writable is in memory and of a fixed size, so it is gone with the sandbox however that ends. */
export function sandboxedLayouts(
  bwrap: string,
  settings: SandboxSettings,
  tempDir: string,
): (sources: HandedIn[]) => Layout {
  const { limits, buildNetwork, account } = settings;
  const sizeBytes = limits.disk + headroomBytes;
  const common: Mount[] = [
    { kind: "proc", target: "/proc" },
    { kind: "dev", target: "/dev" },
    { kind: "folder", target: hidden },
    ...(process.getuid?.() === 0 ? uncoveredProc : []),
    ...volumes.map((target): Mount => ({ kind: "tmpfs", target, mode: "1777", sizeBytes })),
    ...visibleMounts(settings),
    ...hostsMount(tempDir),
    ...passwdMount(tempDir, account),
    ...packageFiles().flatMap(({ source, place }) => readOnly(source, path.join(code, place))),
  ];
  const confinement: Confinement = {
    bwrap,
    hidden,
    volumes,
    hasNetwork: buildNetwork,
    memoryBytes: limits.memory,
    diskBytes: limits.disk,
    processes: limits.processes,
  };
  const environment = { HOME: home, USER: "student", ...settings.environment, TMPDIR: ownTempDir };
  return (handedIn) => {
    const placeOf = (index: number): string => `${hidden}/handed-in/${index}`;
    const files = handedIn.flatMap((source, index) => readOnly(source.path, placeOf(index)));
    const sources = handedIn.map(({ name }, index) => ({ name, path: placeOf(index) }));
    const spec: SandboxSpec = {
      bwrap,
      unshares: buildNetwork ? ["pid", "ipc"] : ["pid", "ipc", "net"],
      mounts: [...common, ...files, { kind: "remount-read-only", target: "/" }],
      cwd: code,
      diesWithParent: true,
    };
    const argv = inSandbox(spec, workerArgv("submission", code));
    return { argv, environment, workspace, sources, confinement };
  };
}

export function unsandboxedLayouts(
  { environment, account }: SandboxSettings,
  tempDir: string,
): (sources: HandedIn[]) => Layout {
  if (account) fs.chmodSync(tempDir, 0o711);
  return (sources) => {
    const folder = makeDirectory(path.join(tempDir, "submission-"));
    const own = {
      HOME: account ? path.join(folder, "home") : process.env.HOME,
      ...environment,
      TMPDIR: folder,
    };
    return {
      argv: workerArgv("submission"),
      environment: own,
      workspace: folder,
      sources,
      leftover: folder,
    };
  };
}
