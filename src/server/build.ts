import { execa } from "execa";
import { Fault } from "../results/fault.js";
import { describeExit, type Exit, missingToolchain } from "../sandbox/exit.js";
import { type Launch, ProcessGroup } from "../sandbox/process-group.js";
import { serverSandbox, withKernelLimits } from "../sandbox/server-sandbox.js";
import type { Reaper } from "../sandbox/temp-dir.js";
import { duration } from "../util/format.js";
import { argvOf, buildLimitOf, candidateEnvironment, type Program } from "./program.js";

const shownLines = 40;

type BuildPlace = Pick<Program, "root" | "confinement" | "buildLimitMs">;

function launchOf(argv: string[], { root: cwd, confinement }: BuildPlace): Launch {
  if (!confinement) return { argv, cwd, env: candidateEnvironment() };
  return {
    // A compiler gives way to the timed steps of other submissions, but is not starved by a server that spins.
    argv: withKernelLimits(confinement, ["nice", "-n", "5", ...argv]),
    cwd,
    env: candidateEnvironment(confinement),
    sandbox: serverSandbox({ bwrap: confinement.bwrap, cwd, confinement }),
    limits: confinement,
  };
}

/** Runs a command in the project's real directory, to its end or to the build's time limit. */
export async function runBuildStep(
  argv: string[],
  place: BuildPlace,
  reaper?: Reaper,
  cancelSignal?: AbortSignal,
): Promise<{ exit: Exit; timedOut: boolean; output: string[] }> {
  const group = new ProcessGroup({ ...launchOf(argv, place), reaper }, (file, args, options) =>
    execa(file, args, {
      ...options,
      extendEnv: false,
      buffer: false,
      reject: false,
      timeout: buildLimitOf(place),
      killSignal: "SIGKILL",
      cancelSignal,
    }),
  );
  group.child.stdin?.end();
  await group.exited;
  await group.kill();
  const { timedOut } = await group.child;
  return {
    exit: group.exit ?? { code: null, signal: null },
    timedOut,
    output: group.output.tail(shownLines),
  };
}

/** Runs the program's build script, if it has one. Throws a `Fault` if that fails. */
export async function build(program: Program, reaper: Reaper, signal?: AbortSignal): Promise<void> {
  if (!program.build) return;
  const { exit, timedOut, output } = await runBuildStep(
    argvOf(program.build, program.root),
    program,
    reaper,
    signal,
  );
  if (exit.code === 0) return;
  const ending = timedOut ? `did not end within ${duration(buildLimitOf(program))}` : describeExit(exit);
  throw new Fault(
    missingToolchain(exit, output) ?? {
      kind: "build-failed",
      cause: timedOut ? "build-timeout" : undefined,
      message: `The build failed: ${program.build.file} ${ending}.`,
      output,
    },
  );
}
