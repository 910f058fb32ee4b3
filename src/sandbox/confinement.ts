/** The inner wall around an untrusted program. `grade` builds the outer one, which decides what files exist. */
import type { ResourceLimits } from "./usage.js";

export interface Confinement extends ResourceLimits {
  bwrap: string;
  /** The folder with respcheck's own code and scratch files, which the program must not see. */
  hidden: string;
  /** Whether the harness can reach a network. The build then can too, and the servers need lanes. */
  hasNetwork: boolean;
}

const spareProcesses = 32;
const sharedMemoryBytes = 64 * 2 ** 20;

/** For bubblewrap, after `serverSandbox`. `caseDirectory` gets a mount point inside the hidden folder. */
export function wallsOf({ hidden }: Confinement, caseDirectory = hidden): string[] {
  return [
    // With a user namespace of its own making, it could mount file systems that no limit covers.
    ...["--unshare-user", "--disable-userns", "--unshare-ipc", "--cap-drop", "ALL"],
    ...["--dev", "/dev", "--size", `${sharedMemoryBytes}`, "--tmpfs", "/dev/shm", "--remount-ro", "/dev"],
    ...["--setenv", "TMPDIR", "/tmp", "--tmpfs", hidden, "--dir", caseDirectory, "--remount-ro", hidden],
  ];
}

/**
 * Set inside the sandbox, the process limit counts that sandbox alone.
 * A program that has been over it once gets only what others leave of the cores.
 */
export const limitsArgv = ({ processes, diskBytes }: Confinement, hasSwarmed = false): string[] => [
  ...(hasSwarmed ? ["nice", "-n", "19"] : []),
  "prlimit",
  `--nproc=${processes + spareProcesses}`,
  `--fsize=${diskBytes + 1}`,
  "--core=0",
  "--",
];
