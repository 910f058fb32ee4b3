import fs from "node:fs";
import path from "node:path";
import type { Isolation } from "../sandbox/isolation.js";
import { overlayOn } from "../sandbox/overlay.js";
import type { Mount } from "../sandbox/spec.js";
import { isWithin } from "../util/paths.js";
import {
  type CopyPlan,
  copyInto,
  copyPlaceIn,
  isServerData,
  linkInto,
  linkUpward,
  namesIn,
  planCopy,
} from "./copy.js";
import type { Program, ProjectFiles } from "./program.js";

/** The files as one server sees them: the user's own, but with whatever it writes thrown away. */
export interface MountedFiles {
  /** Its working directory. */
  root: string;
  mounts: Mount[];
  /** Names in the root to remove before it starts. */
  stale: string[];
}

/** Who finds what a server wrote to its working directory: nobody, its `restart`, or `every-start` after a build. */
export type KeptFor = "nobody" | "restart" | "every-start";

/** Lays out the files for each start of one program. They live in a `home` directory, which the caller removes. */
export class ServerFiles {
  private readonly files: ProjectFiles;
  private rootPlan: CopyPlan | undefined;
  private tmpPlan: CopyPlan | undefined;

  constructor(
    private readonly program: Program,
    private readonly isolation: Isolation,
    /** What changed under /tmp since then is the build's. */
    private readonly builtSince: number,
  ) {
    this.files = program.files ?? { source: program.root, uncopied: [] };
  }

  open(home: string, keptFor: KeptFor): MountedFiles {
    const { isolation, files } = this;
    const { root, isDisposable } = this.program;
    // A build may keep its cache under /tmp, so that is real for this one start.
    if (keptFor === "every-start" && (isDisposable || files.source !== root)) return this.inSource();
    if (isolation.mode === "none") return this.copiedElsewhere(home);
    if (isolation.mode === "copy") return this.copiedInPlace(home, this.copiedTmp(home));
    if (keptFor === "every-start") return this.overlaid([], files.buildLayer);

    const tmp = root === "/tmp" ? [] : overlayOn("/tmp");
    if (keptFor === "nobody") return this.overlaid(tmp);
    return isolation.canKeepWrites ? this.overlaid(tmp, home) : this.copiedInPlace(home, tmp);
  }

  /** The folders in which this start's writes are thrown away, and those under them where they are not. */
  throwawayFolders(): { folders: string[]; except: string[] } {
    const { isolation, files } = this;
    const { root } = this.program;
    if (isolation.mode === "none") return { folders: [], except: [] };
    const writable = files.uncopied.filter(({ isWritable }) => isWritable).map(({ name }) => name);
    const isReallyShared = isolation.mode === "copy" && files.source === root;
    const except = (isReallyShared ? this.planRoot().shared : writable).map((name) => path.join(root, name));
    return {
      folders: [...(root === "/" ? [] : [root]), ...(isolation.mode === "overlay" ? ["/tmp"] : [])],
      except,
    };
  }

  private inSource(): MountedFiles {
    const { source } = this.files;
    const { root } = this.program;
    if (this.isolation.mode === "none" || source === root) return { root: source, mounts: [], stale: [] };
    return {
      root,
      stale: [],
      mounts: [{ kind: "writable", source, target: root }, ...this.uncopiedMounts()],
    };
  }

  private overlaid(tmp: Mount[], keptIn?: string): MountedFiles {
    const { source, buildLayer } = this.files;
    const { root } = this.program;
    const built = buildLayer && keptIn !== buildLayer ? [path.join(buildLayer, "upper")] : [];
    const sources = [source, ...built.filter((layer) => fs.existsSync(layer))];
    const isRestart = keptIn !== undefined && fs.existsSync(path.join(keptIn, "upper"));
    const stale = isRestart ? [] : sources.flatMap(namesIn).filter(isServerData);
    return {
      root,
      stale,
      mounts: [...tmp, ...overlayOn(root, { sources, keptIn }), ...this.uncopiedMounts()],
    };
  }

  private uncopiedMounts(): Mount[] {
    return this.files.uncopied.map(({ name, isWritable }) => {
      const target = path.join(this.program.root, name);
      return { kind: isWritable ? "writable" : "read-only", source: target, target };
    });
  }

  private planRoot(): CopyPlan {
    this.rootPlan ??= planCopy(
      this.files.source,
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
    return mounted(path.join(home, "tmp"), this.tmpPlan, "/tmp", [this.program.root, home]);
  }

  private copiedInPlace(home: string, tmp: Mount[]): MountedFiles {
    const { root } = this.program;
    const copy = path.join(home, "root");
    if (root !== "/") {
      return {
        root,
        stale: [],
        mounts: [...tmp, ...mounted(copy, this.planRoot(), root), ...this.uncopiedMounts()],
      };
    }
    // Nothing can be mounted in the place of /, where a container's commands start.
    return {
      ...this.copiedElsewhere(copy),
      mounts: [...tmp, { kind: "writable", source: copy, target: copy }],
    };
  }

  private copiedElsewhere(home: string): MountedFiles {
    const copy = copyPlaceIn(home, this.program);
    if (!fs.existsSync(copy)) {
      const plan = this.planRoot();
      copyInto(copy, plan);
      linkInto(copy, plan.source, plan.shared);
      linkUpward(copy, this.program.root, home);
    }
    return { root: copy, mounts: [], stale: [] };
  }
}

/** Each mount costs time at every start. */
const mountLimit = 16;

/**
 * Puts a copy in the place of `target`. What the copy lacks is mounted, first of all the folders on the way to
 * `needed` paths, and beyond a limit linked from a second mount of the source.
 */
function mounted(copy: string, plan: CopyPlan, target: string, needed: string[] = []): Mount[] {
  const original = path.join(target, ".respcheck-original");
  const isNeeded = (name: string): boolean => needed.some((each) => isWithin(each, path.join(target, name)));
  const shared = plan.shared
    .filter((name) => !name.startsWith("respcheck-"))
    .sort((a, b) => Number(isNeeded(b)) - Number(isNeeded(a)));
  const linked = shared.slice(mountLimit);
  if (!fs.existsSync(copy)) {
    copyInto(copy, plan);
    linkInto(copy, original, linked);
  }
  const direct = (name: string): Mount => ({
    kind: "writable-if-present",
    source: path.join(plan.source, name),
    target: path.join(target, name),
  });
  return [
    { kind: "writable", source: copy, target },
    ...shared.slice(0, mountLimit).map(direct),
    ...(linked.length > 0 ? [{ kind: "writable", source: plan.source, target: original } as const] : []),
  ];
}
