import type { Command } from "commander";
import { defaultPort } from "../../language/model.js";
import { type Checkup, checkupLines } from "../../report/terminal/checkup.js";
import { paintFor } from "../../report/terminal/paint.js";
import { Fault } from "../../results/fault.js";
import type { Failure } from "../../results/results.js";
import { casesOf } from "../../results/tally.js";
import { run } from "../../run.js";
import { appArmorAdvice } from "../../sandbox/apparmor.js";
import { detectIsolation, findOnPath, type Isolation } from "../../sandbox/isolation.js";
import { openTempDir } from "../../sandbox/temp-dir.js";
import { tryToClaim } from "../../server/ports.js";
import { programOf, type Target } from "../../server/target.js";
import { checkClass, isClass } from "../doctor/class.js";
import { exitCodes } from "../exit-codes.js";
import { interruption } from "../interruption.js";
import { addSandboxOptions, type SandboxFlags, sandboxOptionsOf } from "../sandbox-options.js";

const examples = `
Examples:
  respcheck doctor
  respcheck doctor my-server
  respcheck doctor submissions --cache packages

For a folder of submissions or an LMS's download, it lists the toolchains and packages that
they need, and runs none of them. Give it the options that you will give to grade.`;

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

async function namespaceAdvice(): Promise<string[]> {
  if (process.platform !== "linux") return [];
  const install = "On Debian or Ubuntu: sudo apt-get install bubblewrap. conda-forge has a newer one.";
  return [
    ...(findOnPath("bwrap") ? await appArmorAdvice() : [install]),
    "Where namespaces are refused, as in Docker, root can still grade with --isolation users.",
  ];
}

async function describeIsolation(isolation: Isolation): Promise<Checkup> {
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
    lines: [cost, ...(await namespaceAdvice())],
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

async function checkProject(target: Target): Promise<Checkup[]> {
  const script = checkScript(target);
  const tempDir = openTempDir();
  const roots = script.root ? [script.root] : [];
  const isolation = await detectIsolation(roots, tempDir.directory, {
    privateNetwork: true,
    keptWrites: false,
  }).finally(() => tempDir.close());
  const port = await checkPort(isolation);
  const canStart = script.state !== "broken" && port.state !== "broken";
  return [
    script,
    ...(canStart ? [await checkToolchain(target)] : []),
    port,
    await describeIsolation(isolation),
  ];
}

async function doctor(
  directory: string | undefined,
  flags: SandboxFlags & { command?: string },
): Promise<void> {
  const { command } = flags;
  const checkups =
    command === undefined && isClass(directory ?? ".")
      ? await checkClass(directory ?? ".", sandboxOptionsOf(flags), interruption())
      : await checkProject({ directory, command });
  console.log(checkups.flatMap((checkup) => checkupLines(checkup, paintFor(process.stdout))).join("\n"));
  if (checkups.some(({ state }) => state === "broken")) process.exitCode = exitCodes.failed;
}

export function define(command: Command): void {
  command
    .argument("[directory]", "a project, or a class of submissions (default: this directory)")
    .option("--command <line>", "start the server with this shell line instead");
  addSandboxOptions(command).addHelpText("after", examples).action(doctor);
}
