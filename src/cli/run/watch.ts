import { once } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Suite } from "../../language/model.js";
import { stageToWorkOn } from "../../report/terminal/progress-map.js";
import { passesBy } from "../../results/checks.js";
import type { RunReport } from "../../results/results.js";
import { newSeed } from "../../run-options.js";
import { exitCodeOf, exitCodes } from "../exit-codes.js";
import type { PrintedRun } from "./printed-run.js";
import { Saves } from "./saves.js";

/** Editors save in several steps. */
const settleMs = 100;

/** Runs at every save until it is interrupted: first the stage that failed, and all once that passes. */
export async function watch(printed: PrintedRun, interrupted: AbortSignal): Promise<never> {
  const { directory = ".", baseline } = printed.options;
  const root = path.resolve(directory);
  let saved = new AbortController();
  const ownFiles = [...printed.targets.map((target) => target.path), ...(baseline ? [baseline] : [])];
  const saves = new Saves(root, ownFiles, (file) => saved.abort(path.relative(root, file)));
  // With its seed, or a failure that depends on the values could seem fixed.
  let failing: { suite: Suite; seed: number } | undefined;

  function run(
    { suite = printed.suite, seed }: { suite?: Suite; seed: number },
    signal: AbortSignal,
  ): Promise<RunReport> {
    const controls = { suite, onBuild: () => saves.beginBuild(), onReady: () => saves.endBuild() };
    return printed.run({ seed, signal }, controls).finally(() => saves.endBuild());
  }

  async function round(signal: AbortSignal): Promise<void> {
    if (failing && exitCodeOf(await run(failing, signal)) !== exitCodes.passed) return;
    const { seed = newSeed() } = printed.options;
    const next = stageToWorkOn(await run({ seed }, signal));
    const stages = printed.suite.stages.filter(({ slug }) => slug === next?.slug);
    // A failure beyond the hosted tester's checks holds up no other stage.
    const holdsUp = next && (next.status === "passed" || !passesBy("hosted", next));
    failing =
      holdsUp && printed.suite.stages.length > 1 ? { suite: { ...printed.suite, stages }, seed } : undefined;
  }

  try {
    await saves.ready();
    for (;;) {
      const signal = AbortSignal.any([interrupted, saved.signal]);
      try {
        await round(signal);
        printed.stream.write("\nWatching for changes. Ctrl-C stops.\n");
      } catch (error) {
        if (!signal.aborted) throw error;
      }
      if (!signal.aborted) await once(signal, "abort");
      await sleep(settleMs);
      interrupted.throwIfAborted();
      printed.stream.write(printed.stream.isTTY ? "\x1b[2J\x1b[H" : "\n");
      printed.terminal().notice(`${saved.signal.reason} changed`);
      saved = new AbortController();
    }
  } finally {
    await saves.close();
  }
}
