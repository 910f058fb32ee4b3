import { execa } from "execa";
import { languagesIn } from "../../server/toolchains/languages.js";
import { programFacts } from "../../server/toolchains/table.js";
import { truncate } from "../../util/format.js";
import { visible } from "../../util/visible.js";

/**
 * The versions of the machine's tools for a project's languages, and of the programs that it calls. They are asked by
 * name and outside the project, so none of it runs.
 */
export async function toolchainVersions(
  project: string,
  called: readonly string[],
  signal: AbortSignal,
): Promise<string[]> {
  const tools = new Set([...languagesIn(project).flatMap(({ programs }) => programs.slice(0, 1)), ...called]);
  const versions: string[] = [];
  for (const tool of tools) {
    const args = programFacts[tool]?.version;
    if (!args) continue;
    const { stdout, failed } = await execa(tool, args, {
      cwd: "/",
      reject: false,
      timeout: 10_000,
      stdin: "ignore",
      cancelSignal: signal,
    });
    if (!failed) versions.push(`${tool}: ${visible(truncate(stdout.split("\n")[0] ?? "", 100))}`);
  }
  return versions;
}
