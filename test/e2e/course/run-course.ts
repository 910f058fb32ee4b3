import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import type { CaseResult, RunReport } from "../../../src/results/results.js";
import { packageRoot } from "../../../src/util/package-root.js";
import { cliPath } from "../../support/cli.js";
import { program } from "../../support/programs.js";

export const fixture = (name: string) => path.join(packageRoot, "fixtures", name);

/** Arguments for bubblewrap. */
export const ownLoopback = ["--unshare-net", "--die-with-parent", "--dev-bind", "/", "/"];

/**
 * `respcheck run` in a new directory, whose spawn script runs the line `script`.
 * Each run has a loopback of its own, so that many can use port 6379 at once.
 */
export async function runCourse(args: string[], script?: string) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "course-"));
  const cli = [process.execPath, cliPath, "run", "--report", "json=report.json"];
  try {
    if (script) {
      fs.mkdirSync(path.join(cwd, ".codecrafters"));
      // With a build script of its own, the server is not launched an extra time to warm up.
      fs.writeFileSync(path.join(cwd, ".codecrafters/compile.sh"), "#!/bin/sh\n");
      fs.writeFileSync(path.join(cwd, ".codecrafters/run.sh"), `#!/bin/sh\nexec ${script} "$@"\n`);
    }
    const { exitCode, all: output } = await execa(program("bwrap"), [...ownLoopback, ...cli, ...args], {
      cwd,
      all: true,
      reject: false,
    });
    const files = fs.readdirSync(cwd);
    if (!files.includes("report.json")) throw new Error(`respcheck wrote no report:\n${output}`);
    const report: RunReport = JSON.parse(fs.readFileSync(path.join(cwd, "report.json"), "utf8"));
    return { exitCode, output, report, leftBehind: files.filter((file) => file !== "report.json") };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/** What the failures among these cases tell the user in words. */
export const wordsOf = (cases: CaseResult[] = []) =>
  cases.flatMap(({ failure }) => (failure ? [failure.message, ...(failure.hints ?? [])] : [])).join("\n");
