import { Fault } from "../results/fault.js";
import { describeExit, type Exit, missingToolchain } from "../sandbox/exit.js";
import { Output } from "../sandbox/output.js";
import { signalQuietly } from "../sandbox/processes.js";
import type { Reaper } from "../sandbox/temp-dir.js";
import { duration } from "../util/format.js";
import { runConfined } from "./confined-build.js";
import { argvOf, candidateEnvironment, type Program } from "./program.js";

export const buildLimitOf = ({ buildLimitMs = 600_000 }: Program): number => buildLimitMs;
const shownLines = 40;

async function runTrusted(
  [file = "", ...args]: string[],
  cwd: string,
  reaper: Reaper,
  stop: AbortSignal,
): Promise<{ exit: Exit; output: Output }> {
  const { execa } = await import("execa");
  const child = execa(file, args, {
    cwd,
    env: candidateEnvironment(),
    extendEnv: false,
    stdin: "ignore",
    buffer: false,
    detached: true,
    reject: false,
  });
  const output = new Output();
  output.capture(child.stdout);
  output.capture(child.stderr);

  const killGroup = (): void => {
    if (child.pid) signalQuietly(-child.pid, "SIGKILL");
  };
  const forget = child.pid ? reaper.watch(child.pid) : undefined;
  stop.addEventListener("abort", killGroup);
  child.once("exit", () => {
    killGroup();
    // A build daemon outside the group may hold the pipes for ever.
    setTimeout(() => [child.stdout, child.stderr].map((stream) => stream.destroy()), 200).unref();
  });
  const { exitCode, signal: killedBy, code } = await child;
  stop.removeEventListener("abort", killGroup);
  forget?.();
  if (code === "ENOENT") output.add(Buffer.from(`spawn ${file} ENOENT`));
  return { exit: { code: exitCode ?? 127, signal: killedBy ?? null }, output };
}

/** Runs the program's build script, if it has one, in the real directory. Throws a `Fault` if that fails. */
export async function build(program: Program, reaper: Reaper, signal?: AbortSignal): Promise<void> {
  const { root, confinement } = program;
  if (!program.build) return;
  const words = argvOf(program.build, root);
  const late = AbortSignal.timeout(buildLimitOf(program));
  const stop = AbortSignal.any([late, ...(signal ? [signal] : [])]);
  const { exit, output } = await (confinement
    ? runConfined(words, root, confinement, stop)
    : runTrusted(words, root, reaper, stop));
  if (exit.code === 0) return;

  const ending = late.aborted ? `did not end within ${duration(buildLimitOf(program))}` : describeExit(exit);
  throw new Fault(
    missingToolchain(exit, output.tail(shownLines)) ?? {
      kind: "build-failed",
      message: `The build failed: ${program.build.file} ${ending}.`,
      output: output.tail(shownLines),
    },
  );
}
