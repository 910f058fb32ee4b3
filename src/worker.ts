/** The process of an `IsolatedWorker`. It has a network of its own, and runs the cases that it is sent. */

import { setFlagsFromString } from "node:v8";
import type { ObserverKind } from "./runner/observer.js";
import { killAllGroups } from "./sandbox/process-group.js";
import { type FromWorker, type Job, localWorker, type ToWorker, type Worker } from "./scheduler/worker.js";
import { Launcher } from "./server/launcher.js";
import { privatePorts } from "./server/ports.js";

// Set here, since flags on the command line would cost each worker the use of Node's own code cache.
// Workers are many and short-lived: optimising takes the cores from servers, and a flood would grow each by 48 MB.
setFlagsFromString("--no-opt");
setFlagsFromString("--semi-space-growth-factor=1");

/** By name. Each is loaded at its first use, since every worker of every run would pay for it otherwise. */
const observerKinds: Record<string, () => Promise<ObserverKind>> = {
  interceptor: async () => (await import("./features/audit/interceptor.js")).interceptor,
  capture: async () => (await import("./features/record/capture.js")).replyCapture,
  inspector: async () => (await import("./scheduler/inspection.js")).inspector,
  recorder: async () => (await import("./runner/replay/conversation.js")).recorder,
  "batch player": async () => (await import("./runner/replay/batch.js")).batchPlayer,
  "script tracer": async () => (await import("./runner/replay/trace.js")).scriptTracer,
};

let worker: Worker | undefined;
let cancelling = new AbortController();

function tell(message: FromWorker): void {
  process.send?.(message, () => {});
}

async function runJob({ observer, ...job }: Job, on: Worker): Promise<void> {
  cancelling = new AbortController();
  const kind = observer && (await observerKinds[observer.kind.name]?.());
  let hasStarted = false;
  function onStarted(): void {
    if (!hasStarted) tell({ type: "started" });
    hasStarted = true;
  }
  const attempt = await on.run(
    { ...job, observer: kind && { ...observer, kind } },
    onStarted,
    cancelling.signal,
  );
  tell({ type: "done", attempt });
}

process.on("message", async (message: ToWorker) => {
  if (message.type === "open") worker = localWorker(new Launcher(message.settings, privatePorts()));
  if (message.type === "cancel") cancelling.abort();
  if (message.type === "run" && worker) await runJob(message.job, worker);
});

// The channel closes however the run ends, even by SIGKILL.
process.on("disconnect", async () => {
  cancelling.abort();
  await killAllGroups();
  process.exit();
});
