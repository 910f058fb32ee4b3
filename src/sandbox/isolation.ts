import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { throwawayOverlay } from "./overlay.js";

/** How cases are kept apart on this machine. */
export type Isolation =
  /** Each case has its own processes, and sees files through an overlay, or else a copy. */
  | { mode: "overlay" | "copy"; bwrap: string }
  /** `reason` is absent if the user chose this. */
  | { mode: "none"; reason?: string };

/** Opens every sandbox of a server. Further mounts and the server's own words follow. */
export const serverSandbox = [
  "--unshare-pid",
  "--die-with-parent",
  "--dev-bind",
  "/",
  "/",
  "--proc",
  "/proc",
];

/** A network of its own, in which `localhost` means both loopback addresses whatever the system's file says. */
export const laneSandbox = (tempDir: string): string[] => [
  "--unshare-net",
  "--dev-bind",
  "/",
  "/",
  ...hostsMount(tempDir),
];

export function hostsMount(tempDir: string): string[] {
  const hosts = path.join(tempDir, "hosts");
  const systemHosts = fs.existsSync("/etc/hosts") ? fs.realpathSync("/etc/hosts") : undefined;
  if (systemHosts && !fs.existsSync(hosts)) {
    fs.writeFileSync(hosts, `127.0.0.1 localhost\n::1 localhost\n${fs.readFileSync(systemHosts, "utf8")}`);
  }
  return systemHosts ? ["--ro-bind", hosts, systemHosts] : [];
}

export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(folder, name)).find((file) => fs.existsSync(file));
}

/** Nothing if bubblewrap can do this here, and else its complaint. */
export const refusalOf = (bwrap: string, args: string[]): Promise<string | undefined> =>
  new Promise((resolve) => {
    execFile(bwrap, [...args, "/bin/sh", "-c", ":"], { timeout: 20_000 }, (error, _, stderr) =>
      resolve(error ? (stderr.trim().split("\n")[0] || error.message).replace(/^bwrap: /, "") : undefined),
    );
  });

/** The best that this machine may offer, as far as that shows without trying. */
export function likelyIsolation(roots: string[]): Isolation {
  if (process.platform !== "linux") return { mode: "none", reason: "this system has no namespaces" };
  const bwrap = findOnPath("bwrap");
  if (!bwrap) return { mode: "none", reason: "bubblewrap is not installed" };
  return { mode: roots.includes("/") ? "copy" : "overlay", bwrap };
}

/** Tries the real thing, since no setting tells whether a kernel, container or security module will allow it. */
export async function detectIsolation(roots: string[], tempDir: string, inLane: boolean): Promise<Isolation> {
  const likely = likelyIsolation(roots);
  if (likely.mode === "none") return likely;
  const { bwrap } = likely;
  const plain = [...(inLane ? [...laneSandbox(tempDir), bwrap] : []), ...serverSandbox];
  const overlays = [...new Set(["/tmp", ...roots])].flatMap(throwawayOverlay);
  if (likely.mode === "overlay" && !(await refusalOf(bwrap, [...plain, ...overlays]))) return likely;
  const refusal = await refusalOf(bwrap, plain);
  return refusal ? { mode: "none", reason: `namespaces are refused (${refusal})` } : { mode: "copy", bwrap };
}
