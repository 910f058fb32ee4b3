import { defaultPort, implicitServer, type Suite } from "../language/model.js";
import { serverNeverStarted } from "../results/fault.js";
import type { CaseSettings } from "../runner/open-session.js";
import type { Backend } from "./backend.js";
import { HealthCheck } from "./health.js";
import { pinnedPorts } from "./pool.js";
import { probeCase } from "./probe.js";
import { judgeCase } from "./reruns.js";
import type { ResultCollector } from "./result-collector.js";

/** Long enough for a server that was only stalled to come back. */
const answerLimitMs = 10_000;

const ping = {
  keyword: "send",
  argument: ["PING"],
  options: { within: answerLimitMs, expect: { matcher: "any", argument: "reply" } },
};

/** Hands results on to the collector, and breaks the run off if its server is gone for good. */
export function watchHealth(
  suite: Suite,
  { pool, isolation }: Backend,
  settings: CaseSettings,
  collector: ResultCollector,
  signal: AbortSignal,
): HealthCheck {
  const isExternal = isolation === undefined;
  const usesDefaultPort = suite.stages.some(({ cases }) =>
    cases.some((each) => pinnedPorts(each).includes(defaultPort)),
  );
  // A half-written server may know only one of the two ways to be given its port.
  const ports = usesDefaultPort && !isExternal ? [defaultPort, undefined] : [undefined];

  async function worksOn(port: number | undefined, mustAnswer: boolean): Promise<boolean> {
    const testCase = probeCase(
      "health",
      { places: [{ name: implicitServer, port }] },
      mustAnswer ? [ping] : [],
    );
    const attempt = await judgeCase({ testCase, settings }, { pool, signal, placement: { isUrgent: true } });
    const kind = attempt?.result.failure?.kind;
    // Any answer will do, even a wrong one.
    return (
      kind === undefined || ["malformed", "stray-bytes", "limit", "harness", "port-taken"].includes(kind)
    );
  }

  return new HealthCheck({
    isExternal,
    probe: async (mustAnswer) =>
      (await Promise.all(ports.map((port) => worksOn(port, mustAnswer)))).includes(true),
    record: (judged) => collector.record(judged),
    onGone(first, hasListened) {
      const { failure } = first.result;
      if (failure && !serverNeverStarted(failure)) failure.cause = "server-gone";
      collector.breakOff(
        first,
        hasListened ? "the server stopped answering" : "the server could not be started",
      );
    },
  });
}
