import fs from "node:fs";
import path from "node:path";
import { watch } from "chokidar";
import { isServerData } from "../../server/copy.js";

const outputFolders =
  /^(node_modules|target|build|dist|out|obj|_build|zig-out|__pycache__|vcpkg_installed|\.(?!codecrafters$).+)$/;
const outputFiles = /(\.(o|class|pyc|log|swp|swx|tmp)|~|^\..*\.lock|^4913)$/;
const slackMs = 20;

/** Tells the user's saves from what the build writes, by when each file changed. */
export class Saves {
  private readonly watcher;
  private readonly builds: { from: number; to: number }[] = [];
  private readonly outputs = new Set<string>();

  constructor(
    root: string,
    ownFiles: string[],
    private readonly onSave: (file: string) => void,
  ) {
    const own = ownFiles.map((file) => path.resolve(file));
    // Our own output may be redirected into the folder.
    const streams = [1, 2].map((descriptor) => fs.fstatSync(descriptor));
    const ignored = (file: string, stats?: fs.Stats): boolean => {
      const name = path.basename(file);
      const isOurs =
        own.includes(file) || streams.some(({ ino, dev }) => stats?.ino === ino && stats.dev === dev);
      return (
        file !== root && (isOurs || outputFolders.test(name) || outputFiles.test(name) || isServerData(name))
      );
    };
    this.watcher = watch(root, { ignored, ignoreInitial: true, alwaysStat: true, followSymlinks: false });
    this.watcher.on("error", () => {});
    this.watcher.on("all", (event, file, stats) => {
      if (!event.endsWith("Dir")) this.judge(file, event === "change", stats?.ctimeMs);
    });
  }

  ready(): Promise<void> {
    return new Promise((resolve) => this.watcher.once("ready", resolve));
  }

  beginBuild(): void {
    if (this.builds.at(-1)?.to !== Infinity) this.builds.push({ from: Date.now() - slackMs, to: Infinity });
  }

  endBuild(): void {
    const last = this.builds.at(-1);
    if (last?.to === Infinity) last.to = Date.now();
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  private judge(file: string, wasThere: boolean, changedAt: number | undefined): void {
    // A removal has no time of its own, and is noticed a little later.
    const [at, lateMs] = changedAt === undefined ? [Date.now(), 300] : [changedAt, 1];
    const build = this.builds.findIndex(({ from, to }) => at >= from && at <= to + lateMs);
    // An old file that a later build is the first to change may as well have been saved meanwhile.
    const isSave = build < 0 || (build > 0 && wasThere && !this.outputs.has(file));
    if (build < 0) this.outputs.delete(file);
    else this.outputs.add(file);
    if (isSave) this.onSave(file);
  }
}
