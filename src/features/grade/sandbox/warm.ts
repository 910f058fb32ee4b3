/** Fills a cache of packages from a project that the instructor trusts. Submissions only ever get copies of it. */
import fs from "node:fs";
import path from "node:path";
import { openTempDir } from "../../../sandbox/temp-dir.js";
import { describeEnding, runBuildStep } from "../../../server/build.js";
import { programIn } from "../../../server/program.js";
import type { Manager } from "../../../server/toolchains/managers.js";
import { needsOf } from "../../../server/toolchains/needs.js";
import { MachineError, UsageError } from "../../../util/errors.js";
import { parseLimits } from "../limits.js";
import { isProject } from "../submissions/project.js";
import { clearStaleOutput, unpackAt } from "./working-copy.js";

/** Installs in a copy, so the project stays as it is. Returns the package managers that it has anything for. */
export async function warmCache(project: string, cache: string, signal: AbortSignal): Promise<Manager[]> {
  if (!fs.existsSync(project)) throw new UsageError(`There is no project ${project}.`);
  const tempDir = openTempDir();
  try {
    const root = path.join(tempDir.directory, "app");
    await unpackAt(root, [{ path: project, name: path.basename(project) }], parseLimits([]));
    if (!isProject(root))
      throw new UsageError(`${project} is no project: it has no script that starts a server.`);
    const { programs, managers } = needsOf(programIn(root));
    clearStaleOutput(root, programs);
    // Packages that are there already would not pass through the cache.
    fs.rmSync(path.join(root, "node_modules"), { recursive: true, force: true });

    for (const { name, cacheIn, install, download } of managers) {
      const folder = path.resolve(cache, name);
      fs.mkdirSync(folder, { recursive: true });
      const line = download ?? install(root);
      const place = { root, variables: cacheIn(folder) };
      const step = await runBuildStep(["/bin/sh", "-c", line], place, tempDir, signal);
      signal.throwIfAborted();
      if (step.exit.code === 0) continue;
      throw new MachineError(
        [`In ${project}, \`${line}\` ${describeEnding(step, place)}:`, ...step.output].join("\n"),
      );
    }
    return managers;
  } finally {
    tempDir.close();
  }
}
