import fs from "node:fs";
import path from "node:path";
import { execa, type Options } from "execa";
import type { RunReport } from "../../src/results/results.js";
import { packageRoot } from "../../src/util/package-root.js";
import { tempFolder } from "./temp-folders.js";

export const cliPath = path.join(packageRoot, "dist", "cli.js");

/** The built command line, run from the repository's root unless `cwd` says otherwise. */
export const respcheck = (args: string[], options: Options = {}) =>
  execa(process.execPath, [cliPath, ...args], {
    cwd: packageRoot,
    reject: false,
    ...options,
    env: { FORCE_COLOR: undefined, NO_COLOR: undefined, ...options.env },
  }) as ReturnType<typeof execa<{ reject: false }>>;

/** A folder with these files, removed after the test file. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** `respcheck run`, with its JSON report and the failures in it. */
export async function run(args: string[], options: Options = {}) {
  const file = path.join(folderWith(), "report.json");
  const { exitCode, stdout, stderr } = await respcheck(["run", ...args, "--report", `json=${file}`], options);
  if (!fs.existsSync(file)) throw new Error(`No report. Exit code ${exitCode}:\n${stdout}\n${stderr}`);
  const report: RunReport = JSON.parse(fs.readFileSync(file, "utf8"));
  const cases = report.stages.flatMap((stage) => stage.cases);
  return { exitCode, stdout, stderr, report, cases, failures: cases.flatMap(({ failure }) => failure ?? []) };
}
