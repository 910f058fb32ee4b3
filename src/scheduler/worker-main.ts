/** The process of a lane. It has a network of its own, and runs the cases that it is sent. */
import { privatePorts } from "../server/ports.js";
import { killAllServers } from "../server/server-process.js";
import { localWorker, type Worker } from "./worker.js";
import type { FromWorker, ToWorker } from "./worker-messages.js";

let worker: Worker | undefined;
let cancelling = new AbortController();

const tell = (message: FromWorker): void => void process.send?.(message, () => {});

process.on("message", async (message: ToWorker) => {
  if (message.type === "open") worker = localWorker(message.settings, privatePorts());
  if (message.type === "cancel") cancelling.abort();
  if (message.type !== "run" || !worker) return;
  cancelling = new AbortController();
  let hasStarted = false;
  const onStarted = (): void => {
    if (!hasStarted) tell({ type: "started" });
    hasStarted = true;
  };
  tell({ type: "done", outcome: await worker.run(message.job, onStarted, cancelling.signal) });
});

// The channel closes however the run ends, even by SIGKILL.
process.on("disconnect", async () => {
  cancelling.abort();
  await killAllServers();
  process.exit();
});
