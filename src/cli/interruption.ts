import { exitCodes } from "./exit-codes.js";

export class Interrupted extends Error {}

/** Fires on Ctrl-C and its like, so that a command can clear up. A second one ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(name, () => {
      if (controller.signal.aborted) process.exit(exitCodes.interrupted);
      controller.abort(new Interrupted());
    });
  }
  return controller.signal;
}
