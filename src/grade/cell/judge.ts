import type { Flag } from "../../results/class.js";
import type { Failure, RunReport, StageResult } from "../../results/results.js";
import { casesOf, tally } from "../../results/tally.js";
import { skipped, stageResult } from "../../schedule/ledger.js";
import { runSuite } from "../../schedule/run-suite.js";
import type { Stage } from "../../suite/model.js";
import { showLimit } from "../limits.js";
import type { Task, Verdict } from "./messages.js";
import { linesThatStartRedis, realRedisFlags, realRedisStage } from "./real-redis.js";

const startsToGiveUpAfter = 3;
const networkTrouble =
  /(could ?n[o']t|failed to|unable to) (resolve|download|fetch)|name resolution|network is unreachable|EAI_AGAIN|ENOTFOUND|dial (tcp|udp)/i;

export const summariesOf = (
  stages: StageResult[],
): Pick<RunReport, "stages" | "summary" | "strictSummary"> => {
  const strict = casesOf(stages).filter(({ level }) => level === "strict");
  return { summary: tally(stages), strictSummary: strict.length > 0 ? tally(strict) : undefined, stages };
};

/** Each further case would wait just as long for a server that does not listen even when given no arguments. */
function neverListens(results: StageResult[], stages: Stage[]): boolean {
  const plainStarts = stages
    .slice(0, results.length)
    .flatMap(({ cases }) => cases.filter(({ implicit }) => implicit));
  return (
    plainStarts.length >= startsToGiveUpAfter &&
    casesOf(results).every(({ failure }) => failure?.kind === "not-listening")
  );
}

/** The first of the stages that were cut off carries the failure. */
const cutOff = (stages: Stage[], failure: Failure, reason: string): StageResult[] =>
  stages.map((stage, index) => {
    const cases = stage.cases.map((each) => skipped(each, reason));
    const carrier = index === 0 && cases.find(({ level }) => level === "course");
    if (carrier) Object.assign(carrier, { status: "failed", reason: undefined, failure });
    return stageResult(stage, cases);
  });

/** The zero may be the instructor's doing, who has not allowed downloads. */
function networkFlags(results: StageResult[]): Flag[] {
  const failure = casesOf(results).find((result) => result.failure)?.failure;
  const isBuild = failure?.kind === "build-failed" || failure?.kind === "exited-early";
  const evidence = (isBuild && failure.output?.filter((line) => networkTrouble.test(line)).slice(0, 3)) || [];
  return evidence.length > 0 ? [{ label: "could not download while building", evidence }] : [];
}

/** Builds and runs an unpacked submission. Whatever it does, the report has every stage. */
export async function judge(
  name: string,
  directory: string,
  { judging, limits, confinement }: Task,
  signal: AbortSignal,
): Promise<Verdict> {
  const { suite, seed } = judging;
  const began = performance.now();
  const scriptLines = linesThatStartRedis(directory);
  const probes = suite.stages
    .flatMap(({ cases }) => cases)
    .toSorted((a, b) => Number(!a.implicit) - Number(!b.implicit))
    .slice(0, 1)
    .map(realRedisStage);
  const results: StageResult[] = [];
  const givingUp = new AbortController();
  const late = AbortSignal.timeout(limits.time);

  const whole = await runSuite({
    ...judging,
    suite: { ...suite, stages: [...suite.stages, ...probes] },
    candidate: { directory, confinement, buildLimitMs: limits["build-time"] },
    stopping: "nothing",
    inOrder: true,
    sandbox: confinement !== undefined,
    signal: AbortSignal.any([signal, late, givingUp.signal]),
    onStage(result) {
      results.push(result);
      if (neverListens(results, suite.stages)) givingUp.abort();
    },
  }).catch((error: unknown) => {
    if (!late.aborted && !givingUp.signal.aborted) throw error;
  });

  const [probe] = results.splice(suite.stages.length);
  const flags = [...realRedisFlags(scriptLines, probe), ...networkFlags(results)];
  const left = suite.stages.slice(results.length);
  if (late.aborted && left.length > 0) {
    const message = `The submission was stopped at its time limit of ${showLimit("time", limits)}.`;
    flags.push({ label: "ran out of time", evidence: [message, `Stages left: ${left.length}.`] });
    results.push(...cutOff(left, { kind: "limit", message }, "the time limit was reached"));
  } else {
    const message = `Your server did not listen in any of its first ${startsToGiveUpAfter} starts, so it was not started again.`;
    results.push(...cutOff(left, { kind: "not-listening", message }, "the server never listened"));
  }
  const durationMs = Math.round(performance.now() - began);
  const report: RunReport = {
    schema: 1,
    suite: suite.slug,
    seed,
    candidate: name,
    profile: whole?.profile,
    durationMs,
    ...summariesOf(results),
  };
  return { report, flags };
}
