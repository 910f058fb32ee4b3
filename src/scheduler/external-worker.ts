import type { Address } from "../protocol/wire/address.js";
import type { Attempt } from "../runner/run-case.js";
import { Deployment } from "../server/deployment.js";
import { Launcher } from "../server/launcher.js";
import { sharedPorts } from "../server/ports.js";
import { withoutSecret } from "./hide-password.js";
import { skipped } from "./result-collector.js";
import { localWorker, type Worker } from "./worker.js";

/** The one worker of a run on a server that is running already. It throws if the run would erase data there. */
export async function openExternalWorker(
  request: { address: Address; allowFlush?: boolean; mayBeUnfinished: boolean },
  tempDir: string,
): Promise<Worker> {
  const deployment = new Deployment({ ...request, needs: ["keys"] });
  // A learner's first server may serve one connection, so it is looked at only when a case goes beyond PING and ECHO.
  await (request.mayBeUnfinished ? deployment.entry.reach() : deployment.guard());
  const noPrograms = new Launcher(
    { programs: {}, isolation: { mode: "none" }, tempDir, builtSince: 0 },
    sharedPorts,
  );
  const local = localWorker(noPrograms, deployment);
  return {
    close: local.close,
    async run(job, onStarted, signal): Promise<Attempt> {
      const { testCase } = job;
      const { outcome, wasRedirected, skipReason } = await deployment.during(testCase, (ending) =>
        local.run(
          { ...job, testCase: { ...testCase, implicit: "reused" } },
          onStarted,
          ending ? AbortSignal.any([signal, ending]) : signal,
        ),
      );
      if (wasRedirected) return { result: skipped(testCase, "redirected"), wasRedirected };
      if (skipReason) return { result: skipped(testCase, skipReason) };
      if (outcome.needsGuard) await deployment.guard();
      else if (outcome.result.failure?.kind === "mismatch") await deployment.entry.requireLogin();
      return { ...outcome, result: withoutSecret(outcome.result, request.address.password) };
    },
  };
}
