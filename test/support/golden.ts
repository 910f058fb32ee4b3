import path from "node:path";
import { packageRoot } from "../../src/util/package-root.js";

/** `npx vitest run test/e2e/report/terminal test/e2e/cli/tester --update` writes these files anew. */
export const goldenFile = (name: string) => path.join(packageRoot, "test", "golden", `${name}.txt`);

/** Without what differs between runs, and without the line numbers that any edit of a lesson moves. */
export const normalised = (output: string) =>
  `${output}\n`
    .replace(/^(\[\S+\] )? +\d+ ms /gm, "$1      0 ms ")
    .replace(/(· | {2})[\d.]+ m?s$/gm, "$10.0 s")
    .replace(/\b[0-9a-f]{40}\b/g, "<replication id>")
    .replace(
      /^( {2}(?:step|case) +stages\/\S+):\d+(\n {12}| {3})?/gm,
      (_, file, gap) => `${file}:1${gap ? "   " : ""}`,
    )
    .replaceAll(packageRoot, "<root>");
