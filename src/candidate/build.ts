import { Fault } from "../results/fault.js";
import { describeExit, missingToolchain } from "./exit.js";
import { Output } from "./output.js";
import { signalQuietly } from "./processes.js";
import { candidateEnvironment, type Program, wordsToRun } from "./program.js";
import type { Janitor } from "./scratch.js";

export const buildLimitMs = 600_000;
const shownLines = 40;

/** Runs the program's build script, if it has one, in the real directory. Throws a `Fault` if that fails. */
export async function build(program: Program, janitor: Janitor, signal?: AbortSignal): Promise<void> {
  if (!program.build) return;
  const { execa } = await import("execa");
  const [file = "", ...args] = wordsToRun(program.build, program.root);
  const child = execa(file, args, {
    cwd: program.root,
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
  const forget = child.pid ? janitor.watch(child.pid) : undefined;
  const stop = AbortSignal.any([AbortSignal.timeout(buildLimitMs), ...(signal ? [signal] : [])]);
  stop.addEventListener("abort", killGroup);
  child.once("exit", () => {
    killGroup();
    // A build daemon outside the group may hold the pipes for ever.
    setTimeout(() => [child.stdout, child.stderr].map((stream) => stream.destroy()), 200).unref();
  });
  const { exitCode, signal: killedBy, code } = await child;
  stop.removeEventListener("abort", killGroup);
  forget?.();
  if (exitCode === 0) return;

  if (code === "ENOENT") output.add(Buffer.from(`spawn ${file} ENOENT`));
  const exit = { code: exitCode ?? 127, signal: killedBy ?? null };
  const ending = stop.aborted ? `did not end within ${buildLimitMs / 60_000} minutes` : describeExit(exit);
  throw new Fault(
    missingToolchain(exit, output.tail(shownLines)) ?? {
      kind: "build-failed",
      message: `The build failed: ${program.build.name} ${ending}.`,
      output: output.tail(shownLines),
    },
  );
}
