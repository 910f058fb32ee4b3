import { once } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Suite } from "../../language/model.js";
import { stageToWorkOn } from "../../report/terminal/progress-map.js";
import type { RunReport } from "../../results/results.js";
import { exitCodeOf, exitCodes } from "../exit-codes.js";
import { newSeed } from "../options.js";
import type { RunFlags } from "./flags.js";
import type { Runner } from "./runner.js";
import { Saves } from "./saves.js";

/** Editors save in several steps. */
const settleMs = 100;

/** Runs at every save until it is interrupted: first the stage that failed, and all once that passes. */
export async function watch(
  runner: Runner,
  directory: string,
  flags: RunFlags,
  interrupted: AbortSignal,
): Promise<never> {
  const root = path.resolve(directory);
  let saved = new AbortController();
  const ownFiles = [
    ...runner.targets.map((target) => target.path),
    ...(flags.baseline ? [flags.baseline] : []),
  ];
  const saves = new Saves(root, ownFiles, (file) => saved.abort(path.relative(root, file)));
  // With its seed, or a failure that depends on the values could seem mended.
  let failing: { suite: Suite; seed: number } | undefined;

  async function run(what: { suite?: Suite; seed: number }, signal: AbortSignal): Promise<RunReport> {
    const terminal = runner.terminal();
    const onPhase = ({ name }: { name: string }): void =>
      name === "building" ? saves.beginBuild() : saves.endBuild();
    const report = await runner.run({ ...what, signal, terminal, onPhase }).finally(() => saves.endBuild());
    terminal.finish(report);
    await runner.conclude(report);
    return report;
  }

  async function round(signal: AbortSignal): Promise<void> {
    if (failing && exitCodeOf(await run(failing, signal)) !== exitCodes.passed) return;
    const { seed = newSeed() } = flags;
    const next = stageToWorkOn(await run({ seed }, signal));
    const stages = runner.suite.stages.filter(({ slug }) => slug === next?.slug);
    failing =
      next && runner.suite.stages.length > 1 ? { suite: { ...runner.suite, stages }, seed } : undefined;
  }

  try {
    await saves.ready();
    for (;;) {
      const signal = AbortSignal.any([interrupted, saved.signal]);
      try {
        await round(signal);
        runner.stream.write("\nWatching for changes. Ctrl-C stops.\n");
      } catch (error) {
        if (!signal.aborted) throw error;
      }
      if (!signal.aborted) await once(signal, "abort");
      await sleep(settleMs);
      interrupted.throwIfAborted();
      runner.stream.write(runner.stream.isTTY ? "\x1b[2J\x1b[H" : "\n");
      runner.terminal().notice(`${saved.signal.reason} changed`);
      saved = new AbortController();
    }
  } finally {
    await saves.close();
  }
}
