/** What a sandbox is, and the one place that turns that into bubblewrap's arguments. */

/** Mounts are applied in order. `target` is a path inside the sandbox. */
export type Mount = { target: string } & (
  | { kind: "read-only" | "writable" | "with-devices" | "writable-if-present" | "symlink"; source: string }
  | { kind: "folder" | "tmpfs"; mode?: string; sizeBytes?: number }
  /** `sources` are stacked, the lowest first. Writes are kept in `layers` if it is given, and otherwise dropped. */
  | { kind: "overlay"; sources: string[]; layers?: { upper: string; work: string } }
  | { kind: "proc" | "dev" | "remount-read-only" }
);

export interface SandboxSpec {
  bwrap: string;
  /** The namespaces that it does not share with the machine. */
  unshares: ("pid" | "net" | "ipc")[];
  mounts: Mount[];
  cwd?: string;
  /** Drops all capabilities, and forbids user namespaces, in which it could mount file systems that no limit covers. */
  isUnprivileged?: boolean;
  diesWithParent?: boolean;
  /** Has bubblewrap write the id of the sandbox's first process to file descriptor 3. */
  reportsInit?: boolean;
}

const flags = {
  "read-only": "--ro-bind",
  writable: "--bind",
  "with-devices": "--dev-bind",
  "writable-if-present": "--bind-try",
  symlink: "--symlink",
  folder: "--dir",
  tmpfs: "--tmpfs",
  proc: "--proc",
  dev: "--dev",
  "remount-read-only": "--remount-ro",
};

const option = (flag: string, value: string | number | undefined): string[] =>
  value === undefined ? [] : [flag, `${value}`];

function mountArguments(mount: Mount): string[] {
  if (mount.kind === "overlay") {
    const { sources, layers, target } = mount;
    const writes = layers ? ["--overlay", layers.upper, layers.work] : ["--tmp-overlay"];
    return [...sources.flatMap((source) => ["--overlay-src", source]), ...writes, target];
  }
  if ("source" in mount) return [flags[mount.kind], mount.source, mount.target];
  const { mode, sizeBytes } = mount.kind === "folder" || mount.kind === "tmpfs" ? mount : {};
  return [...option("--perms", mode), ...option("--size", sizeBytes), flags[mount.kind], mount.target];
}

/** The command line that runs `argv` in the sandbox. */
export const inSandbox = (spec: SandboxSpec, argv: string[]): string[] => [
  spec.bwrap,
  ...spec.unshares.map((namespace) => `--unshare-${namespace}`),
  ...(spec.diesWithParent ? ["--die-with-parent"] : []),
  ...(spec.isUnprivileged ? ["--unshare-user", "--disable-userns", "--cap-drop", "ALL"] : []),
  ...(spec.reportsInit ? ["--info-fd", "3"] : []),
  ...spec.mounts.flatMap(mountArguments),
  ...option("--chdir", spec.cwd),
  "--",
  ...argv,
];

export const wholeMachine: Mount = { kind: "with-devices", source: "/", target: "/" };
