import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { execa } from "execa";
import type { RunReport } from "../../src/results/results.js";
import { packageRoot } from "../../src/text/package-root.js";
import { program } from "../support/programs.js";

export const fixture = (name: string) => path.join(packageRoot, "fixtures", name);

/** Runs the built CLI in an empty directory. It gets a loopback of its own, so that many runs can use port 6379. */
export async function runCourse(...args: string[]) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "course-"));
  const sandbox = ["--unshare-net", "--die-with-parent", "--dev-bind", "/", "/"];
  const cli = [
    process.execPath,
    path.join(packageRoot, "dist/cli.js"),
    "run",
    "--report",
    "json=report.json",
  ];
  try {
    const { exitCode, all: output } = await execa(program("bwrap"), [...sandbox, ...cli, ...args], {
      cwd,
      all: true,
      reject: false,
      env: { NODE_EXTRA_CA_CERTS: undefined },
    });
    const files = fs.readdirSync(cwd);
    if (!files.includes("report.json")) throw new Error(`respcheck wrote no report:\n${output}`);
    const report: RunReport = JSON.parse(fs.readFileSync(path.join(cwd, "report.json"), "utf8"));
    return { exitCode, output, report, leftBehind: files.filter((file) => file !== "report.json") };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

/** What a failure tells the user in words. */
export const wordsOf = (cases: RunReport["stages"][number]["cases"]) =>
  cases.flatMap(({ failure }) => (failure ? [failure.message, ...(failure.hints ?? [])] : [])).join("\n");
