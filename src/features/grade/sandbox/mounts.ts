/** The mounts that give a submission its view of the grader's files. */
import fs from "node:fs";
import path from "node:path";
import type { Mount } from "../../../sandbox/spec.js";
import { isWithin } from "../../../util/paths.js";
import { type Visibility, visibleFiles } from "./visibility.js";

/** Left to itself, bubblewrap makes the folders above a mount for its own user alone. */
export const readOnly = (source: string, target: string): Mount[] => [
  { kind: "folder", target: path.dirname(target) },
  { kind: "read-only", source, target },
];

export function visibleMounts(options: Visibility): Mount[] {
  const { shown, rules } = visibleFiles(options);
  const byDepth = [...rules.keys()].sort((a, b) => a.length - b.length);
  const inherited = (file: string): boolean =>
    rules.get(byDepth.findLast((folder) => folder !== file && isWithin(file, folder)) ?? "") ?? false;

  const mounts = byDepth.flatMap((file): Mount[] => {
    if (rules.get(file) === inherited(file)) return [];
    if (rules.get(file)) return readOnly(file, file);
    if (fs.statSync(file).isDirectory()) return [{ kind: "tmpfs", target: file }];
    return [{ kind: "read-only", source: "/dev/null", target: file }];
  });
  const covers = mounts.filter(({ kind }) => kind === "tmpfs");
  const aliases = [...new Set(shown)].filter((file) => fs.realpathSync(file) !== file && !inherited(file));
  const outermost = aliases.filter(
    (file) => !aliases.some((other) => other !== file && isWithin(file, other)),
  );
  return [
    ...mounts,
    ...outermost.flatMap((target): Mount[] => [
      { kind: "folder", target: path.dirname(target) },
      { kind: "symlink", source: fs.realpathSync(target), target },
    ]),
    ...covers.map(({ target }): Mount => ({ kind: "remount-read-only", target })),
  ];
}
