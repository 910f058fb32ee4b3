/** How the process that grades one submission is started, and where it finds things. */
import fs from "node:fs";
import path from "node:path";
import { makeDirectory, remove } from "../../../sandbox/temp-dir.js";
import type { ResourceLimits } from "../../../sandbox/usage.js";
import { workerArgv } from "../../../sandbox/worker-process.js";
import type { HandedIn } from "../submissions/entry.js";
import type { WorkSite } from "./messages.js";
import type { SandboxSettings } from "./settings.js";

export interface Layout {
  argv: string[];
  environment: NodeJS.ProcessEnv;
  sources: HandedIn[];
  site: WorkSite;
  /** Removes what the process leaves on the grader's own machine. */
  close?(): void | Promise<void>;
}

/** One way to keep submissions apart. */
export interface Isolator {
  /** What the instructor should know before it starts. */
  notices: string[];
  layOut(sources: HandedIn[]): Promise<Layout>;
  /** The error for a trial that failed for this reason. */
  explain?(reason: string): Promise<Error>;
}

export const resourceLimits = ({ limits }: SandboxSettings, volumes: string[]): ResourceLimits => ({
  memoryBytes: limits.memory,
  diskBytes: limits.disk,
  processes: limits.processes,
  volumes,
});

/** `--no-sandbox`. */
export function noIsolator(
  { environment, account, preparation }: SandboxSettings,
  tempDir: string,
): Isolator {
  if (account) fs.chmodSync(tempDir, 0o711);
  return {
    notices: [],
    async layOut(sources) {
      const workspace = makeDirectory(path.join(tempDir, "submission-"));
      const home = account ? path.join(workspace, "home") : process.env.HOME;
      return {
        argv: workerArgv("submission"),
        environment: { HOME: home, ...environment, TMPDIR: workspace },
        sources,
        site: { workspace, project: path.join(workspace, "app"), cache: preparation?.cache, account },
        close: () => remove(workspace),
      };
    },
  };
}
