/** The sandbox around one server or build. For an untrusted one, `grade` adds an outer sandbox, which hides the machine. */
import { type Mount, type SandboxSpec, wholeMachine } from "./spec.js";
import type { ResourceLimits } from "./usage.js";

/** How an untrusted program is held in. */
export interface Confinement extends ResourceLimits {
  bwrap: string;
  /** The folder with respcheck's own code and temporary files, which the program must not see. */
  hidden: string;
  /** Whether the harness can reach a network. The build then can too, and each server needs a private one. */
  hasNetwork: boolean;
}

export interface ServerSandboxOptions {
  bwrap: string;
  cwd: string;
  mounts?: Mount[];
  /** A temporary directory that the program shares with the harness. */
  caseDirectory?: string;
  confinement?: Confinement;
}

const spareProcesses = 32;
const sharedMemoryBytes = 64 * 2 ** 20;

const confiningMounts = ({ hidden }: Confinement, caseDirectory = hidden): Mount[] => [
  { kind: "dev", target: "/dev" },
  { kind: "tmpfs", target: "/dev/shm", sizeBytes: sharedMemoryBytes },
  { kind: "remount-read-only", target: "/dev" },
  { kind: "tmpfs", target: hidden },
  { kind: "folder", target: caseDirectory },
  { kind: "remount-read-only", target: hidden },
];

export function serverSandbox(options: ServerSandboxOptions): SandboxSpec {
  const { bwrap, cwd, mounts = [], caseDirectory, confinement } = options;
  const shared: Mount[] = caseDirectory
    ? [{ kind: "writable", source: caseDirectory, target: caseDirectory }]
    : [];
  return {
    bwrap,
    cwd,
    unshares: confinement ? ["pid", "ipc"] : ["pid"],
    isUnprivileged: confinement !== undefined,
    diesWithParent: true,
    reportsInit: true,
    mounts: [
      wholeMachine,
      { kind: "proc", target: "/proc" },
      ...(confinement ? confiningMounts(confinement, caseDirectory) : []),
      ...mounts,
      ...shared,
    ],
  };
}

/** Run this inside the sandbox, where the process limit counts that sandbox alone. */
export const withKernelLimits = ({ processes, diskBytes }: Confinement, argv: string[]): string[] => [
  "prlimit",
  `--nproc=${processes + spareProcesses}`,
  `--fsize=${diskBytes + 1}`,
  "--core=0",
  "--",
  ...argv,
];
