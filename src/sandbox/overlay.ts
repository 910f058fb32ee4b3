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
  mountPointsUnder(folder).map((target) =>
    fs.statSync(target).isDirectory()
      ? { kind: "overlay", sources: [target], target }
      : { kind: "with-devices", source: target, target },
  );

/** What is written there is dropped, or else kept in a directory `keptIn`. */
export function overlayOn(target: string, keptIn?: string): Mount[] {
  const layers = keptIn === undefined ? undefined : { upper: `${keptIn}/upper`, work: `${keptIn}/work` };
  for (const layer of Object.values(layers ?? {})) fs.mkdirSync(layer, { recursive: true });
  return [{ kind: "overlay", sources: [target], layers, target }, ...volumesUnder(target)];
}
