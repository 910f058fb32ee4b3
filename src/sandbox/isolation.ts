/** Finds out how this machine can keep cases apart. */
import fs from "node:fs";
import path from "node:path";
import { execa } from "execa";
import { overlayOn } from "./overlay.js";
import { serverSandbox } from "./server-sandbox.js";
import { inSandbox, type Mount, type SandboxSpec, wholeMachine } from "./spec.js";

export type Isolation =
  /** Each case sees the files through an overlay. Not every file system can keep an overlay's writes, and that is tried only if it is needed. */
  | { mode: "overlay"; bwrap: string; canKeepWrites: boolean }
  /** Each case gets a copy of the files, mounted in their place. */
  | { mode: "copy"; bwrap: string }
  /** `reason` is absent if the user chose this. */
  | { mode: "none"; reason?: string };

/** Makes `localhost` mean both loopback addresses, whatever the system's file says. */
export function hostsMount(tempDir: string): Mount[] {
  if (!fs.existsSync("/etc/hosts")) return [];
  const source = path.join(tempDir, "hosts");
  const target = fs.realpathSync("/etc/hosts");
  if (!fs.existsSync(source)) {
    fs.writeFileSync(source, `127.0.0.1 localhost\n::1 localhost\n${fs.readFileSync(target, "utf8")}`);
  }
  return [{ kind: "read-only", source, target }];
}

/** The machine as it is, but with a loopback of its own. */
export const privateNetwork = (bwrap: string, tempDir: string): SandboxSpec => ({
  bwrap,
  unshares: ["net"],
  mounts: [wholeMachine, ...hostsMount(tempDir)],
});

export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(folder, name)).find((file) => fs.existsSync(file));
}

/** Starts a server's sandbox with these mounts. Returns bubblewrap's complaint, if it has one. */
async function trySandbox(bwrap: string, mounts: Mount[], outer?: SandboxSpec): Promise<string | undefined> {
  const spec = { ...serverSandbox({ bwrap, cwd: "/", mounts }), reportsInit: false };
  const inner = inSandbox(spec, ["/bin/sh", "-c", ":"]);
  const [file = "", ...args] = outer ? inSandbox(outer, inner) : inner;
  const { failed, stderr, shortMessage } = await execa(file, args, { timeout: 20_000, reject: false });
  return failed ? (stderr.split("\n")[0] || shortMessage)?.replace(/^bwrap: /, "") : undefined;
}

/** Tries the real thing, since no setting tells whether a kernel, container or security module will allow it. */
export async function detectIsolation(
  roots: string[],
  tempDir: string,
  needs: { privateNetwork: boolean; keptWrites: boolean },
): Promise<Isolation> {
  if (process.platform !== "linux") return { mode: "none", reason: "this system has no namespaces" };
  const bwrap = findOnPath("bwrap");
  if (!bwrap) return { mode: "none", reason: "bubblewrap is not installed" };

  const outer = needs.privateNetwork ? privateNetwork(bwrap, tempDir) : undefined;
  const works = async (mounts: Mount[]): Promise<boolean> => !(await trySandbox(bwrap, mounts, outer));
  // Nothing can be laid over /, where a container's commands start.
  if (!roots.includes("/")) {
    const folders = [...new Set(["/tmp", ...roots])];
    const [canOverlay, canKeepWrites] = await Promise.all([
      works(folders.flatMap((folder) => overlayOn(folder))),
      needs.keptWrites &&
        works(
          [...new Set(roots)].flatMap((root, index) =>
            overlayOn(root, { keptIn: path.join(tempDir, `trial-${index}`) }),
          ),
        ),
    ]);
    if (canOverlay) return { mode: "overlay", bwrap, canKeepWrites };
  }
  const refusal = await trySandbox(bwrap, [], outer);
  return refusal ? { mode: "none", reason: `namespaces are refused (${refusal})` } : { mode: "copy", bwrap };
}
