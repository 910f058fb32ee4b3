import { type Confinement, limitsArgv, wallsOf } from "../sandbox/confinement.js";
import type { Exit } from "../sandbox/exit.js";
import { serverSandbox } from "../sandbox/isolation.js";
import type { Output } from "../sandbox/output.js";
import { candidateEnvironment } from "./program.js";
import { ServerProcess } from "./server-process.js";

/** Runs a build step behind the walls, with its writes kept, until it ends or `stop` fires. */
export async function runConfined(
  command: string[],
  cwd: string,
  confinement: Confinement,
  stop: AbortSignal,
): Promise<{ exit: Exit; output: Output }> {
  const words = [
    ...[confinement.bwrap, ...serverSandbox, ...wallsOf(confinement), "--chdir", cwd, "--info-fd", "3", "--"],
    ...limitsArgv(confinement),
    // A compiler gives way to the timed steps of other submissions, but is not starved by a server that spins.
    ...["/bin/sh", "-c", 'exec nice -n 5 "$@" </dev/null', "sh", ...command],
  ];
  const environment = candidateEnvironment();
  const step = new ServerProcess({
    words,
    cwd,
    port: 0,
    environment,
    sandboxed: true,
    allowance: confinement,
  });
  const kill = (): Promise<void> => step.kill();
  stop.addEventListener("abort", kill);
  await step.exited;
  stop.removeEventListener("abort", kill);
  await kill();
  return { exit: step.exit ?? { code: null, signal: null }, output: step.output };
}
