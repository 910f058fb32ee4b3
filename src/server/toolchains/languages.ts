import path from "node:path";
import { sourceFilesIn } from "./project-files.js";
import { type Toolchain, toolchains } from "./table.js";

/** The languages of a project's source files, the one with the most files first. */
export function languagesIn(root: string): Toolchain[] {
  const found = sourceFilesIn(root).map((file) => path.extname(file));
  const countOf = ({ endings }: Toolchain): number => found.filter((each) => endings.includes(each)).length;
  return toolchains.filter((each) => countOf(each) > 0).sort((a, b) => countOf(b) - countOf(a));
}
