/** The mounts for a folder whose writes go elsewhere. */
import fs from "node:fs";
import type { Mount } from "./spec.js";

function mountPointsUnder(folder: string): string[] {
  const table = "/proc/self/mountinfo";
  const lines = fs.existsSync(table) ? fs.readFileSync(table, "utf8").split("\n") : [];
  const points = lines.map((line) =>
    (line.split(" ")[4] ?? "").replace(/\\(\d{3})/g, (_, octal) =>
      String.fromCharCode(Number.parseInt(octal, 8)),
    ),
  );
  return [...new Set(points)]
    .filter((point) => point.startsWith(`${folder}/`) && fs.existsSync(point))
    .sort();
}

/** An overlay shows one file system, so a volume that is mounted inside would look empty. */
const volumesUnder = (folder: string): Mount[] =>
  mountPointsUnder(folder).map((target) => {
    const stats = fs.statSync(target);
    if (stats.isDirectory()) return { kind: "overlay", sources: [target], target };
    return { kind: stats.isFile() ? "read-only" : "with-devices", source: target, target };
  });

export interface OverlayOptions {
  /** What is shown in place of the target's own files, the lowest layer first. */
  sources?: string[];
  /** A directory for the writes. Without it, they are dropped. */
  keptIn?: string;
}

export function overlayOn(target: string, { sources = [target], keptIn }: OverlayOptions = {}): Mount[] {
  const layers = keptIn === undefined ? undefined : { upper: `${keptIn}/upper`, work: `${keptIn}/work` };
  for (const layer of Object.values(layers ?? {})) fs.mkdirSync(layer, { recursive: true });
  return [{ kind: "overlay", sources, layers, target }, ...volumesUnder(target)];
}
