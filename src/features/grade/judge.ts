import type { StageResult } from "../../results/results.js";
import { run } from "../../run.js";
import { cutOff } from "../../scheduler/result-collector.js";
import { showLimit } from "./limits.js";
import { reportOf } from "./partial-report.js";
import { linesThatStartRedis, realRedisFlags, realRedisStage } from "./real-redis.js";
import type { Judging, Task, Verdict } from "./sandbox/messages.js";

/** Builds and runs an unpacked submission. Whatever it does, the report has every stage. */
export async function judge(
  name: string,
  judging: Judging,
  { project: directory, limits, confinement }: Task,
  signal: AbortSignal,
  mayAddWorker: () => boolean,
): Promise<Verdict> {
  const { suite, invocation, asksForWorkers, ...given } = judging;
  const began = performance.now();
  const scriptLines = linesThatStartRedis(directory);
  const probes = suite.stages
    .flatMap(({ cases }) => cases)
    .toSorted((a, b) => Number(!a.implicit) - Number(!b.implicit))
    .slice(0, 1)
    .map(realRedisStage);
  const results: StageResult[] = [];
  const late = AbortSignal.timeout(limits.time);

  const options = {
    ...given,
    directory,
    checks: invocation?.checks,
    keepGoing: true,
    sandbox: confinement?.namespaces !== undefined,
    signal: AbortSignal.any([signal, late]),
  };
  const whole = await run(options, {
    suite: { ...suite, stages: [...suite.stages, ...probes] },
    limits: { confinement, buildLimitMs: limits["build-time"] },
    repeatAs: invocation ?? {},
    inOrder: true,
    mayAddWorker: asksForWorkers ? mayAddWorker : undefined,
    onStage: (result) => results.push(result),
  }).catch((error: unknown) => {
    if (!late.aborted) throw error;
  });

  const [probe] = results.splice(suite.stages.length);
  const flags = realRedisFlags(scriptLines, probe);
  const left = suite.stages.slice(results.length);
  if (late.aborted && left.length > 0) {
    const message = `The submission was stopped at its time limit of ${showLimit("time", limits)}.`;
    flags.push({ label: "ran out of time", evidence: [message, `Stages left: ${left.length}.`] });
    results.push(...cutOff(left, { kind: "limit", message }, "the time limit was reached"));
  }
  const durationMs = Math.round(performance.now() - began);
  return {
    flags,
    report: {
      ...reportOf(name, judging, results),
      profile: whole?.profile,
      brokenOff: whole?.brokenOff,
      durationMs,
    },
  };
}
