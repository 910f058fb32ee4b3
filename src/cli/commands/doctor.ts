import type { Command } from "commander";
import { defaultPort } from "../../language/model.js";
import { type Checkup, checkupLines } from "../../report/terminal/checkup.js";
import { paintFor } from "../../report/terminal/paint.js";
import { Fault } from "../../results/fault.js";
import type { Failure } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import { run } from "../../run.js";
import { detectIsolation, type Isolation } from "../../sandbox/isolation.js";
import { openTempDir } from "../../sandbox/temp-dir.js";
import { tryToClaim } from "../../server/ports.js";
import { programOf, type Target } from "../../server/target.js";
import { exitCodes } from "../exit-codes.js";
import { interruption } from "../interruption.js";

const examples = `
Examples:
  respcheck doctor
  respcheck doctor my-server`;

const failed = (topic: string, { message, hints = [], output = [] }: Failure): Checkup => ({
  topic,
  state: "broken",
  lines: [message, ...output.slice(-10).map((line) => `│ ${line}`), ...hints],
});

function checkScript(target: Target): Checkup & { root?: string } {
  try {
    const { root, build, run: script } = programOf(target);
    const name = "command" in script ? script.command : script.file;
    const start = `${build ? `${build.file} builds it, and ` : ""}${name} starts it.`;
    return { topic: "script", state: "fine", lines: [start], root };
  } catch (error) {
    if (error instanceof Fault) return failed("script", error.failure);
    throw error;
  }
}

const namespaceAdvice = [
  "On Debian or Ubuntu: sudo apt-get install bubblewrap. conda-forge has a newer one.",
  "Ubuntu 24.04 also needs: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0",
  "In Docker, run with --privileged.",
];

function describeIsolation(isolation: Isolation): Checkup {
  const overlap = `Cases run side by side, each with its own port ${defaultPort} and processes,`;
  if (isolation.mode === "overlay")
    return { topic: "isolation", state: "fine", lines: [`${overlap} and an overlay of your files.`] };
  if (isolation.mode === "copy") {
    const advice =
      "bubblewrap 0.11 or later, as on conda-forge, lays an overlay instead, which is faster and covers large folders.";
    return { topic: "isolation", state: "fine", lines: [`${overlap} and a copy of your files.`, advice] };
  }
  const { reason } = isolation as Extract<Isolation, { mode: "none" }>;
  const cost = `No sandbox, as ${reason}. Cases on port ${defaultPort} take turns, on a copy of your files, and share /tmp.`;
  return {
    topic: "isolation",
    state: "limited",
    lines: [cost, ...(process.platform === "linux" ? namespaceAdvice : [])],
  };
}

async function checkPort({ mode }: Isolation): Promise<Checkup> {
  const claim = await tryToClaim(defaultPort);
  if (typeof claim === "object") {
    claim.release();
    return { topic: "port", state: "fine", lines: [`${defaultPort} is free.`] };
  }
  const effect =
    mode === "none" ? "Stop that program first." : "That does no harm, since each case has its own.";
  return {
    topic: "port",
    state: mode === "none" ? "broken" : "fine",
    lines: [`${defaultPort} is taken. ${effect}`],
  };
}

async function checkToolchain(candidate: Target): Promise<Checkup> {
  const report = await run({ ...candidate, stages: ["init"], signal: interruption() });
  const failure = casesOf(report.stages)[0]?.failure;
  if (failure) return failed("toolchain", failure);
  return {
    topic: "toolchain",
    state: "fine",
    lines: [`Your server builds, starts and listens on port ${defaultPort}.`],
  };
}

async function doctor(directory: string | undefined, { command }: { command?: string }): Promise<void> {
  const target = { directory, command };
  const script = checkScript(target);
  const tempDir = openTempDir();
  const roots = script.root ? [script.root] : [];
  const isolation = await detectIsolation(roots, tempDir.directory, true).finally(() => tempDir.close());
  const port = await checkPort(isolation);
  const canStart = script.state !== "broken" && port.state !== "broken";
  const checkups = [
    script,
    ...(canStart ? [await checkToolchain(target)] : []),
    port,
    describeIsolation(isolation),
  ];
  console.log(checkups.flatMap((checkup) => checkupLines(checkup, paintFor(process.stdout))).join("\n"));
  if (checkups.some(({ state }) => state === "broken")) process.exitCode = exitCodes.failed;
}

export function define(command: Command): void {
  command
    .argument("[directory]", "the project (default: this directory)")
    .option("--command <line>", "start the server with this shell line instead")
    .addHelpText("after", examples)
    .action(doctor);
}
