/** The sandbox around one server or build. For an untrusted one, `grade` adds an outer sandbox, which hides the machine. */
import { hasEnded, processesOfUser } from "./processes.js";
import { type Mount, type SandboxSpec, wholeMachine } from "./spec.js";
import type { ResourceLimits } from "./usage.js";

/** How an untrusted program is held in. */
export interface Confinement extends ResourceLimits {
  /** Absent if it only runs as a user of its own. */
  namespaces?: {
    bwrap: string;
    /** The folder with respcheck's own code and temporary files, which the program must not see. */
    hidden: string;
  };
  /** Whether the harness can reach a network. Each server then needs a private one. */
  hasNetwork: boolean;
  /** Whether the build is kept from the network. */
  isOffline?: boolean;
}

export interface ServerSandboxOptions {
  bwrap: string;
  cwd: string;
  mounts?: Mount[];
  /** A temporary directory that the program shares with the harness. */
  caseDirectory?: string;
  confinement?: Confinement;
  /** Gives it a loopback of its own, which not even the harness can reach. */
  isOffline?: boolean;
}

const spareProcesses = 32;
const sharedMemoryBytes = 64 * 2 ** 20;

const confiningMounts = (hidden: string, caseDirectory = hidden): Mount[] => [
  { kind: "dev", target: "/dev" },
  { kind: "tmpfs", target: "/dev/shm", sizeBytes: sharedMemoryBytes },
  { kind: "remount-read-only", target: "/dev" },
  { kind: "tmpfs", target: hidden },
  { kind: "folder", target: caseDirectory },
  { kind: "remount-read-only", target: hidden },
];

export function serverSandbox(options: ServerSandboxOptions): SandboxSpec {
  const { bwrap, cwd, mounts = [], caseDirectory, confinement, isOffline } = options;
  const shared: Mount[] = caseDirectory
    ? [{ kind: "writable", source: caseDirectory, target: caseDirectory }]
    : [];
  const unshares: SandboxSpec["unshares"] = confinement ? ["pid", "ipc"] : ["pid"];
  return {
    bwrap,
    cwd,
    unshares: isOffline ? [...unshares, "net"] : unshares,
    isUnprivileged: confinement !== undefined,
    diesWithParent: true,
    reportsInit: true,
    mounts: [
      wholeMachine,
      { kind: "proc", target: "/proc" },
      ...(confinement?.namespaces ? confiningMounts(confinement.namespaces.hidden, caseDirectory) : []),
      ...mounts,
      ...shared,
    ],
  };
}

/** A container's first process may never wait for orphans. Those of earlier cases then still count against their user. */
const zombiesOf = (uid: number | undefined): number =>
  uid === undefined ? 0 : processesOfUser(uid).filter((id) => hasEnded(`/proc/${id}`)).length;

/**
 * Run this inside the sandbox, where the process limit counts that sandbox alone. The kernel's limits on address space
 * and file size are not set, since they kill runtimes that only reserve space: Go, Java, Node and .NET.
 */
export const withKernelLimits = ({ processes, uid }: Confinement, argv: string[]): string[] => [
  "prlimit",
  `--nproc=${processes + spareProcesses + zombiesOf(uid)}`,
  "--core=0",
  "--",
  ...argv,
];
