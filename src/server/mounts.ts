import fs from "node:fs";
import path from "node:path";
import type { Isolation } from "../sandbox/isolation.js";
import { overlayOn } from "../sandbox/overlay.js";
import type { Mount } from "../sandbox/spec.js";
import { type CopyPlan, copyInto, isServerData, linkInto, namesIn, planCopy } from "./copy.js";
import type { Program } from "./program.js";

/** The files as one server sees them: the user's own, but with whatever it writes thrown away. */
export interface MountedFiles {
  /** Its working directory. */
  root: string;
  mounts: Mount[];
  /** Names in the root to remove before it starts. */
  stale: string[];
}

export const realFiles = ({ root }: Program): MountedFiles => ({ root, mounts: [], stale: [] });

const upwardLevels = 3;

/** Lays out the files for each start of one program. They live in a `home` directory, which the caller removes. */
export class ServerFiles {
  private rootPlan: CopyPlan | undefined;
  private tmpPlan: CopyPlan | undefined;

  constructor(
    private readonly program: Program,
    private readonly isolation: Isolation,
    /** What changed under /tmp since then is the build's. */
    private readonly builtSince: number,
  ) {}

  /** With `lasting`, a later start in the same `home` finds what this one wrote to its working directory. */
  open(home: string, lasting: boolean): MountedFiles {
    const { isolation } = this;
    if (isolation.mode === "none") return this.copiedElsewhere(home);
    if (isolation.mode === "copy") return this.copiedInPlace(home, this.copiedTmp(home));

    const { root } = this.program;
    const tmp = root === "/tmp" ? [] : overlayOn("/tmp");
    const isFirstStart = !lasting || !fs.existsSync(home);
    const stale = isFirstStart ? namesIn(root).filter(isServerData) : [];
    if (lasting && !isolation.canKeepWrites) return this.copiedInPlace(home, tmp);
    return { root, stale, mounts: [...tmp, ...overlayOn(root, lasting ? home : undefined)] };
  }

  private planRoot(): CopyPlan {
    this.rootPlan ??= planCopy(
      this.program.root,
      (name) => name !== ".git" && !name.startsWith("respcheck-"),
    );
    return this.rootPlan;
  }

  private copiedTmp(home: string): Mount[] {
    const isBuilt = (name: string): boolean =>
      name.startsWith("codecrafters-") ||
      (!name.startsWith("respcheck-") &&
        (fs.lstatSync(`/tmp/${name}`, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= this.builtSince);
    this.tmpPlan ??= planCopy("/tmp", (name) => isBuilt(name) && !home.startsWith(`/tmp/${name}/`));
    return mounted(path.join(home, "tmp"), this.tmpPlan, [this.program.root, home]);
  }

  private copiedInPlace(home: string, tmp: Mount[]): MountedFiles {
    const { root } = this.program;
    const copy = path.join(home, "root");
    if (root !== "/") return { root, stale: [], mounts: [...tmp, ...mounted(copy, this.planRoot())] };
    // Nothing can be mounted in the place of /, where a container's commands start.
    return {
      ...this.copiedElsewhere(copy),
      mounts: [...tmp, { kind: "writable", source: copy, target: copy }],
    };
  }

  private copiedElsewhere(home: string): MountedFiles {
    const { root, looksUpward } = this.program;
    const trail = root
      .split(path.sep)
      .slice(1)
      .slice(looksUpward ? -upwardLevels - 1 : -1);
    const copy = path.join(home, ...trail);
    if (fs.existsSync(copy)) return { root: copy, mounts: [], stale: [] };
    const plan = this.planRoot();
    copyInto(copy, plan);
    linkInto(copy, root, plan.shared);
    for (let [real, copied] = [root, copy]; path.dirname(copied).length > home.length; ) {
      const siblings = namesIn(path.dirname(real)).filter((name) => name !== path.basename(real));
      [real, copied] = [path.dirname(real), path.dirname(copied)];
      linkInto(copied, real, siblings);
    }
    return { root: copy, mounts: [], stale: [] };
  }
}

/** Each mount costs time at every start. */
const mountLimit = 16;

/**
 * Puts a copy in the place of its source. What the copy lacks is mounted, first of all the folders on the way to
 * `needed` paths, and beyond a limit linked from a second mount of the source.
 */
function mounted(copy: string, plan: CopyPlan, needed: string[] = []): Mount[] {
  const original = path.join(plan.source, ".respcheck-original");
  const isNeeded = (name: string): boolean =>
    needed.some((each) => `${each}/`.startsWith(`${plan.source}/${name}/`));
  const shared = plan.shared
    .filter((name) => !name.startsWith("respcheck-"))
    .sort((a, b) => Number(isNeeded(b)) - Number(isNeeded(a)));
  const linked = shared.slice(mountLimit);
  if (!fs.existsSync(copy)) {
    copyInto(copy, plan);
    linkInto(copy, original, linked);
  }
  const direct = shared.slice(0, mountLimit).map((name) => path.join(plan.source, name));
  return [
    { kind: "writable", source: copy, target: plan.source },
    ...direct.map((entry): Mount => ({ kind: "writable-if-present", source: entry, target: entry })),
    ...(linked.length > 0 ? [{ kind: "writable", source: plan.source, target: original } as const] : []),
  ];
}
