/** The process of a lane. It has a network of its own, and runs the cases that it is sent. */
import { privatePorts } from "../candidate/ports.js";
import { killAllServers } from "../candidate/server-process.js";
import type { FromLane, ToLane } from "./lane-messages.js";
import { localWorker, type Worker } from "./worker.js";

let worker: Worker | undefined;
let cancelling = new AbortController();

const tell = (message: FromLane): void => void process.send?.(message, () => {});

process.on("message", async (message: ToLane) => {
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
