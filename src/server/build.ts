import { execa } from "execa";
import { Fault } from "../results/fault.js";
import { describeExit, type Exit, notFoundCode, notFoundHint } from "../sandbox/exit.js";
import { type Launch, ProcessGroup } from "../sandbox/process-group.js";
import type { Reaper } from "../sandbox/reaper.js";
import { serverSandbox, withKernelLimits } from "../sandbox/server-sandbox.js";
import { duration } from "../util/format.js";
import { argvOf, buildLimitOf, candidateEnvironment, type Program } from "./program.js";
import { findLack, lackOfNetwork, type ProjectPlace } from "./toolchains/lacks.js";
import { needsOf } from "./toolchains/needs.js";

const shownLines = 40;
const questionLimitMs = 120_000;

export interface BuildPlace extends Pick<Program, "root" | "confinement" | "buildLimitMs"> {
  /** Set on top of the candidate's environment. */
  variables?: Record<string, string>;
}

interface BuildStep {
  exit: Exit;
  timedOut: boolean;
  output: string[];
}

function launchOf(argv: string[], { root: cwd, confinement, variables }: BuildPlace): Launch {
  const env = { ...candidateEnvironment(confinement), ...variables };
  if (!confinement) return { argv, cwd, env };
  const { namespaces, hasNetwork } = confinement;
  const isOffline = hasNetwork && confinement.isOffline;
  return {
    // A compiler gives way to the timed steps of other submissions, but is not starved by a server that spins.
    argv: withKernelLimits(confinement, ["nice", "-n", "5", ...argv]),
    cwd,
    env,
    sandbox: namespaces && serverSandbox({ bwrap: namespaces.bwrap, cwd, confinement, isOffline }),
    limits: confinement,
  };
}

/** Runs a command in the project's real directory, to its end or to the build's time limit. */
export async function runBuildStep(
  argv: string[],
  place: BuildPlace,
  reaper?: Reaper,
  cancelSignal?: AbortSignal,
): Promise<BuildStep> {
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

export const describeEnding = ({ exit, timedOut }: BuildStep, place: BuildPlace): string =>
  timedOut ? `did not end within ${duration(buildLimitOf(place))}` : describeExit(exit);

/** Asks the machine questions as the build would: a tool may run the project's code even to print its version. */
export const placeOf = (place: BuildPlace, reaper?: Reaper, signal?: AbortSignal): ProjectPlace => ({
  root: place.root,
  isGraded: place.confinement !== undefined,
  async runLine(line) {
    const asking = { ...place, buildLimitMs: questionLimitMs };
    const { exit, output } = await runBuildStep(["/bin/sh", "-c", line], asking, reaper, signal);
    signal?.throwIfAborted();
    return { succeeded: exit.code === 0, output };
  },
});

/** Runs the program's build script, if it has one. Throws a `Fault` if that fails. */
export async function build(program: Program, reaper: Reaper, signal?: AbortSignal): Promise<void> {
  if (!program.build) return;
  // Read first, since the build may change the files.
  const needs = needsOf(program);
  const step = await runBuildStep(argvOf(program.build, program.root), program, reaper, signal);
  const { exit, timedOut, output } = step;
  if (exit.code === 0) return;
  if (!timedOut && !exit.exceeded) {
    const lack =
      (await findLack(needs, placeOf(program, reaper, signal))) ??
      (program.confinement?.isOffline ? lackOfNetwork(needs) : undefined);
    if (lack) throw new Fault({ ...lack, output });
  }
  throw new Fault({
    kind: "build-failed",
    cause: timedOut ? "build-timeout" : undefined,
    message: `The build failed: ${program.build.file} ${describeEnding(step, program)}.`,
    hints: exit.code === notFoundCode ? [notFoundHint] : undefined,
    output,
  });
}
