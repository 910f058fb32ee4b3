/** The default isolation: each submission has a bubblewrap sandbox, with its own files, processes and network. */
import fs from "node:fs";
import path from "node:path";
import { appArmorAdvice } from "../../../sandbox/apparmor.js";
import { findOnPath, hostsMount } from "../../../sandbox/isolation.js";
import type { Confinement } from "../../../sandbox/server-sandbox.js";
import { inSandbox, type Mount, type SandboxSpec } from "../../../sandbox/spec.js";
import { workerArgv } from "../../../sandbox/worker-process.js";
import { MachineError } from "../../../util/errors.js";
import type { Account } from "./account.js";
import { type Isolator, type Layout, resourceLimits } from "./layout.js";
import { readOnly, visibleMounts } from "./mounts.js";
import { packageFiles } from "./package-files.js";
import type { SandboxSettings } from "./settings.js";

const hidden = "/respcheck";
const workspace = "/submission";
/** Where the course's platform has every project. */
const project = "/app";
const cache = `${hidden}/cache`;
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
function commonMounts(settings: SandboxSettings, tempDir: string): Mount[] {
  const { limits, account, preparation } = settings;
  const volume = (target: string): Mount => ({
    kind: "tmpfs",
    target,
    mode: "1777",
    sizeBytes: limits.disk + headroomBytes,
  });
  return [
    { kind: "proc", target: "/proc" },
    { kind: "dev", target: "/dev" },
    { kind: "folder", target: hidden },
    ...(process.getuid?.() === 0 ? uncoveredProc : []),
    ...volumes.map(volume),
    ...visibleMounts(settings),
    // Last, since a container's own application is often at this path.
    volume(project),
    ...hostsMount(tempDir),
    ...passwdMount(tempDir, account),
    ...packageFiles().flatMap(({ source, place }) => readOnly(source, path.join(code, place))),
    ...(preparation?.cache ? readOnly(preparation.cache, cache) : []),
  ];
}

async function noSandbox(why: string): Promise<MachineError> {
  const lines = [
    `Submissions are graded in a sandbox, which cannot be made here: ${why.replace(/^bwrap: |\.$/g, "")}.`,
    "It takes Linux, bubblewrap 0.8 or later, prlimit and permission to make user namespaces: see docs/sandbox.md.",
    ...(await appArmorAdvice()),
    "As root, in a container or with sudo, use --isolation users, which needs no namespaces.",
    "For code that you trust, use --no-sandbox.",
  ];
  return new MachineError(lines.join("\n"));
}

export async function namespaceIsolator(settings: SandboxSettings, tempDir: string): Promise<Isolator> {
  const bwrap = findOnPath("bwrap");
  if (!bwrap) throw await noSandbox("bubblewrap is not installed");
  const { buildNetwork, preparation, account } = settings;
  const hasNetwork = buildNetwork || preparation?.hasNetwork === true;
  const common = commonMounts(settings, tempDir);
  const confinement: Confinement = {
    ...resourceLimits(settings, [...volumes, project]),
    namespaces: { bwrap, hidden },
    hasNetwork,
    isOffline: !buildNetwork,
  };
  const placeOf = (index: number): string => `${hidden}/handed-in/${index}`;
  return {
    notices: [],
    explain: noSandbox,
    async layOut(handedIn): Promise<Layout> {
      const files = handedIn.flatMap((source, index) => readOnly(source.path, placeOf(index)));
      const spec: SandboxSpec = {
        bwrap,
        unshares: hasNetwork ? ["pid", "ipc"] : ["pid", "ipc", "net"],
        mounts: [...common, ...files, { kind: "remount-read-only", target: "/" }],
        cwd: code,
        diesWithParent: true,
      };
      return {
        argv: inSandbox(spec, workerArgv("submission", code)),
        environment: { HOME: home, USER: "student", ...settings.environment, TMPDIR: ownTempDir },
        sources: handedIn.map(({ name }, index) => ({ name, path: placeOf(index) })),
        site: { workspace, project, cache: preparation?.cache && cache, account, confinement },
      };
    },
  };
}
