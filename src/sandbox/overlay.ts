/** Bubblewrap's words for a folder whose writes go elsewhere. */
import fs from "node:fs";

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

const throwaway = (folder: string): string[] => ["--overlay-src", folder, "--tmp-overlay", folder];

/** An overlay shows one file system, so a volume that is mounted inside would look empty. */
const volumesUnder = (folder: string): string[] =>
  mountPointsUnder(folder).flatMap((point) =>
    fs.statSync(point).isDirectory() ? throwaway(point) : ["--dev-bind", point, point],
  );

export const throwawayOverlay = (folder: string): string[] => [...throwaway(folder), ...volumesUnder(folder)];

/** `layers` are overlayfs's upper and work directories, which keep the writes. */
export const keptOverlay = (folder: string, layers: string[]): string[] => [
  ...["--overlay-src", folder, "--overlay", ...layers, folder],
  ...volumesUnder(folder),
];
